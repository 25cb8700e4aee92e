/* One time step: advection, the forces and a projection; or three Runge-Kutta stages of them. */
#ifndef SW_FLOW_STEP_H
#define SW_FLOW_STEP_H

#include "flow/state.h"

/* False, leaving the flow unusable, if the pressure solve breaks down. Collective. */
bool sw_flow_step(sw_flow *flow, double dt);

/* The same in two parts, between which the hull may move. */
bool sw_flow_open_step(sw_flow *flow, double dt);
bool sw_flow_close_step(sw_flow *flow, double dt);

/* Prepares a new or edited flow for its first step. sw_flow_open_step calls it. */
bool sw_flow_start(sw_flow *flow, double dt);

/* The share of a step by which the velocity is ahead of the surface. */
double sw_velocity_lead(const sw_flow *flow);

#endif
