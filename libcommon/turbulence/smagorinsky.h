/* The LES model: Smagorinsky's eddy viscosity, and the matching diffusion of the level set. */
#ifndef SW_TURBULENCE_SMAGORINSKY_H
#define SW_TURBULENCE_SMAGORINSKY_H

#include "flow/state.h"

void sw_add_smagorinsky(sw_flow *flow);

#endif
