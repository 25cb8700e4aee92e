#include "surface/band.h"

#include "base/memory.h"

enum { REACH = 2 };

void sw_band_create(sw_band *band, const sw_block *block)
{
    *band = (sw_band){block, SW_NEW(sw_extent, (size_t)block->n[SW_Y] * (size_t)block->n[SW_Z])};
}

void sw_band_destroy(sw_band *band)
{
    free(band->rows);
    *band = (sw_band){0};
}

/* From a row's first cell that the surface passes through or along, to its last. */
static sw_extent touched(const sw_block *block, const sw_real *fraction, sw_row row)
{
    const ptrdiff_t sy = block->stride[SW_Y], sz = block->stride[SW_Z];
    const sw_real *f = fraction + row.at;
    int lo = row.n, hi = 0;
    SW_VECTORISE_WITH(reduction(min : lo) reduction(max : hi))
    for (int i = 0; i < sw_whole_vectors(row.n); i++) {
        const bool touches =
            (i < row.n) & ((f[i] * (1 - f[i]) != 0) | sw_faces_opposite(f + i, sy, sz));
        lo = sw_imin(lo, touches ? i : row.n);
        hi = sw_imax(hi, touches ? i + 1 : 0);
    }
    return (sw_extent){row.i + lo, row.i + hi};
}

void sw_band_find(sw_band *band, const sw_real *fraction)
{
    const sw_block *block = band->block;
    const int *n = block->n, reach_y = sw_imin(REACH, block->ghosts[SW_Y]);
    SW_FOR_ROWS (row, block, block->cells)
        *sw_band_row(band, row.j, row.k) = (sw_extent){n[SW_X], 0};
    SW_FOR_ROWS (row, block, sw_block_grown(block, REACH)) {
        const sw_extent surface = touched(block, fraction, row);
        if (surface.lo >= surface.hi)
            continue;
        /* Widened to whole vectors, which cost no more. */
        const int lo = sw_imax(surface.lo - REACH, 0) / SW_LANES * SW_LANES;
        const int hi = sw_imin(sw_whole_vectors(surface.hi + REACH), n[SW_X]);
        for (int k = sw_imax(row.k - REACH, 0); k <= sw_imin(row.k + REACH, n[SW_Z] - 1); k++)
            for (int j = sw_imax(row.j - reach_y, 0); j <= sw_imin(row.j + reach_y, n[SW_Y] - 1);
                 j++) {
                sw_extent *near = sw_band_row(band, j, k);
                *near = (sw_extent){sw_imin(near->lo, lo), sw_imax(near->hi, hi)};
            }
    }
}
