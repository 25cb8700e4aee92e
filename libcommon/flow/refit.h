/* Carrying a flow over to a hull that has moved. */
#ifndef SW_FLOW_REFIT_H
#define SW_FLOW_REFIT_H

#include "flow/state.h"
#include "hull/edges.h"

/* Cuts the cells again for a hull that has moved a cell or two. Cells and faces that open take what
 * was extended into them. Collective. */
void sw_flow_move_hull(sw_flow *flow, const sw_solid *hull);

/* Then, for a hull that has been set down in its new place, fits the flow to it at a stroke.
 * Collective. */
void sw_flow_reproject(sw_flow *flow);

/* The cutting alone, for a flow that is about to be replaced. Collective. */
void sw_flow_cut_again(sw_flow *flow, const sw_mesh *hull);

#endif
