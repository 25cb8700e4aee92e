/* Carrying a flow over to a hull that has moved. */
#ifndef SW_SHIP_REFIT_H
#define SW_SHIP_REFIT_H

#include "flow/state.h"

/* Cuts the cells again for a hull that has moved a cell at most, and fits the flow to it.
 * Collective. */
void sw_flow_recut(sw_flow *flow, const sw_mesh *hull);

/* The cutting alone, for a flow that is about to be replaced. Collective. */
void sw_flow_cut_again(sw_flow *flow, const sw_mesh *hull);

#endif
