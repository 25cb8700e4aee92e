/* Pressure and gravity.
 *
 * The pressure is the dynamic one, p = P + rho g z, so gravity acts only at the surface, as the
 * force g z grad(rho) with z the height of the surface there. Level water feels no force at all,
 * whatever the hull. A partly filled face has the density of its mean F, here as in transport,
 * and so takes the liquid's acceleration and not the air's. */
#ifndef SW_FLOW_PROJECT_H
#define SW_FLOW_PROJECT_H

#include "flow/state.h"

/* A pressure-gradient step: applies the present pressure, gravity and surface tension for
 * `duration`, and zeroes the closed faces. For air in the cut's `near` box it lasts `in_air`. */
void sw_accelerate(sw_flow *flow, double duration, double in_air);

/* Removes the divergence (the paper's section 3.1), to the tolerance for a step of `dt`. The
 * impulse that takes is added to the pressure as if it had acted for `duration`, unless that is
 * zero. False if the solve breaks down, as `flow->solve` then shows. Collective. */
bool sw_project(sw_flow *flow, double dt, double duration);

/* Adds, for each cell of a whole row, the volume that a moving wall drives into it in unit time. It
 * is what the open faces would carry out if the water moved with the wall, so a rigid motion needs
 * no pressure. */
void sw_add_wall_inflow(const sw_cut *cut, const sw_rigid_motion *motion, sw_row row,
                        sw_real *inflow);

/* Whether no boundary holds the pressure. */
bool sw_pressure_floats(const sw_flow *flow);

#endif
