/* psi, the signed distance to the hull at the grid's nodes (the paper's section 3). */
#ifndef SW_CUT_DISTANCE_H
#define SW_CUT_DISTANCE_H

#include "io/writer.h"
#include "mesh/tree.h"

/* In cells from the hull: where a case file has psi exact, and where cutting needs it to be. */
enum { SW_EXACT_CELLS = 4, SW_CUTTING_CELLS = 2 };

/* The grid is covered by bricks of this many cells a side. Far searches are the slow ones, so a
 * brick far from the hull is searched only at its corners. */
enum { SW_BRICK = 4 };

/* Receives psi for a box of nodes, as a dense array. */
typedef void sw_slab_sink(void *context, sw_box nodes, const sw_real *psi);

/* Computes psi a few planes at a time, from the bottom up. Beyond `exact_cells` from the hull it is
 * approximate. A 2-D grid takes the hull's section through the middle of its one cell in y. */
void sw_hull_distance(const sw_tree *tree, const sw_grid *grid, double exact_cells,
                      sw_slab_sink *sink, void *context);

/* Adds a hull's triangles to a case, and psi on its grid. */
void sw_distance_write(const sw_mesh *hull, sw_writer *writer);

#endif
