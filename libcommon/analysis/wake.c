#include "analysis/wake.h"

#include "flow/physics.h"

/* Linear between the layers of cells to each side of x. */
static bool read_between(sw_slice *slice, const sw_case *file, sw_field field, double x)
{
    const sw_axis *axis = &file->grid.axis[SW_X];
    const char *name = sw_field_about(field)->name;
    const int own = sw_axis_locate(axis, x);
    const double centre = sw_axis_centre(axis, own);
    const double next =
        sw_axis_centre(axis, x < centre ? sw_imax(own - 1, 0) : sw_imin(own + 1, axis->n - 1));
    sw_slice other = {0};
    const bool ok = sw_slice_create(slice, file, name, (sw_plane_choice){SW_X, x}) &&
                    sw_slice_create(&other, file, name, (sw_plane_choice){SW_X, next});
    for (size_t c = 0; ok && next != centre && c < sw_slice_cells(slice); c++)
        if (!isnan(other.values[c]))
            slice->values[c] +=
                (x - centre) / (next - centre) * (other.values[c] - slice->values[c]);
    sw_slice_destroy(&other);
    return ok;
}

bool sw_wake_create(sw_wake *wake, const sw_case *file, double x, bool instant)
{
    *wake = (sw_wake){.is_average = !instant && sw_case_has(file, SW_MEAN_VELOCITY)};
    if (!instant && !wake->is_average && sw_case_has_attribute(file, "mean_velocity_time"))
        return sw_case_lacks(file, "mean_u", "give --instant");
    sw_physics physics = sw_physics_unset();
    sw_slice water = {0};
    bool ok = read_between(&water, file, SW_LIQUID_FRACTION, x) && sw_physics_read(&physics, file);
    const double lid = sw_is_double_body(&physics) ? physics.still_level : INFINITY;
    for (int a = 0; ok && a < 3; a++) {
        sw_slice *slice = &wake->velocity[a];
        ok = read_between(slice, file,
                          sw_component(wake->is_average ? SW_MEAN_VELOCITY : SW_VELOCITY, a), x);
        for (size_t c = 0; ok && c < sw_slice_cells(slice); c++)
            if (!(water.values[c] >= 0.5) || sw_slice_centre(slice, 1, c) > lid)
                slice->values[c] = NAN;
    }
    sw_slice_destroy(&water);
    return ok;
}

void sw_wake_destroy(sw_wake *wake)
{
    for (int a = 0; a < 3; a++)
        sw_slice_destroy(&wake->velocity[a]);
}

void sw_wake_print(FILE *out, const sw_wake *wake)
{
    const sw_slice *u = wake->velocity;
    fputs("y,z,u,v,w\n", out);
    for (size_t c = 0; c < sw_slice_cells(u); c++)
        if (!isnan(u->values[c]))
            fprintf(out, "%.7g,%.7g,%.6g,%.6g,%.6g\n", sw_slice_centre(u, 0, c),
                    sw_slice_centre(u, 1, c), u[SW_X].values[c], u[SW_Y].values[c],
                    u[SW_Z].values[c]);
}
