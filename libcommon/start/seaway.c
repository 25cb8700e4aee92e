#include "start/seaway.h"

#include "base/report.h"
#include "mesh/mesh.h"
#include "surface/plane.h"

/* A relaxation zone is this many wavelengths wide, within these shares of the room (by trial). */
static const double ZONE_WAVES = 1.3, LEAST_DAMPING = 0.1, LEAST_SHIP_DAMPING = 0.35,
                    MOST_DAMPING = 0.7;

/* Cells in a wavelength (by trial): with FEW the waves fade, and with TOO_FEW they are lost. */
static const double FEW_CELLS = 19, TOO_FEW_CELLS = 6;

static const double NARROW_ZONE = 0.5; /* in wavelengths */

/* The distance from the hull to the nearer end of the grid; or half the grid's length. */
static double room_of(const sw_case *file)
{
    const sw_axis *x = &file->grid.axis[SW_X];
    sw_mesh hull = {0};
    const bool has_hull = sw_mesh_from_case(&hull, file) && hull.count > 0;
    const sw_bounds box = sw_mesh_bounds(&hull);
    sw_mesh_destroy(&hull);
    return has_hull ? fmin(box.low.e[SW_X] - x->face[0], x->face[x->n] - box.high.e[SW_X])
                    : sw_axis_length(x) / 2;
}

double sw_wave_damping(const sw_physics *physics, const sw_case *file)
{
    return fmax(sw_case_has(file, SW_PSI) ? LEAST_SHIP_DAMPING : LEAST_DAMPING,
                fmin(ZONE_WAVES * physics->waves.wave_length / room_of(file), MOST_DAMPING));
}

bool sw_check_sea(const sw_physics *physics, const sw_case *file)
{
    const sw_waves *waves = &physics->waves;
    const sw_vector way = sw_wave_direction(waves);
    double widest = 0;
    for (int a = SW_X; a <= SW_Y; a++)
        for (int i = 0; i < file->grid.axis[a].n; i++)
            widest = fmax(widest, fabs(way.e[a]) * sw_axis_width(&file->grid.axis[a], i));
    const double cells = sw_shortest_wave(waves) / widest;
    if (!sw_waves_check(waves, sw_water_depth(physics, &file->grid)))
        return false;
    if (waves->wave_length / widest < TOO_FEW_CELLS)
        return sw_fail("the waves are too short for the grid: they span %.1f of its longest cells; "
                       "give sw-panel2sdf the same --waves, or a finer grid",
                       waves->wave_length / widest);
    if (cells < (sw_is_regular(waves) ? FEW_CELLS : FEW_CELLS / 2))
        sw_warn_and_keep(
            "the waves are short for the grid, and will fade: one of length %.3g spans %.1f "
            "of its longest cells; give sw-panel2sdf the same --waves, or a finer grid",
            sw_shortest_wave(waves), cells);
    if (physics->damping * room_of(file) < NARROW_ZONE * waves->wave_length)
        sw_warn_and_keep(
            "the relaxation zones are only %.2g of a wavelength wide, and will reflect; "
            "give sw-panel2sdf the same --waves, or a longer grid",
            physics->damping * room_of(file) / waves->wave_length);
    return true;
}

typedef struct {
    const sw_physics *physics;
    const sw_grid *grid;
    const sw_sea_table *table;
} scene;

/* F in a cell, or in the nearest to it. */
static double fraction_in(const scene *s, const int place[3], sw_real *phi)
{
    const sw_axis *axis = s->grid->axis;
    const sw_real *eta = s->table->elevation;
    int n[3];
    for (int a = 0; a < 3; a++)
        n[a] = sw_imax(0, sw_imin(place[a], axis[a].n - 1));
    const double x = sw_axis_centre(&axis[SW_X], n[SW_X]), y = sw_axis_centre(&axis[SW_Y], n[SW_Y]);
    const double *xs = axis[SW_X].face + n[SW_X], *ys = axis[SW_Y].face + n[SW_Y];
    const double slope[3] = {
        sw_sea_look_up(s->table, eta, xs[1], y) - sw_sea_look_up(s->table, eta, xs[0], y),
        sw_sea_look_up(s->table, eta, x, ys[1]) - sw_sea_look_up(s->table, eta, x, ys[0]),
        -sw_axis_width(&axis[SW_Z], n[SW_Z])};
    const double depth = s->physics->still_level + sw_sea_look_up(s->table, eta, x, y) -
                         sw_axis_centre(&axis[SW_Z], n[SW_Z]);
    *phi = (sw_real)depth;
    return sw_plane_fraction(slope, depth);
}

static double velocity_at(const scene *s, const int face[3], int axis)
{
    int before[3] = {face[0], face[1], face[2]};
    before[axis]--;
    sw_real phi = 0;
    const double liquid = (fraction_in(s, face, &phi) + fraction_in(s, before, &phi)) / 2;
    double at[2];
    for (int a = 0; a < 2; a++)
        at[a] =
            a == axis ? s->grid->axis[a].face[face[a]] : sw_axis_centre(&s->grid->axis[a], face[a]);
    const double wave =
        (axis == SW_Z ? 1 : s->table->sea->direction.e[axis]) *
        sw_sea_look_up(s->table,
                       sw_sea_layer(s->table, axis == SW_Z ? SW_UPWARD : SW_ONWARD, face[SW_Z]),
                       at[0], at[1]);
    return (axis == SW_X) * sw_stream_at(s->physics, 0) +
           wave * liquid / (liquid + (1 - liquid) * s->physics->density_ratio);
}

void sw_fill_wave_plane(const sw_physics *physics, const sw_grid *grid, const sw_sea_table *table,
                        int k, sw_real *const plane[])
{
    const scene s = {physics, grid, table};
    for (sw_field f = SW_LIQUID_FRACTION; f < SW_PRESSURE; f++) {
        const sw_box box = sw_field_extent(f, grid);
        for (int j = 0, n = 0; j < box.hi[SW_Y] && k < box.hi[SW_Z]; j++)
            for (int i = 0; i < box.hi[SW_X]; i++, n++)
                plane[f][n] =
                    (sw_real)(f == SW_LIQUID_FRACTION
                                  ? fraction_in(&s, (int[]){i, j, k}, &plane[SW_PHI][n])
                                  : velocity_at(&s, (int[]){i, j, k}, (int)(f - SW_VELOCITY)));
    }
}
