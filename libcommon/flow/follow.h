/* What the forces need to know of the surface. */
#ifndef SW_FLOW_FOLLOW_H
#define SW_FLOW_FOLLOW_H

#include "flow/inertia.h"
#include "flow/tension.h"

/* Follows every change to F and phi. Collective. */
static inline void sw_follow_surface(sw_flow *flow)
{
    sw_find_jump(flow);
    sw_find_effective_fraction(flow);
}

#endif
