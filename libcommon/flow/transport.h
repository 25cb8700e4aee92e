/* Carrying the surface and the momentum through a step. Both calls are collective. */
#ifndef SW_FLOW_TRANSPORT_H
#define SW_FLOW_TRANSPORT_H

#include "flow/state.h"

/* Sets the carrier to the velocity, extrapolated `lead` ahead in time. */
void sw_set_advecting_velocity(sw_flow *flow, double lead);

/* By the coupled method or the level set alone, whichever the flow uses. */
void sw_transport(sw_flow *flow, double dt);

#endif
