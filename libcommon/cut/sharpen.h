/* Restoring the corners that psi rounds off.
 *
 * psi is linear between nodes, which shaves up to a cell off a convex edge. The wall then widens
 * gently where it should end, and the flow follows it. So the cells at an edge are cut again from
 * the triangles, on a finer grid of their own. */
#ifndef SW_CUT_SHARPEN_H
#define SW_CUT_SHARPEN_H

#include "hull/edges.h"
#include "mesh/mesh.h"

/* Each share is the most that the cell may keep; a face may get a lower one from its other cell. */
typedef struct {
    int index[3]; /* in the grid */
    double psi;   /* at its first corner */
    double volume, area[3][2];
} sw_sharp_cell;

typedef struct {
    sw_sharp_cell *items;
    size_t count, capacity;
} sw_sharp_cells;

/* Those within a box of the grid, in the order of the grid. The caller frees the items. */
sw_sharp_cells sw_sharpen(const sw_grid *grid, sw_box cells, const sw_solid *hull);

#endif
