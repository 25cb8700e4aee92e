#include "surface/reinit.h"

#include "base/memory.h"
#include "grid/team.h"
#include "surface/derivatives.h"
#include "surface/redistance.h"

void sw_reinit_create(sw_reinit *reinit, const sw_block *block, int band, int degree)
{
    *reinit = (sw_reinit){.band = band,
                          .degree = degree,
                          .nearest = sw_field_create(block),
                          .chosen = SW_NEW(int, block->size)};
}

void sw_reinit_destroy(sw_reinit *reinit)
{
    free(reinit->crossings.items);
    sw_array_destroy(reinit->nearest);
    free(reinit->chosen);
    *reinit = (sw_reinit){0};
}

/* Where a crossing is. Its cell may lie further outside the block than the ghosts do. */
static sw_vector position_of(const sw_block *block, const sw_crossing *crossing)
{
    sw_vector point;
    for (int a = 0; a < 3; a++) {
        const sw_axis *axis = &block->grid->axis[a];
        const int index = block->first[a] + (int)crossing->cell[a];
        const int turns = index < 0 ? -1 : index >= axis->n;
        point.e[a] = sw_axis_centre(axis, index - turns * axis->n) + turns * sw_axis_length(axis);
    }
    point.e[(int)crossing->axis] += crossing->beyond;
    return point;
}

/* The paper finds the band by averaging the sign of phi over three cells along each axis, again and
 * again. Each pass spreads one cell from the crossings, so the band is the union of these boxes. */
static sw_box band_round(const sw_block *block, const sw_crossing *crossing, int band)
{
    sw_box box;
    for (int a = 0; a < 3; a++) {
        box.lo[a] = sw_imax((int)crossing->cell[a] - band + (a == (int)crossing->axis), 0);
        box.hi[a] = sw_imin((int)crossing->cell[a] + band + 1, block->n[a]);
    }
    return box;
}

static void choose_crossings(sw_reinit *reinit, const sw_block *block)
{
    sw_real *nearest = reinit->nearest;
    int *chosen = reinit->chosen;
    sw_field_fill(block, nearest, INFINITY);
    for (int c = 0; c < (int)reinit->crossings.count; c++) {
        const sw_crossing *crossing = &reinit->crossings.items[c];
        const sw_vector point = position_of(block, crossing);
        const sw_real x = (sw_real)point.e[SW_X];
        SW_FOR_ROWS (row, block, band_round(block, crossing, reinit->band)) {
            const sw_real *centre = sw_along(&block->centre[SW_X], row);
            const double dy = sw_block_centre(block, SW_Y, row.j) - point.e[SW_Y];
            const double dz = sw_block_centre(block, SW_Z, row.k) - point.e[SW_Z];
            const sw_real across = (sw_real)(dy * dy + dz * dz);
            for (int i = 0; i < row.n; i++) {
                const sw_real squared = (centre[i] - x) * (centre[i] - x) + across;
                if (squared < nearest[row.at + i]) {
                    nearest[row.at + i] = squared;
                    chosen[row.at + i] = c;
                }
            }
        }
    }
}

/* As in the paper, a plane holds only for a cell's width round its crossing. */
static double distance_to(const sw_block *block, const sw_crossing *crossing, sw_row row, int i)
{
    const sw_vector centre = {{sw_block_centre(block, SW_X, i), sw_block_centre(block, SW_Y, row.j),
                               sw_block_centre(block, SW_Z, row.k)}};
    const sw_vector arm = sw_minus(centre, position_of(block, crossing));
    const sw_vector normal = {{crossing->normal[0], crossing->normal[1], crossing->normal[2]}};
    const double height = sw_dot(arm, normal);
    const sw_vector aside = sw_minus(arm, sw_times(height, normal));
    double bending = 0, cells_aside = 0;
    for (int a = 0; a < 3; a++) {
        const double in_cells = aside.e[a] / sw_block_width(block, a,
                                                            a == SW_X   ? i
                                                            : a == SW_Y ? row.j
                                                                        : row.k);
        cells_aside += in_cells * in_cells;
        for (int b = 0; b < 3; b++)
            bending += aside.e[a] * crossing->bend[a][b] * aside.e[b] / 2;
    }
    const double length = sw_norm(aside), most = length / 2;
    const double uncovered = cells_aside > 1 ? length * (1 - 1 / sqrt(cells_aside)) : 0;
    const double above = height + fmax(-most, fmin(most, bending));
    return fmin(sqrt(above * above + uncovered * uncovered), sw_norm(arm));
}

void sw_reinitialise(sw_reinit *reinit, sw_surface *surface, double kept)
{
    const sw_block *block = surface->block;
    sw_real *nearest = reinit->nearest;
    sw_find_crossings(&reinit->crossings, surface, reinit->degree, reinit->band);
    choose_crossings(reinit, block);
    SW_FOR_ROWS (row, block, block->cells)
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            if (nearest[p] == INFINITY)
                continue;
            const double distance =
                sw_abs(surface->phi[p]) < kept
                    ? surface->phi[p]
                    : distance_to(block, &reinit->crossings.items[reinit->chosen[p]], row, i);
            nearest[p] = (sw_real)(distance * distance);
        }
    sw_set_distance(surface, nearest, reinit->band + 1, surface->phi, 0);
}

void sw_surface_mollify(sw_surface *surface, double thickness)
{
    const sw_real *phi = surface->phi, scale = (sw_real)(SW_PI / 2 / thickness),
                  edge = (sw_real)(SW_PI / 2);
    sw_real *fraction = surface->fraction;
    SW_FOR_ROWS (row, surface->block, sw_block_grown(surface->block, SW_GHOSTS)) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            /* The sine's series, which vectorises, and is within 6e-8 up to a right angle. */
            const sw_real x = sw_clamp(phi[p] * scale, -edge, edge), x2 = x * x;
            const sw_real sine =
                x * (1 - x2 * (1.0F / 6) *
                             (1 - x2 * (1.0F / 20) *
                                      (1 - x2 * (1.0F / 42) *
                                               (1 - x2 * (1.0F / 72) * (1 - x2 * (1.0F / 110))))));
            fraction[p] = x >= edge ? 1 : x <= -edge ? 0 : sw_clamp((1 + sine) / 2, 0, 1);
        }
    }
}

double sw_gradient_error(const sw_surface *surface)
{
    const sw_block *block = surface->block;
    const sw_real *phi = surface->phi;
    sw_box inner = block->cells; /* a mirrored ghost would flatten the gradient */
    SW_FOR_AXES (a, block)
        inner = sw_box_stretch(inner, a, -sw_block_at_edge(block, a, 0),
                               -sw_block_at_edge(block, a, 1));
    double sums[2] = {0};
    SW_FOR_ROWS (row, block, inner)
        for (int i = 0; i < row.n; i++) {
            const sw_cell cell = {row.at + i, {row.i + i, row.j, row.k}};
            bool beside = false;
            SW_FOR_AXES (a, block)
                beside |=
                    (phi[cell.at + block->stride[a]] > 0) != (phi[cell.at - block->stride[a]] > 0);
            if (beside && surface->cut->volume[cell.at] == 1) {
                sums[0] += fabs(sw_norm(sw_gradient(block, phi, &cell)) - 1);
                sums[1]++;
            }
        }
    sw_team_sum(sums, 2);
    return sums[1] > 0 ? sums[0] / sums[1] : 0;
}
