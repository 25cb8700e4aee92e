/* The hull as a no-slip body force (the paper's section 3.2):
 * -friction (1 - exp(-t/T)) (1 - exp(-(psi/width)^2)) u  wherever psi is negative. */
#ifndef SW_WALL_BODY_FORCE_H
#define SW_WALL_BODY_FORCE_H

#include "flow/state.h"

void sw_add_body_force(sw_flow *flow);

#endif
