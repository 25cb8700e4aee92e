/* One time step, by whichever scheme the flow uses. */
#ifndef SW_FLOW_STEP_H
#define SW_FLOW_STEP_H

#include "flow/state.h"

/* False, leaving the flow unusable, if the pressure solve breaks down. Collective. */
bool sw_flow_step(sw_flow *flow, double dt);

#endif
