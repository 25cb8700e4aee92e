/* The RANS model of Spalart and Allmaras (1992), in its form for high Reynolds numbers, where
 * their variable n is the eddy viscosity itself:
 *
 *     D n / Dt = cb1 S n - cw1 fw (n / d)^2 + (div((nu + n) grad n) + cb2 |grad n|^2) / sigma.
 *
 * S is the vorticity and d the distance to the hull. Beside the wall n is at least the wall
 * function's. It exists in the water alone: the shear of the air over a wave produces none. */
#ifndef SW_TURBULENCE_SPALART_ALLMARAS_H
#define SW_TURBULENCE_SPALART_ALLMARAS_H

#include "wall/points.h"

/* The wall model's term must come first. */
void sw_add_spalart_allmaras(sw_flow *flow, const sw_wall_model *wall);

#endif
