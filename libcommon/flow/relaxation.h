/* Relaxation zones, which make and absorb waves, and the start of the stream. In the zones the
 * velocity, and in a seaway the surface too, is relaxed toward the undisturbed sea at one rate, so
 * whatever else arrives there dies away without a reflection. */
#ifndef SW_FLOW_RELAXATION_H
#define SW_FLOW_RELAXATION_H

#include "flow/state.h"

/* `file` is the case that the flow is read from, or NULL. Collective. */
bool sw_add_relaxation_zones(sw_flow *flow, const sw_case *file);

#endif
