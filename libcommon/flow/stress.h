/* The viscous force div(2 mu S) / rho, taken explicitly. mu includes any eddy viscosity. */
#ifndef SW_FLOW_STRESS_H
#define SW_FLOW_STRESS_H

#include "flow/state.h"

/* The velocity that gives the stresses. A Runge-Kutta stage takes them from its first state. */
static inline sw_real *const *sw_stressed_velocity(const sw_flow *flow)
{
    return flow->methods.stepper.index == SW_RK3 ? flow->advecting : flow->velocity;
}

/* Follows advection, and overwrites the advecting velocity. The boundary faces and ghosts are left
 * for sw_impose_boundaries to set. Collective. */
void sw_apply_stresses(sw_flow *flow, double dt);

#endif
