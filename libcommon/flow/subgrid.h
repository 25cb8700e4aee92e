/* The subgrid model: Smagorinsky's eddy viscosity, and the matching diffusion of the level set. */
#ifndef SW_FLOW_SUBGRID_H
#define SW_FLOW_SUBGRID_H

#include "flow/state.h"

/* Sets the eddy viscosity from a velocity that needs one layer of halo. It is held to what an
 * explicit step of `dt` can bear, so it never limits the step. Collective. */
void sw_find_eddy_viscosity(sw_flow *flow, sw_real *const velocity[3], double dt);

/* Adds dt div(eddy viscosity grad phi) to the phi that is waiting. */
void sw_diffuse_level_set(sw_flow *flow, double dt);

#endif
