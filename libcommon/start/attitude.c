#include "start/attitude.h"

#include "base/report.h"
#include "cut/distance.h"
#include "cut/fractions.h"
#include "io/warnings.h"

bool sw_attitude_of(sw_attitude *attitude, const sw_case *file)
{
    *attitude = (sw_attitude){0, 0};
    return sw_case_number(file, "hull_sinkage", &attitude->sinkage) &&
           sw_case_number(file, "hull_trim", &attitude->trim);
}

static bool is_level(sw_attitude attitude)
{
    return attitude.sinkage == 0 && attitude.trim == 0;
}

static bool write_hull(const sw_body *body, const sw_case *file, const char *path)
{
    sw_writer writer;
    sw_writer_begin(&writer, path, &file->grid, file, SW_STAGE_HULL);
    sw_body_write_attitude(body, &writer);
    sw_warnings_write(&writer, SW_STAGE_FRACTIONS); /* passes on those about the frame */
    sw_distance_write(&body->mesh, &writer);
    return sw_writer_end(&writer, true);
}

static bool write_fractions(const sw_case *file, const char *path)
{
    sw_writer writer;
    sw_hull_volume volume;
    sw_writer_begin(&writer, path, &file->grid, file, SW_STAGE_FRACTIONS);
    return sw_writer_end(&writer, sw_fractions_write(file, &writer, &volume));
}

static bool reopen(sw_case *file, const char *path)
{
    sw_case_close(file);
    const bool ok = sw_case_open(file, path, NULL);
    file->is_own = true;
    return ok;
}

bool sw_take_attitude(sw_case *file, const sw_case *other, sw_temporary *store)
{
    sw_attitude own, wanted;
    if (!sw_attitude_of(&own, file) || !sw_attitude_of(&wanted, other))
        return false;
    if (!is_level(own) || is_level(wanted) || !sw_case_has(file, SW_CELL_FRACTION))
        return true;
    sw_body body;
    bool ok = sw_body_inspect(&body, file);
    if (ok && body.mesh.count) {
        sw_note("the hull takes the sinkage %.4g and the trim %.4g of %s", wanted.sinkage,
                wanted.trim, other->name);
        sw_body_set_attitude(&body, wanted);
        ok = sw_temporary_create(store, NULL) && write_hull(&body, file, store->path) &&
             reopen(file, store->path) && write_fractions(file, store->path) &&
             reopen(file, store->path);
    }
    sw_body_destroy(&body);
    return ok;
}
