/* Resetting phi to the distance from the reconstructed surface. */
#ifndef SW_SURFACE_REDISTANCE_H
#define SW_SURFACE_REDISTANCE_H

#include "surface/surface.h"

/* Within two cells of the surface phi becomes the exact distance to the facets; a surface cell
 * takes the distance to its own plane. Further out it is capped at three cell widths.
 * Needs current facets, and leaves them current. `scratch` is a field. Collective. */
void sw_surface_redistance(sw_surface *surface, sw_real *scratch);

/* Builds phi from F alone, as after a user's edit. Collective. */
void sw_surface_phi_from_fraction(sw_surface *surface);

/* Sets phi from the squared distances in `nearest`, which is used up, capped at `cap_cells` cell
 * widths. It is positive where `sign` is above `threshold`. */
void sw_set_distance(sw_surface *surface, sw_real *nearest, int cap_cells, const sw_real *sign,
                     sw_real threshold);

#endif
