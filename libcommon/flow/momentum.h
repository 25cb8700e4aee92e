/* Transport of momentum by the same mass fluxes as F.
 *
 * A face's control volume is half of each cell beside it, so its mass and its mass fluxes are
 * means of theirs, and a uniform velocity stays uniform at any density ratio. The faces that the
 * hull touches are finished by wall/cut_faces.h. */
#ifndef SW_FLOW_MOMENTUM_H
#define SW_FLOW_MOMENTUM_H

#include "flow/state.h"

/* Follows sw_advection_measure for the same axis, and precedes the sweep of F. Collective. */
void sw_momentum_sweep(sw_flow *flow, int axis);

/* A cell's mass stays above this share of the lighter fluid's, even if air that crosses more than a
 * cell in the step would empty it. Chosen by trial, like the next. */
static const sw_real SW_LEAST_MASS = 0.25F;

/* Its volume stays above this share. Beside a sliver the advecting velocity can converge from both
 * sides, and the inflow must not outweigh the cell. */
static const sw_real SW_LEAST_VOLUME = 0.8F;

/* The mass that a volume ends with, taken at its size half way through the sweep, which makes the
 * sweep second order. `swelling` is its net outflow over its size. */
static inline sw_real sw_inertia(sw_real mass, sw_real least, sw_real swelling)
{
    return sw_max(mass, least) * sw_max(1 + swelling / 2, SW_LEAST_VOLUME);
}

#endif
