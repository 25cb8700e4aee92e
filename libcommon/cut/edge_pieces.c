#include "cut/edge_pieces.h"

#include "base/memory.h"

enum { PIECES_A_CELL = 4 };

/* The grid resolves a wall that stays within this slope of its own plane for this many cells. The
 * constants in this file were chosen by trial. */
static const double MOST_FALL = 0.2;
enum { WIDE_CELLS = 2 };

static const double LEAST_AGREEMENT = 0.7; /* the cosine between normals on one wall */

static const double LEAST_APART = 0.4; /* in cells, of the pieces that a moving hull keeps */

typedef struct {
    const sw_grid *grid;
    sw_box cells;
    const sw_tree *tree;
} scene;

static bool is_wide(const sw_edge_piece *p, int side, const sw_tree *tree)
{
    size_t nearest = 0;
    for (int cells = 1; cells <= WIDE_CELLS; cells++) {
        const double length = cells * sw_piece_span(p, p->onward[side]);
        /* Lifted a little, so that the far side of a thin fin is never the nearer. */
        const sw_vector back = sw_plus(sw_minus(p->centre, sw_times(length, p->onward[side])),
                                       sw_times(length / 100, p->normal[side]));
        const double fall = sw_tree_distance(tree, back, &nearest);
        if (fall > MOST_FALL * length ||
            sw_tree_agreement(tree, back, fall, p->normal[side]) < LEAST_AGREEMENT)
            return false;
    }
    return true;
}

/* False if it is not near the cells. */
static bool locate(sw_edge_piece *p, const scene *s)
{
    for (int a = 0; a < 3; a += sw_grid_is_2d(s->grid) ? 2 : 1) {
        const sw_axis *axis = &s->grid->axis[a];
        const int i = sw_axis_locate(axis, p->centre.e[a]);
        p->width.e[a] = sw_axis_width(axis, i);
        p->cell[a] = i;
        if (i < s->cells.lo[a] - SW_EDGE_REACH || i >= s->cells.hi[a] + SW_EDGE_REACH ||
            fabs(p->centre.e[a] - sw_axis_centre(axis, i)) > p->width.e[a])
            return false;
    }
    return true;
}

static void add_piece(sw_edge_pieces *pieces, const scene *s, const sw_sharp_edge *edge,
                      double share)
{
    sw_edge_piece p = {.centre = sw_between(edge->end[0], edge->end[1], share),
                       .normal = {edge->normal[0], edge->normal[1]},
                       .onward = {edge->onward[0], edge->onward[1]}};
    if (locate(&p, s) && is_wide(&p, 0, s->tree) && is_wide(&p, 1, s->tree))
        SW_APPEND(pieces, p);
}

static void add_posed(sw_edge_pieces *pieces, const scene *s, const sw_sharp_edge *edge,
                      const sw_solid *hull)
{
    sw_edge_piece p = {.centre = sw_posed(&hull->pose, edge->end[0])};
    for (int side = 0; side < 2; side++) {
        p.normal[side] = sw_posed_direction(&hull->pose, edge->normal[side]);
        p.onward[side] = sw_posed_direction(&hull->pose, edge->onward[side]);
    }
    if (p.centre.e[SW_Z] < hull->dry_above && locate(&p, s))
        SW_APPEND(pieces, p);
}

static void add_edge(sw_edge_pieces *pieces, const scene *s, const sw_sharp_edge *edge)
{
    const sw_axis *axis = s->grid->axis;
    const double *from = edge->end[0].e, *to = edge->end[1].e;
    if (sw_grid_is_2d(s->grid)) { /* the edge is a point of the section, if it crosses that */
        const double share =
            (sw_axis_centre(&axis[SW_Y], 0) - from[SW_Y]) / (to[SW_Y] - from[SW_Y]);
        if (share >= 0 && share <= 1)
            add_piece(pieces, s, edge, share);
        return;
    }
    int count = PIECES_A_CELL;
    for (int a = 0; a < 3; a++)
        count += PIECES_A_CELL *
                 abs(sw_axis_locate(&axis[a], to[a]) - sw_axis_locate(&axis[a], from[a]));
    for (int n = 0; n < count; n++)
        add_piece(pieces, s, edge, (n + 0.5) / count);
}

sw_edge_pieces sw_find_edge_pieces(const sw_grid *grid, sw_box cells, const sw_solid *hull)
{
    const scene s = {grid, cells, &hull->tree};
    sw_edge_pieces pieces = {0};
    for (size_t e = 0; e < hull->edges.count; e++)
        if (hull->lattice)
            add_posed(&pieces, &s, &hull->edges.items[e], hull);
        else
            add_edge(&pieces, &s, &hull->edges.items[e]);
    return pieces;
}

static bool is_repeat(const sw_edge_piece *p, const sw_sharp_edges *kept)
{
    for (size_t e = kept->count; e-- > 0;) {
        const sw_sharp_edge *other = &kept->items[e];
        bool is_close = sw_dot(sw_plus(p->onward[0], p->onward[1]),
                               sw_plus(other->onward[0], other->onward[1])) > 1;
        for (int a = 0; a < 3 && is_close; a++)
            is_close = fabs(p->centre.e[a] - other->end[0].e[a]) <= LEAST_APART * p->width.e[a];
        if (is_close)
            return true;
    }
    return false;
}

void sw_keep_edge_pieces(sw_solid *hull, const sw_grid *grid)
{
    const sw_edge_pieces pieces = sw_find_edge_pieces(grid, sw_field_extent(SW_PHI, grid), hull);
    hull->edges.count = 0;
    SW_FOR_EACH (const sw_edge_piece, p, pieces)
        if (!is_repeat(p, &hull->edges))
            SW_APPEND(&hull->edges, ((sw_sharp_edge){{p->centre, p->centre},
                                                     {p->normal[0], p->normal[1]},
                                                     {p->onward[0], p->onward[1]}}));
    free(pieces.items);
}
