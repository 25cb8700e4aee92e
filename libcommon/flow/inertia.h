/* The effective density, by which the pressure gradient on a face is divided.
 *
 * It is the face's own density, except in gaps too narrow for the grid: a sliver beside the wall,
 * or one cell of air between two of water. Water that closes such a gap drives the air out, and
 * with no friction resolved and a thousandth of the density, the air would reach a spurious
 * velocity. So it is given some of the mass of the water round it. */
#ifndef SW_FLOW_INERTIA_H
#define SW_FLOW_INERTIA_H

#include "flow/state.h"

/* Sets the flow's `effective_fraction` from F, if it has cut cells. */
void sw_find_effective_fraction(sw_flow *flow);

/* The F that gives the effective density, with one layer of halo. */
static inline const sw_real *sw_effective_fraction(const sw_flow *flow)
{
    return flow->effective_fraction ? flow->effective_fraction : flow->surface.fraction;
}

/* As sw_face_density, but at least (1 - 2 A)^2 where the open share A is under 1/2 (by trial). */
static inline sw_real sw_face_inertia(const sw_real *effective, ptrdiff_t stride, sw_real gas,
                                      sw_real area)
{
    const sw_real narrow = sw_max(1 - 2 * area, 0);
    return sw_max(sw_face_density(effective, stride, gas), narrow * narrow);
}

#endif
