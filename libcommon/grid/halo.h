/* Filling the ghost layers of a field: from neighbours, round periodic joins, and at the edges. */
#ifndef SW_GRID_HALO_H
#define SW_GRID_HALO_H

#include "grid/block.h"

/* What lies beyond an outer boundary. */
typedef enum {
    SW_EVEN,      /* the mirror image */
    SW_ODD,       /* minus the mirror image, so zero on the boundary */
    SW_FIXED,     /* whatever the ghosts already hold */
    SW_FACE_EVEN, /* for a field on the faces normal to this axis: mirrored about the last face */
    SW_FACE_ODD,
    SW_FACE_HELD, /* ... or the last face's value, repeated */
} sw_edge;

typedef struct {
    sw_edge at[3][2];
} sw_edges;

/* Fills `depth` layers, corners included. Collective. */
void sw_halo_fill(const sw_block *block, sw_real *field, const sw_edges *edges, int depth);

/* Fills `depth` layers on the two sides of one axis only. Collective. */
void sw_halo_fill_axis(const sw_block *block, sw_real *field, const sw_edges *edges, int depth,
                       int axis);

/* For a field that each rank has added to, in its cells and one layer of ghosts: brings each of
 * those the sum over all ranks. Collective. */
void sw_halo_sum(const sw_block *block, sw_real *field);

#endif
