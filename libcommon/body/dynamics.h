/* A time-accurate step of the flow with a hull that moves.
 *
 * The hull moves first, under a predicted load. Most of the water's reaction to an acceleration is
 * its added mass, so that is put on the hull's side of Newton's law, which keeps even a light hull
 * stable. Whatever impulse the prediction misses is made up in the next step. */
#ifndef SW_BODY_DYNAMICS_H
#define SW_BODY_DYNAMICS_H

#include "body/body.h"
#include "flow/timestep.h"

/* Steps the hull and the flow. False if the pressure solve breaks down. Collective. */
bool sw_body_step(sw_body *body, sw_flow *flow, double dt);

/* Shortens a step in which the hull would cross too much of a cell, or of a forced period. */
void sw_body_limit_step(const sw_body *body, const sw_flow *flow, sw_timestep *step);

#endif
