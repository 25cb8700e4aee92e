/* The longest stable time step. */
#ifndef SW_FLOW_TIMESTEP_H
#define SW_FLOW_TIMESTEP_H

#include "flow/state.h"

static inline void sw_limit_step(sw_timestep *step, double dt, const char *name)
{
    if (dt < step->dt) {
        step->dt = dt;
        step->limit = name;
    }
}

/* The step that explicit diffusion allows. `eddy_rate` is the largest eddy viscosity times the sum
 * of 1 / h^2. */
double sw_diffusion_limit(const sw_flow *flow, double eddy_rate);

/* Collective. */
sw_timestep sw_stable_timestep(const sw_flow *flow);

#endif
