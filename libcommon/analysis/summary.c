#include "analysis/summary.h"

#include "analysis/layers.h"
#include "base/memory.h"
#include "cut/fractions.h"
#include "io/warnings.h"

typedef struct {
    const sw_grid *grid;
    double volume;
    sw_vector moment;
} liquid_total;

static void add_liquid(void *context, sw_box cells, const sw_real *fraction, const sw_real *volume)
{
    liquid_total *total = context;
    for (int k = 0; k < cells.hi[SW_Z]; k++)
        for (int j = cells.lo[SW_Y]; j < cells.hi[SW_Y]; j++)
            for (int i = 0; i < cells.hi[SW_X]; i++) {
                const int index[3] = {i, j, k};
                const double liquid =
                    (double)*fraction++ * *volume++ * sw_grid_cell_volume(total->grid, i, j, k);
                total->volume += liquid;
                for (int a = 0; a < 3; a++)
                    total->moment.e[a] += liquid * sw_axis_centre(&total->grid->axis[a], index[a]);
            }
}

/* The largest velocity through any face. */
static bool largest_speed(const sw_case *file, double *speed)
{
    sw_real *values = SW_NEW(sw_real, sw_box_size(sw_field_plane(SW_PSI, &file->grid, 0)));
    bool ok = true;
    *speed = 0;
    for (sw_field f = SW_VELOCITY; f < SW_VELOCITY + 3; f++)
        for (int k = 0; ok && k < sw_field_extent(f, &file->grid).hi[SW_Z]; k++) {
            const sw_box plane = sw_field_plane(f, &file->grid, k);
            ok = sw_case_read(file, f, plane, values);
            for (size_t p = 0, size = sw_box_size(plane); p < size; p++)
                *speed = fmax(*speed, sw_abs(values[p]));
        }
    free(values);
    return ok;
}

/* Prints nothing if the file has no such attribute. */
static bool print_attribute(FILE *out, const sw_case *file, const char *attribute, const char *name)
{
    double value = NAN;
    if (!sw_case_number(file, attribute, &value))
        return false;
    if (!isnan(value))
        fprintf(out, "%s %.10g\n", name, value);
    return true;
}

static bool print_flow(FILE *out, const sw_case *file)
{
    liquid_total liquid = {.grid = &file->grid};
    double time = 0, speed = 0;
    if (!sw_case_time(file, &time) || !sw_visit_liquid(file, add_liquid, &liquid) ||
        !largest_speed(file, &speed))
        return false;
    fprintf(out, "time %.10g\nliquid_volume %.10g\nmax_speed %.7g\n", time, liquid.volume, speed);
    for (int a = 0; a < 3 && liquid.volume > 0; a++)
        fprintf(out, "liquid_centre_%c %.8g\n", "xyz"[a], liquid.moment.e[a] / liquid.volume);
    return print_attribute(out, file, "steps", "steps") &&
           print_attribute(out, file, "unfinished", "unfinished") &&
           print_attribute(out, file, "froude", "froude") &&
           print_attribute(out, file, "reynolds", "reynolds") &&
           print_attribute(out, file, "lid", "lid") &&
           print_attribute(out, file, "weber", "weber") &&
           print_attribute(out, file, "average_from", "average_from");
}

static bool print_hull(FILE *out, const sw_case *file)
{
    sw_hull_volume volume;
    if (sw_case_has(file, SW_CELL_FRACTION)) {
        if (!sw_fractions_volume(file, &volume))
            return false;
        fprintf(out, "displacement %.8g\nhull_volume %.8g\n", volume.displaced, volume.whole);
    }
    return print_attribute(out, file, "hull_wetted_area", "wetted_area") &&
           print_attribute(out, file, "hull_sinkage", "sinkage") &&
           print_attribute(out, file, "hull_trim", "trim") &&
           print_attribute(out, file, "hull_heel", "heel") &&
           print_attribute(out, file, "hull_drift", "drift") &&
           print_attribute(out, file, "tank_depth", "depth") &&
           print_attribute(out, file, "tank_width", "width");
}

bool sw_summary_print(FILE *out, const sw_case *file)
{
    const sw_grid *grid = &file->grid;
    int warnings = 0;
    if (!sw_warnings_count(file, &warnings))
        return false;
    fprintf(out, "cells %.0f\nnx %d\nny %d\nnz %d\n", sw_grid_cells(grid), grid->axis[SW_X].n,
            grid->axis[SW_Y].n, grid->axis[SW_Z].n);
    const bool ok =
        (!sw_case_has(file, SW_LIQUID_FRACTION) || print_flow(out, file)) && print_hull(out, file);
    fprintf(out, "warnings %d\n", warnings);
    return ok;
}
