/* The inertia with which a face meets the pressure.
 *
 * It is the face's density, except in gaps too narrow for the grid: a sliver beside the wall, or
 * one cell of air between two of water. Water that closes such a gap drives the air through what
 * is left, and with no friction resolved and a thousandth of the weight, nothing would hold it
 * back. So the air there moves as if effective with some of the water round it. */
#ifndef SW_FLOW_INERTIA_H
#define SW_FLOW_INERTIA_H

#include "flow/state.h"

/* Sets `effective` from F, wherever there are cut cells. */
void sw_find_effective_fraction(sw_flow *flow);

/* The F that inertia goes by, with one layer of halo. */
static inline const sw_real *sw_effective_fraction(const sw_flow *flow)
{
    return flow->effective_fraction ? flow->effective_fraction : flow->surface.fraction;
}

/* As sw_face_density. The least inertia rises from none at half open to the liquid's when shut. */
static inline sw_real sw_face_inertia(const sw_real *effective, ptrdiff_t stride, sw_real gas,
                                      sw_real area)
{
    const sw_real narrow = sw_max(1 - 2 * area, 0);
    return sw_max(sw_face_density(effective, stride, gas), narrow * narrow);
}

#endif
