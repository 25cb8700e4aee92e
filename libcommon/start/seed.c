#include "start/seed.h"

#include "base/memory.h"
#include "flow/lid.h"
#include "surface/plane.h"

/* A point within the hull has only this say, so it counts where there is no other. */
static const double SOLID_WEIGHT = 1e-6;

static bool find_ceiling(sw_seed *seed)
{
    const sw_axis *z = &seed->file.grid.axis[SW_Z];
    double lid = 0, level = 0;
    if (!sw_case_number(&seed->file, "lid", &lid) ||
        !sw_case_number(&seed->file, "still_level", &level))
        return false;
    seed->ceiling =
        lid == 1 ? sw_axis_centre(z, sw_imax(sw_layers_under_lid(z, level) - 1, 0)) : INFINITY;
    return true;
}

bool sw_seed_open(sw_seed *seed, const char *path)
{
    *seed = (sw_seed){0};
    if (!sw_case_open(&seed->file, path, NULL) || !sw_case_time(&seed->file, &seed->time))
        return false;
    if (!find_ceiling(seed))
        return false;
    for (sw_field f = sw_case_has(&seed->file, SW_CELL_FRACTION) ? SW_CELL_FRACTION : SW_PHI;
         f <= SW_PRESSURE; f++)
        if (f != SW_LIQUID_FRACTION && !sw_case_read_whole(&seed->file, f, &seed->values[f]))
            return false;
    return true;
}

void sw_seed_close(sw_seed *seed)
{
    for (size_t f = 0; f < SW_COUNT(seed->values); f++)
        free(seed->values[f]);
    sw_case_close(&seed->file);
}

static sw_bracket bracket_of(const sw_axis *axis, bool on_faces, double position)
{
    if (!on_faces)
        return sw_axis_bracket(axis, position);
    const int i = sw_axis_locate(axis, position);
    return (sw_bracket){{i, i + 1},
                        fmax(0, fmin(1, (position - axis->face[i]) / sw_axis_width(axis, i)))};
}

static double interpolate(const sw_seed *seed, sw_field field, const sw_bracket at[3])
{
    const sw_box extent = sw_field_extent(field, &seed->file.grid);
    /* phi goes on through the hull; the others mean nothing there. */
    const sw_real *open = field == SW_PHI ? NULL
                          : field == SW_PRESSURE
                              ? seed->values[SW_CELL_FRACTION]
                              : seed->values[SW_FACE_FRACTION + (field - SW_VELOCITY)];
    double sum = 0, total = 0;
    for (int c = 0; c < 8; c++) {
        ptrdiff_t p = 0;
        double weight = 1;
        for (int a = 2; a >= 0; a--) {
            p = p * extent.hi[a] + at[a].index[c >> a & 1];
            weight *= c >> a & 1 ? at[a].weight : 1 - at[a].weight;
        }
        weight *= open ? open[p] + SOLID_WEIGHT : 1;
        sum += weight * seed->values[field][p];
        total += weight;
    }
    return sum / total;
}

/* `shift` moves the point by a share of its cell along each axis. */
static double sample(const sw_seed *seed, sw_field field, const sw_grid *grid, const int index[3],
                     sw_vector shift)
{
    const bool *on_faces = sw_field_about(field)->on_faces;
    sw_bracket at[3];
    for (int a = 0; a < 3; a++) {
        const sw_axis *axis = &grid->axis[a];
        double position = on_faces[a] ? axis->face[index[a]]
                                      : sw_axis_centre(axis, index[a]) +
                                            shift.e[a] * sw_axis_width(axis, index[a]);
        if (a == SW_Z && field != SW_PHI && !on_faces[a])
            position = fmin(position, seed->ceiling);
        at[a] = bracket_of(&seed->file.grid.axis[a], on_faces[a], position);
    }
    return interpolate(seed, field, at);
}

static double fraction_at(const sw_seed *seed, const sw_grid *grid, const int index[3])
{
    const double phi = sample(seed, SW_PHI, grid, index, (sw_vector){{0}});
    double slope[3], reach = 0;
    for (int a = 0; a < 3; a++)
        reach += grid->axis[a].n > 1 ? sw_axis_width(&grid->axis[a], index[a]) : 0;
    if (fabs(phi) > reach)
        return phi > 0;
    for (int a = 0; a < 3; a++) {
        sw_vector half = {{0}};
        half.e[a] = 0.5;
        slope[a] = sample(seed, SW_PHI, grid, index, half) -
                   sample(seed, SW_PHI, grid, index, sw_times(-1, half));
    }
    return sw_plane_fraction(slope, phi);
}

void sw_seed_plane(const sw_seed *seed, sw_field field, const sw_grid *grid, int k, sw_real *plane)
{
    const sw_box extent = sw_field_extent(field, grid);
    for (int j = 0; j < extent.hi[SW_Y]; j++)
        for (int i = 0; i < extent.hi[SW_X]; i++)
            *plane++ =
                (sw_real)(field == SW_LIQUID_FRACTION
                              ? fraction_at(seed, grid, (int[]){i, j, k})
                              : sample(seed, field, grid, (int[]){i, j, k}, (sw_vector){{0}}));
}
