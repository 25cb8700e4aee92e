#include "analysis/hull_pressure.h"

#include "analysis/centres.h"
#include "base/memory.h"
#include "flow/physics.h"

/* In cells: the longest side of a triangle; and how far out a point with no open cell round it
 * looks. */
static const double LONGEST_SIDE = 1, REACH = 0.6;

enum { MOST_HALVINGS = 24 };

typedef struct {
    const sw_grid *grid;
    sw_physics physics;
    sw_real *pressure, *fraction, *phi, *volume;
} water;

static sw_vector cell_size(const sw_grid *grid, sw_vector at)
{
    if (sw_grid_is_half(grid))
        at.e[SW_Y] = fabs(at.e[SW_Y]);
    for (int a = 0; a < 3; a++)
        at.e[a] = sw_axis_width(&grid->axis[a], sw_axis_locate(&grid->axis[a], at.e[a]));
    return at;
}

static void subdivide(const sw_grid *grid, sw_triangle t, int halvings, sw_mesh *mesh)
{
    const sw_vector *p = t.corner;
    double longest = 0;
    int across = 0; /* the corner across from that side */
    for (int c = 0; c < 3; c++) {
        const sw_vector size = cell_size(grid, sw_between(p[(c + 1) % 3], p[(c + 2) % 3], 0.5));
        for (int a = 0; a < 3; a++) {
            const double cells = fabs(p[(c + 1) % 3].e[a] - p[(c + 2) % 3].e[a]) / size.e[a];
            across = cells > longest ? c : across;
            longest = fmax(longest, cells);
        }
    }
    if (longest <= LONGEST_SIDE || halvings == MOST_HALVINGS) {
        SW_APPEND(mesh, t);
        return;
    }
    const sw_vector next = p[(across + 1) % 3], last = p[(across + 2) % 3],
                    middle = sw_between(next, last, 0.5);
    subdivide(grid, (sw_triangle){{p[across], next, middle}}, halvings + 1, mesh);
    subdivide(grid, (sw_triangle){{p[across], middle, last}}, halvings + 1, mesh);
}

/* Between the open cells round a point. A cell with air in it has the pressure that its water
 * would, which is above the air's by the weight of the wave. False if none is open. */
static bool sample(const water *w, sw_vector at, double *pressure, double *phi)
{
    const sw_axis *axis = w->grid->axis;
    const double y = sw_grid_is_half(w->grid) ? fabs(at.e[SW_Y]) : at.e[SW_Y];
    const sw_bracket b[3] = {sw_axis_bracket(&axis[SW_X], at.e[SW_X]),
                             sw_axis_bracket(&axis[SW_Y], y),
                             sw_axis_bracket(&axis[SW_Z], at.e[SW_Z])};
    const bool has_lid = sw_is_double_body(&w->physics);
    double total = *pressure = *phi = 0;
    for (int c = 0; c < 8; c++) {
        const ptrdiff_t p =
            sw_cell_number(w->grid, b[0].index[c & 1], b[1].index[c >> 1 & 1], b[2].index[c >> 2]);
        const int k = b[SW_Z].index[c >> 2];
        const double z = sw_axis_centre(&axis[SW_Z], k) - w->physics.still_level;
        double weight =
            w->volume[p] > 0 && !(has_lid && axis[SW_Z].face[k] >= w->physics.still_level);
        for (int a = 0; a < 3; a++)
            weight *= c >> a & 1 ? b[a].weight : 1 - b[a].weight;
        const double wave = has_lid ? 0 : sw_gravity(&w->physics) * (z + w->phi[p]);
        *pressure += weight * (w->pressure[p] + (1 - w->fraction[p]) * wave);
        *phi += weight * w->phi[p];
        total += weight;
    }
    *pressure /= total;
    *phi = has_lid ? w->physics.still_level - at.e[SW_Z] : *phi / total;
    return total > 0;
}

static double dynamic_pressure(const water *w, const sw_triangle *t)
{
    const sw_vector at = sw_triangle_centroid(t), size = cell_size(w->grid, at);
    sw_vector out = sw_unit_vector(sw_triangle_area(t));
    for (int a = 0; a < 3; a++)
        out.e[a] *= REACH * size.e[a];
    double pressure = 0, phi = 0;
    const bool is_open =
        sample(w, at, &pressure, &phi) || sample(w, sw_plus(at, out), &pressure, &phi);
    return is_open && phi > 0 ? pressure : NAN;
}

bool sw_hull_pressure_create(sw_hull_pressure *pressure, const sw_case *file)
{
    *pressure = (sw_hull_pressure){0};
    water w = {&file->grid, sw_physics_unset(), NULL, NULL, NULL, NULL};
    sw_mesh hull = {0};
    const bool ok = sw_mesh_from_case(&hull, file) &&
                    (hull.count > 0 || sw_fail("%s: has no hull", file->name)) &&
                    sw_case_read_whole(file, SW_PRESSURE, &w.pressure) &&
                    sw_case_read_whole(file, SW_LIQUID_FRACTION, &w.fraction) &&
                    sw_case_read_whole(file, SW_PHI, &w.phi) &&
                    sw_case_read_whole(file, SW_CELL_FRACTION, &w.volume) &&
                    sw_physics_read(&w.physics, file);
    for (size_t t = 0; ok && t < hull.count; t++)
        subdivide(w.grid, hull.items[t], 0, &pressure->mesh);
    pressure->whole = SW_NEW(double, pressure->mesh.count);
    pressure->dynamic = SW_NEW(double, pressure->mesh.count);
    for (size_t t = 0; ok && t < pressure->mesh.count; t++) {
        const double depth =
            w.physics.still_level - sw_triangle_centroid(&pressure->mesh.items[t]).e[SW_Z];
        pressure->dynamic[t] = dynamic_pressure(&w, &pressure->mesh.items[t]);
        pressure->whole[t] = pressure->dynamic[t] + sw_gravity(&w.physics) * depth;
    }
    sw_mesh_destroy(&hull);
    free(w.pressure);
    free(w.fraction);
    free(w.phi);
    free(w.volume);
    return ok;
}

void sw_hull_pressure_destroy(sw_hull_pressure *pressure)
{
    sw_mesh_destroy(&pressure->mesh);
    free(pressure->whole);
    free(pressure->dynamic);
}
