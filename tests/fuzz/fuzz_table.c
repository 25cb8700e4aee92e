/* Tables, in each frame and for each use. A point that is accepted must be finite. */
#include "fuzz.h"

#include "table/curves.h"

static void read_as(const char *path, sw_table_frame frame, sw_table_use use)
{
    sw_points points = {0};
    begin_trial();
    if (accepted(sw_points_read_path(&points, path, &frame, use))) {
        require(points.count > 0);
        for (const sw_point *p = points.items; p < points.items + points.count; p++)
            require(!isinf(p->at[0]) && !isinf(p->at[1]) && isfinite(p->eta));
        if (use == SW_READ_ELEVATIONS)
            free(sw_curves_of(&points, 0).items);
    }
    free(points.items);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = as_file(data, size);
    read_as(path, (sw_table_frame){0}, SW_READ_ELEVATIONS);
    read_as(path, (sw_table_frame){.length = 0.5, .length_unit = 1}, SW_READ_POSITIONS);
    read_as(path, (sw_table_frame){.columns = "x,2", .ends = {-1, 1}, .froude = 0.3},
            SW_READ_ELEVATIONS);
    return 0;
}
