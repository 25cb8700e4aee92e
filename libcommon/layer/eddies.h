/* The eddy viscosity of the layer and the wake, by Spalart and Allmaras (1992), in its form for
 * high Reynolds numbers, where their variable is the viscosity itself:
 *
 *     D n / Dt = cb1 S n - cw1 fw (n / d)^2 + (div((nu + n) grad n) + cb2 |grad n|^2) / sigma.
 *
 * S is the vorticity and d the distance to the hull. Beside the skin n is at least that of the
 * law's profile. It lives in the water alone: the shear of the air over a wave makes none. */
#ifndef SW_LAYER_EDDIES_H
#define SW_LAYER_EDDIES_H

#include "layer/layer.h"

/* Follows sw_apply_friction, and overwrites the two work fields. Collective. */
void sw_carry_eddies(sw_layer *layer, const sw_layer_fluid *fluid, double dt,
                     sw_real *const work[2]);

/* Fills one layer of the halo. Collective. */
void sw_fill_eddies_halo(sw_layer *layer);

#endif
