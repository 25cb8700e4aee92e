/* The hull as a no-slip body force (the paper's section 3.2):
 * -friction (1 - exp(-t/T)) (1 - exp(-(psi/width)^2)) u  wherever psi is negative. */
#ifndef SW_FLOW_BODYFORCE_H
#define SW_FLOW_BODYFORCE_H

#include "flow/state.h"

/* Lists the faces within the hull. */
void sw_plan_body_force(sw_flow *flow);

/* The coefficient, as far as it has built up by a time. */
double sw_body_force_rate(const sw_flow *flow, double time);

/* Implicitly, so any coefficient is stable. It follows the old pressure's push, so that in a steady
 * flow the two balance and the projection has nothing to undo. */
void sw_apply_body_force(sw_flow *flow, double dt);

#endif
