/* The cells near the free surface, as a stretch of each row. Advection of F and phi skips the rest:
 * a step moves the surface by a cell at most along each axis, and normals look one cell further. */
#ifndef SW_SURFACE_BAND_H
#define SW_SURFACE_BAND_H

#include "grid/block.h"

typedef struct {
    int lo, hi; /* empty unless lo < hi */
} sw_extent;

typedef struct {
    const sw_block *block;
    sw_extent *rows;
} sw_band;

void sw_band_create(sw_band *band, const sw_block *block);
void sw_band_destroy(sw_band *band);

/* F needs its full halo. */
void sw_band_find(sw_band *band, const sw_real *fraction);

/* Whether a full cell has an empty neighbour, or the reverse: a step in F. */
static inline bool sw_faces_opposite(const sw_real *f, ptrdiff_t sy, ptrdiff_t sz)
{
    const sw_real opposite = 1 - f[0];
    return (f[-1] == opposite) | (f[1] == opposite) | (f[-sy] == opposite) | (f[sy] == opposite) |
           (f[-sz] == opposite) | (f[sz] == opposite);
}

static inline sw_extent *sw_band_row(const sw_band *band, int j, int k)
{
    return &band->rows[j + (ptrdiff_t)k * band->block->n[SW_Y]];
}

/* Whether the surface comes near a row or its ghosts. Rows of ghosts are taken to be near. */
static inline bool sw_band_meets(const sw_band *band, int j, int k)
{
    return j < 0 || j >= band->block->n[SW_Y] || k < 0 || k >= band->block->n[SW_Z] ||
           sw_band_row(band, j, k)->lo < sw_band_row(band, j, k)->hi;
}

/* The part of a whole row of the block that is in the band. It may have no cells. */
static inline sw_row sw_in_band(const sw_band *band, sw_row row)
{
    const sw_extent near = *sw_band_row(band, row.j, row.k);
    row.i = near.lo;
    row.at += near.lo;
    row.n = sw_imax(near.hi - near.lo, 0);
    return row;
}

#endif
