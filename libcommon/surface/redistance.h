/* Resetting phi to the distance from the reconstructed surface. */
#ifndef SW_SURFACE_REDISTANCE_H
#define SW_SURFACE_REDISTANCE_H

#include "surface/surface.h"

/* Within two cells of the surface phi becomes the exact distance to the facets; a surface cell
 * takes the distance to its own plane. Further out it is capped at three cell widths.
 * Needs current facets, and leaves them current. `scratch` is a field. Collective. */
void sw_surface_redistance(sw_surface *surface, sw_real *scratch);

#endif
