#include "surface/redistribute.h"

#include <string.h>

#include "base/memory.h"

/* A cell within this of empty or full is made so: the rest is rounding. */
static const sw_real TRACE = 1e-6F;

static inline sw_real tidy(sw_real fraction)
{
    return fraction < TRACE ? 0 : fraction > 1 - TRACE ? 1 : fraction;
}

/* Bounds F, and leaves each cell's excess as a share of its whole volume. */
static void find_excess(sw_surface *surface, const sw_band *band, const sw_real *initial,
                        const sw_real *capacity, sw_real *excess)
{
    const sw_block *block = surface->block;
    const sw_real *volume = surface->cut->volume;
    sw_real *fraction = surface->fraction;
    SW_FOR_ROWS (whole, block, block->cells) {
        memset(excess + whole.at, 0, (size_t)whole.n * sizeof *excess);
        const sw_row row = sw_in_band(band, whole);
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real moved = fraction[p], kept = tidy(moved);
            const sw_real over =
                (capacity[p] - volume[p]) * (moved - initial[p]) + volume[p] * (moved - kept);
            excess[p] = sw_abs(over) > TRACE ? over : 0;
            fraction[p] = kept;
        }
    }
}

/* A cell's weight in the redistribution. Only surface cells have one, unless `anywhere`. */
static double room(sw_real fraction, bool adding, bool anywhere)
{
    return anywhere ? (adding ? 1 - fraction : fraction) : fraction * (1 - fraction);
}

static double total_room(const sw_surface *surface, sw_box near, bool adding, bool anywhere)
{
    const sw_block *block = surface->block;
    double total = 0;
    SW_FOR_ROWS (row, block, near)
        for (int i = 0; i < row.n; i++)
            total += room(surface->fraction[row.at + i], adding, anywhere) *
                     surface->cut->volume[row.at + i] * sw_along(&block->width[SW_X], row)[i] *
                     sw_row_section(block, row);
    return total;
}

static void share_out(sw_corrections *corrections, const sw_surface *surface, const int index[3],
                      double excess)
{
    const sw_block *block = surface->block;
    sw_box near;
    for (int a = 0; a < 3; a++) {
        near.lo[a] = index[a] - (block->ghosts[a] > 0);
        near.hi[a] = index[a] + (block->ghosts[a] > 0) + 1;
        excess *= sw_block_width(block, a, index[a]);
    }
    const bool adding = excess > 0;
    double total = total_room(surface, near, adding, false);
    const bool anywhere = total < 2 * fabs(excess); /* leaves room for a neighbour's excess too */
    if (anywhere)
        total = total_room(surface, near, adding, true);
    const double share = excess / fmax(total, fabs(excess));
    SW_FOR_ROWS (row, block, near)
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_correction correction = {
                p, (sw_real)(share * room(surface->fraction[p], adding, anywhere))};
            if (correction.change != 0 && surface->cut->volume[p] > 0 &&
                sw_box_holds(&block->cells, (int[]){row.i + i, row.j, row.k}))
                SW_APPEND(corrections, correction);
        }
}

void sw_redistribute(sw_corrections *corrections, sw_surface *surface, const sw_band *band,
                     const sw_real *initial, const sw_real *capacity, sw_real *excess)
{
    const sw_block *block = surface->block;
    find_excess(surface, band, initial, capacity, excess);
    /* What a cell gives to the mirror image beyond a wall, its own image gives back. */
    sw_halo_fill(block, excess, &SW_MIRROR, 1);
    sw_halo_fill(block, surface->fraction, &surface->fraction_bcs, 2);

    corrections->count = 0;
    SW_FOR_ROWS (row, block, sw_block_grown(block, 1)) {
        if (!sw_band_meets(band, row.j, row.k))
            continue;
        int left = 0;
        SW_VECTORISE_WITH(reduction(+ : left))
        for (int i = 0; i < row.n; i++)
            left += excess[row.at + i] != 0;
        for (int i = 0; left > 0; i++)
            if (excess[row.at + i] != 0) {
                share_out(corrections, surface, (int[]){row.i + i, row.j, row.k},
                          excess[row.at + i]);
                left--;
            }
    }
    for (size_t g = 0; g < corrections->count; g++)
        surface->fraction[corrections->items[g].at] += corrections->items[g].change;
    for (size_t g = 0; g < corrections->count; g++)
        surface->fraction[corrections->items[g].at] =
            tidy(surface->fraction[corrections->items[g].at]);
}
