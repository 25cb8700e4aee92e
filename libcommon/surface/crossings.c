#include "surface/crossings.h"

#include <gsl/gsl_poly.h>

#include "base/memory.h"
#include "grid/team.h"
#include "surface/derivatives.h"

static const sw_real RIDGE = 0.1F; /* a third difference, over the first */

enum { REFINEMENTS = 4, REALS = sizeof(sw_crossing) / sizeof(sw_real) };

/* The share of the way from one centre to the next at which the polynomial is zero. False position
 * keeps it between them, whatever the outer two values do. */
static double find_zero(const sw_block *block, const sw_real *phi, const sw_cell *cell, int axis,
                        int degree)
{
    const ptrdiff_t s = block->stride[axis];
    const int i = cell->index[axis];
    double low[2] = {0, phi[cell->at]}, high[2] = {1, phi[cell->at + s]};
    double t = low[1] / (low[1] - high[1]);
    /* Beyond an outer boundary phi is only a mirror image. */
    if (degree == 1 || (i == 0 && sw_block_at_edge(block, axis, 0)) ||
        (i == block->n[axis] - 2 && sw_block_at_edge(block, axis, 1)))
        return t;

    double node[4], value[4], differences[4];
    const double start = sw_block_centre(block, axis, i),
                 gap = sw_block_centre(block, axis, i + 1) - start;
    for (int n = 0; n < 4; n++) {
        node[n] = (sw_block_centre(block, axis, i + n - 1) - start) / gap;
        value[n] = phi[cell->at + (n - 1) * s];
    }
    gsl_poly_dd_init(differences, node, value, 4);
    for (int step = 0; step < REFINEMENTS; step++) {
        const double there = gsl_poly_dd_eval(differences, node, 4, t);
        double *end = (there > 0) == (low[1] > 0) ? low : high;
        end[0] = t;
        end[1] = there;
        t = low[0] + (high[0] - low[0]) * low[1] / (low[1] - high[1]);
    }
    return t;
}

/* Whether the slope changes sharply on either side of a crossing, as it does at the ridge down the
 * middle of a thin sheet. A cubic through such a ridge would thicken the sheet at every reset. */
static bool has_ridge(const sw_real *phi, ptrdiff_t s, double change_a_cell)
{
    const sw_real behind = phi[s] - 2 * phi[0] + phi[-s], ahead = phi[2 * s] - 2 * phi[s] + phi[0];
    return sw_abs(ahead - behind) > RIDGE * change_a_cell ||
           sw_abs(ahead + behind) > 4 * RIDGE * change_a_cell;
}

static sw_crossing crossing_at(const sw_surface *surface, sw_cell cell, int axis, int degree)
{
    const sw_block *block = surface->block;
    sw_cell next = cell;
    next.at += block->stride[axis];
    next.index[axis]++;
    const double gap = sw_block_centre(block, axis, next.index[axis]) -
                       sw_block_centre(block, axis, cell.index[axis]);
    const sw_vector here = sw_gradient(block, surface->phi, &cell),
                    there = sw_gradient(block, surface->phi, &next);
    if (has_ridge(surface->phi + cell.at, block->stride[axis],
                  gap * fmax(sw_norm(here), sw_norm(there))))
        degree = 1;
    const double t = find_zero(block, surface->phi, &cell, axis, degree);
    sw_vector slope = sw_between(here, there, t);
    /* Across a sheet one or two cells thick the central differences cancel, or point backward. */
    const double across = (surface->phi[next.at] - surface->phi[cell.at]) / gap;
    const bool is_thin = slope.e[axis] / across < 0.5;
    if (is_thin || degree == 1)
        slope.e[axis] = across;

    sw_crossing crossing = {.axis = (sw_real)axis, .beyond = (sw_real)(t * gap)};
    const double steepness = sw_norm(slope);
    for (int a = 0; a < 3; a++) {
        crossing.cell[a] = (sw_real)cell.index[a];
        crossing.normal[a] = (sw_real)(slope.e[a] / steepness);
        for (int b = 0; b <= a && degree > 1 && !is_thin; b++)
            crossing.bend[a][b] = crossing.bend[b][a] =
                (sw_real)(((1 - t) * sw_second_derivative(block, surface->phi, &cell, a, b) +
                           t * sw_second_derivative(block, surface->phi, &next, a, b)) /
                          steepness);
    }
    return crossing;
}

/* Sends each neighbour the crossings near it, with their cells renumbered for its block. */
static void share_along(sw_crossings *list, const sw_block *block, int axis, int reach)
{
    const sw_real n = (sw_real)block->n[axis];
    sw_crossings out[2] = {{0}, {0}};
    for (const sw_crossing *c = list->items; c < list->items + list->count; c++)
        for (int side = 0; side < 2; side++)
            if (!sw_block_at_edge(block, axis, side) &&
                (side ? n - c->cell[axis] : c->cell[axis]) <= (sw_real)reach) {
                SW_APPEND(&out[side], *c);
                out[side].items[out[side].count - 1].cell[axis] -= side ? n : 0;
            }

    sw_parcel sent[2], received[2];
    for (int side = 0; side < 2; side++)
        received[1 - side] = sent[side] =
            (sw_parcel){(sw_real *)out[side].items, out[side].count * REALS};
    if (block->parts[axis] > 1)
        sw_team_post(block->neighbour[axis], sent, received);
    for (int side = 0; side < 2; side++) {
        const sw_crossing *in = (const sw_crossing *)received[side].values;
        for (size_t c = 0; c < received[side].count / REALS; c++) {
            SW_APPEND(list, in[c]);
            list->items[list->count - 1].cell[axis] += side ? n : 0;
        }
        if (block->parts[axis] > 1)
            free(received[side].values);
    }
    free(out[0].items);
    free(out[1].items);
}

void sw_find_crossings(sw_crossings *list, const sw_surface *surface, int degree, int reach)
{
    const sw_block *block = surface->block;
    const sw_real *phi = surface->phi;
    list->count = 0;
    SW_FOR_AXES (a, block) {
        const ptrdiff_t s = block->stride[a];
        const sw_real *area = surface->cut->area[a];
        SW_FOR_ROWS (row, block, block->cells) {
            int left = 0;
            SW_VECTORISE_WITH(reduction(+ : left))
            for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
                left += (phi[p] > 0) != (phi[p + s] > 0);
            for (ptrdiff_t p = row.at; left > 0; p++) {
                if ((phi[p] > 0) == (phi[p + s] > 0))
                    continue;
                left--;
                if (area[p + s] > 0)
                    SW_APPEND(list,
                              crossing_at(surface, (sw_cell){p, {(int)(p - row.at), row.j, row.k}},
                                          a, degree));
            }
        }
    }
    SW_FOR_AXES (a, block)
        share_along(list, block, a, reach + 1);
}
