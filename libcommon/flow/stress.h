/* The viscous force, div(2 mu S) / (rho Re), taken explicitly. */
#ifndef SW_FLOW_STRESS_H
#define SW_FLOW_STRESS_H

#include "flow/flow.h"

/* Follows transport, whose work fields it borrows. Does nothing without viscosity. Collective. */
void sw_apply_stresses(sw_flow *flow, double dt);

#endif
