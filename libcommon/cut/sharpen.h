/* Restoring the corners that psi rounds off.
 *
 * psi is linear between nodes, which shaves up to a cell off a convex edge. The wall then widens
 * gently where it should end, and the flow follows it. So the cells at an edge are cut again from
 * the triangles, on a finer grid of their own. */
#ifndef SW_CUT_SHARPEN_H
#define SW_CUT_SHARPEN_H

#include "cut/cut.h"
#include "hull/edges.h"

/* Lowers V and A in the cells at sharp edges, within a box of the block. See sw_cut_shares. */
void sw_sharpen(sw_cut *cut, sw_box cells, const sw_solid *hull, double psi_tolerance);

#endif
