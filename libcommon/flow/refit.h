/* Carrying a flow over to a hull that has moved. */
#ifndef SW_FLOW_REFIT_H
#define SW_FLOW_REFIT_H

#include "flow/state.h"
#include "hull/edges.h"

/* Cuts the cells again for a hull that has moved a cell or two. Cells and faces that open take what
 * was extended into them. Collective. */
void sw_flow_move_hull(sw_flow *flow, const sw_solid *hull);

/* The same for a hull that has been set down in a new place, after which the flow is fitted to it
 * at a stroke. */
void sw_flow_recut(sw_flow *flow, const sw_mesh *hull);

/* The cutting alone, for a flow that is about to be replaced. Collective. */
void sw_flow_cut_again(sw_flow *flow, const sw_mesh *hull);

#endif
