#include "cut/distance.h"

#include <string.h>

#include "base/memory.h"

static const double CLEARANCE = 1.01; /* one cell, and room for rounding */

typedef struct {
    const sw_tree *tree;
    const sw_grid *grid;
    sw_box slab; /* nodes: all of x and y, and one layer of bricks */
    sw_real *psi;
    size_t nearest;
    double exact_cells;
} sweep;

static sw_vector position(const sw_grid *grid, const int node[3])
{
    sw_vector point;
    for (int a = 0; a < 3; a++)
        point.e[a] = grid->axis[a].face[node[a]];
    if (sw_grid_is_2d(grid))
        point.e[SW_Y] = sw_axis_centre(&grid->axis[SW_Y], 0);
    return point;
}

static sw_real *value_at(const sweep *s, const int node[3])
{
    const ptrdiff_t plane = node[SW_Z] - s->slab.lo[SW_Z];
    return s->psi + (plane * s->slab.hi[SW_Y] + node[SW_Y]) * s->slab.hi[SW_X] + node[SW_X];
}

/* The distance within which psi is exact, by the widest of the cells at a node. */
static double exact_reach(const sweep *s, const int node[3])
{
    double widest = 0;
    for (int a = 0; a < 3; a += sw_grid_is_2d(s->grid) ? 2 : 1)
        for (int i = sw_imax(node[a] - 1, 0); i <= node[a] && i < s->grid->axis[a].n; i++)
            widest = fmax(widest, sw_axis_width(&s->grid->axis[a], i));
    return s->exact_cells * widest;
}

/* A rough distance depends on the order of the triangles, so it will not do for a case file. */
static double distance_at(sweep *s, const int node[3])
{
    const double reach = s->exact_cells < SW_EXACT_CELLS ? exact_reach(s, node) : INFINITY;
    return sw_tree_rough_distance(s->tree, position(s->grid, node), reach, &s->nearest);
}

/* NaN marks a node that has no value yet. */
static double corner_at(sweep *s, const int node[3])
{
    sw_real *value = value_at(s, node);
    if (isnan(*value)) {
        const double distance = distance_at(s, node);
        const bool inside = distance > 0 && sw_tree_encloses(s->tree, position(s->grid, node));
        *value = (sw_real)(inside ? -distance : distance);
    }
    return *value;
}

/* A node is on the same side as the one before it along an axis if the hull is too far from the two
 * to pass between them. That spares most winding numbers. It is trusted only within a brick, so a
 * leak cannot carry a wrong sign far. */
static void fill_near(sweep *s, const int lo[3], const int node[3])
{
    const sw_vector point = position(s->grid, node);
    const double distance = distance_at(s, node);
    double side = 0;
    for (int a = 0; a < 3 && side == 0; a++) {
        int before[3] = {node[0], node[1], node[2]};
        if (before[a]-- > lo[a] && fabs(*value_at(s, before)) + distance >
                                       CLEARANCE * sw_axis_width(&s->grid->axis[a], before[a]))
            side = *value_at(s, before);
    }
    const bool inside = side != 0 ? side < 0 : sw_tree_encloses(s->tree, point);
    *value_at(s, node) = (sw_real)(inside && distance > 0 ? -distance : distance);
}

/* Whether every node of a brick is further from the hull than the exact band reaches. */
static bool is_far(const sweep *s, const int lo[3], const int hi[3], const double corner[8])
{
    const sw_grid *grid = s->grid;
    double widest = 0;
    for (int a = 0; a < 3; a += sw_grid_is_2d(grid) ? 2 : 1)
        for (int i = lo[a]; i < hi[a]; i++)
            widest = fmax(widest, sw_axis_width(&grid->axis[a], i));
    const double half_diagonal = sw_norm(sw_minus(position(grid, hi), position(grid, lo))) / 2;
    for (int c = 0; c < 8; c++)
        if (fabs(corner[c]) <= s->exact_cells * widest + half_diagonal ||
            (corner[c] < 0) != (corner[0] < 0))
            return false;
    return true;
}

static double interpolate(const sw_grid *grid, const int lo[3], const int hi[3],
                          const double corner[8], const int node[3])
{
    double value[8];
    memcpy(value, corner, sizeof value);
    for (int a = 2; a >= 0; a--) {
        const double *face = grid->axis[a].face;
        const double t = (face[node[a]] - face[lo[a]]) / (face[hi[a]] - face[lo[a]]);
        for (int c = 0; c < 1 << a; c++)
            value[c] += t * (value[c + (1 << a)] - value[c]);
    }
    return value[0];
}

static void fill_brick(sweep *s, const int lo[3])
{
    int hi[3];
    for (int a = 0; a < 3; a++)
        hi[a] = sw_imin(lo[a] + SW_BRICK, s->grid->axis[a].n);
    double corner[8];
    for (int c = 0; c < 8; c++)
        corner[c] = corner_at(
            s, (int[]){c & 1 ? hi[0] : lo[0], c & 2 ? hi[1] : lo[1], c & 4 ? hi[2] : lo[2]});

    const bool far = is_far(s, lo, hi, corner);
    for (int k = lo[2]; k <= hi[2]; k++)
        for (int j = lo[1]; j <= hi[1]; j++)
            for (int i = lo[0]; i <= hi[0]; i++) {
                const int node[3] = {i, j, k};
                if (!isnan(*value_at(s, node)))
                    continue;
                if (far)
                    *value_at(s, node) = (sw_real)interpolate(s->grid, lo, hi, corner, node);
                else
                    fill_near(s, lo, node);
            }
}

void sw_hull_distance(const sw_tree *tree, const sw_grid *grid, double exact_cells,
                      sw_slab_sink *sink, void *context)
{
    const int nz = grid->axis[SW_Z].n;
    const size_t plane = sw_box_size(sw_field_plane(SW_PSI, grid, 0));
    sweep s = {
        tree, grid,       sw_field_extent(SW_PSI, grid), SW_NEW(sw_real, plane * (SW_BRICK + 1)),
        0,    exact_cells};
    for (int k = 0; k < nz; k += SW_BRICK) {
        s.slab = sw_box_slice(s.slab, SW_Z, k, sw_imin(k + SW_BRICK, nz) + 1);
        if (k > 0) /* the top plane of the last slab is the bottom of this one */
            memcpy(s.psi, s.psi + plane * SW_BRICK, plane * sizeof *s.psi);
        for (size_t p = k > 0 ? plane : 0; p < plane * (SW_BRICK + 1); p++)
            s.psi[p] = NAN;
        for (int j = 0; j < grid->axis[SW_Y].n; j += SW_BRICK)
            for (int i = 0; i < grid->axis[SW_X].n; i += SW_BRICK)
                fill_brick(&s, (int[]){i, j, k});
        sink(context, s.slab, s.psi);
    }
    free(s.psi);
}

static void put_slab(void *writer, sw_box nodes, const sw_real *psi)
{
    sw_writer_put(writer, SW_PSI, nodes, psi);
}

void sw_distance_write(const sw_mesh *hull, sw_writer *writer)
{
    sw_tree tree;
    sw_writer_triangles(writer, hull->items->corner->e, hull->count);
    sw_writer_define(writer, SW_PSI);
    sw_tree_create(&tree, hull);
    if (writer->ok)
        sw_hull_distance(&tree, writer->grid, SW_EXACT_CELLS, put_slab, writer);
    sw_tree_destroy(&tree);
}
