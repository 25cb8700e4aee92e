/* The viscous force, div(2 mu S) / (rho Re), with any subgrid stress, taken explicitly. */
#ifndef SW_FLOW_STRESS_H
#define SW_FLOW_STRESS_H

#include "flow/state.h"

/* Takes the stresses from the present velocity; or, if `from_carrier`, from the carrier. It follows
 * transport, whose carrier it overwrites, and does nothing without viscosity. The boundary faces
 * and ghosts are left for sw_impose_boundaries to set. Collective. */
void sw_apply_stresses(sw_flow *flow, double dt, bool from_carrier);

#endif
