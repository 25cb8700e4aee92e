/* Cache blocking. A step is bound by memory traffic, so a chain of kernels works through the block
 * one thin tile at a time, and finds its inputs still in cache. What one kernel passes to the next
 * goes in the same few layers of a work field for every tile, and never reaches main memory. */
#ifndef SW_GRID_TILE_H
#define SW_GRID_TILE_H

#include "grid/block.h"

typedef struct {
    int axis, lo, hi; /* the layers of cells that it spans */
    int layers, end;
    ptrdiff_t stride;
} sw_tile;

/* Small enough that a dozen fields' tiles fit a core's own cache. */
enum { SW_TILE_BYTES = 48 * 1024, SW_LEAST_TILE_LAYERS = 3 };

static inline sw_tile sw_first_tile(const sw_block *block, int axis)
{
    const size_t layer =
        block->size / (size_t)(block->n[axis] + 2 * block->ghosts[axis]) * sizeof(sw_real);
    const int layers = sw_imax(SW_LEAST_TILE_LAYERS, (int)(SW_TILE_BYTES / layer));
    return (sw_tile){
        axis, 0, sw_imin(layers, block->n[axis]), layers, block->n[axis], block->stride[axis]};
}

#define SW_FOR_TILES(tile, block, axis)                                                            \
    for (sw_tile tile = sw_first_tile(block, axis); (tile).lo < (tile).end;                        \
         (tile).lo = (tile).hi, (tile).hi = sw_imin((tile).hi + (tile).layers, (tile).end))

/* An axis to tile across, for kernels that reach only along `axis`. */
static inline int sw_across(int axis)
{
    return axis == SW_Z ? SW_Y : SW_Z;
}

/* A box's part in the tile. The first and last tiles also get whatever lies beyond the block's
 * cells. */
static inline sw_box sw_in_tile(sw_box box, sw_tile tile)
{
    return sw_box_slice(box, tile.axis, tile.lo > 0 ? tile.lo : box.lo[tile.axis],
                        tile.hi < tile.end ? tile.hi : box.hi[tile.axis]);
}

/* A work field, shifted so that the tile's own indices fall in its first layers. */
static inline sw_real *sw_tile_work(sw_real *field, sw_tile tile)
{
    return field - tile.lo * tile.stride;
}

#endif
