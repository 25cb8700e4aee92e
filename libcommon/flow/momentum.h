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

#endif
