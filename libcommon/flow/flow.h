/* Making a flow, and keeping it fitted to its hull and its free surface. */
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

/* Sets the previous velocity to the present one, so that the next step extrapolates nothing. */
void sw_flow_forget_trend(sw_flow *flow);

/* Updates the pressure jump and the effective density. It follows every change to F and phi. */
void sw_follow_surface(sw_flow *flow);

/* Cuts the cells again for a hull in a new place, and fits the terms to them. */
void sw_flow_cut_again(sw_flow *flow, const sw_solid *hull);

/* The same for a hull that has moved by a cell or two, keeping the flow. Cells and faces that open
 * take the values that were extended into them. */
void sw_flow_move_hull(sw_flow *flow, const sw_solid *hull);

/* Makes the velocity free of divergence, and leaves the pressure as it is. See sw_project. */
bool sw_flow_reproject(sw_flow *flow, double dt);

#endif
