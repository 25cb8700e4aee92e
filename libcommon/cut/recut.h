/* Cutting a block's cells: the open shares V and A, from psi and the hull's triangles. */
#ifndef SW_CUT_RECUT_H
#define SW_CUT_RECUT_H

#include "cut/pockets.h"
#include "hull/edges.h"

/* Sets V and A in a box of cells from the psi that their nodes hold, restores sharp edges, and
 * seals pockets. An edge is left rounded where psi is further than the tolerance from the distance
 * to the triangles, as it is once a user has edited it. Collective, like the next two. */
sw_pockets sw_cut_shares(sw_cut *cut, sw_box cells, const sw_solid *hull, double psi_tolerance);

/* The same, and all else that the solver needs of the cut cells. */
void sw_cut_from_nodes(sw_cut *cut, sw_box cells, const sw_solid *hull);

/* For a hull that has moved: finds psi again, and cuts the cells from it. */
void sw_cut_again(sw_cut *cut, const sw_solid *hull);

/* From now on the hull is cut from a lattice that is fixed to it, wherever its pose puts that, and
 * only the cells round it are looked at. It may move by a cell at a time. */
void sw_set_moving(sw_cut *cut, sw_solid *hull);

#endif
