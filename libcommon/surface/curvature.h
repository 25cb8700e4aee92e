/* The surface's curvature, positive where the liquid bulges. */
#ifndef SW_SURFACE_CURVATURE_H
#define SW_SURFACE_CURVATURE_H

#include "surface/surface.h"

/* -div(grad phi / |grad phi|), no sharper than the cell can show. */
double sw_level_set_curvature(const sw_surface *surface, const sw_cell *cell);

/* From the heights of the liquid in the columns round a cell (Cummins et al. 2005), which is second
 * order. A distance to facets is too rough for that, and serves only where the columns fail. */
double sw_height_curvature(const sw_surface *surface, const sw_cell *cell);

#endif
