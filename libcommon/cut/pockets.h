/* Sealing off pockets of fluid that the hull shuts in. */
#ifndef SW_CUT_POCKETS_H
#define SW_CUT_POCKETS_H

#include "cut/cut.h"

/* The pockets that are larger than the smallest cell, within this rank's block. */
typedef struct {
    size_t count;
    double volume;
} sw_pockets;

/* Closes the cells of `near` that have no way out through open faces, and their faces. A way out
 * reaches the edge of the grid, other than the centreplane of a half ship or a lid, or leaves
 * `near`. If most of the fluid has none, the hull is a tank round it, and nothing is closed.
 * Collective. */
sw_pockets sw_seal_pockets(sw_cut *cut);

#endif
