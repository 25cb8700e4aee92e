/* The boundary layer's momentum thickness theta and shape factor H, marched along the hull. They
 * describe the layer where it is too thin for the grid. It starts from nothing where the
 * water first meets the hull, and grows by von Karman's (1921) momentum integral and Head's (1958)
 * entrainment, along streamlines that spread at the rate k:
 *
 *     d theta / ds    = cf / 2 + (H + 2) b - k theta,       b = theta / U^2 dp/ds,
 *     theta dH1 / ds  = E - H1 (cf / 2 + (H + 1) b),
 *
 * with H1 = 2 H / (H - 1) and E = 0.025 H - 0.022 (Green 1968). */
#ifndef SW_WALL_INTEGRAL_H
#define SW_WALL_INTEGRAL_H

#include "wall/points.h"

/* The wall model's action in the slot SW_OWN_TRANSPORT. Collective. */
void sw_carry_integrals(void *self, sw_flow *flow, double dt);

/* After a hull has moved: hands theta and H to the cells that now have patches. Collective. */
void sw_move_integrals(sw_wall_model *model, sw_real *const work[2]);

/* Fills one layer of the halo. Collective. */
void sw_fill_integrals_halo(sw_wall_model *model);

#endif
