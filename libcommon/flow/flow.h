/* Making and releasing a flow. */
#ifndef SW_FLOW_FLOW_H
#define SW_FLOW_FLOW_H

#include "flow/state.h"
#include "hull/edges.h"

/* Creation has two parts, and between them the caller may put a hull in `cut`, and add terms. The
 * grid must outlive the flow. Everything here is collective. */
void sw_flow_create(sw_flow *flow, const sw_grid *grid, const sw_physics *physics,
                    const sw_methods *methods);
void sw_flow_fit_hull(sw_flow *flow, const sw_solid *hull);
void sw_flow_destroy(sw_flow *flow);

/* Fits the terms to the cut cells. */
void sw_flow_follow_cut(sw_flow *flow, const sw_solid *hull);

/* Forgets how the velocity was changing, after it has been replaced. */
void sw_flow_forget_trend(sw_flow *flow);

#endif
