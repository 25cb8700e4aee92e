/* The height of the free surface, as a whisker probe finds it. */
#ifndef SW_SURFACE_ELEVATION_H
#define SW_SURFACE_ELEVATION_H

#include "base/real.h"
#include "grid/grid.h"

/* The highest point of the surface in one column of cells, or NaN if it has none. `fraction` and
 * `volume` point at F and V of the lowest cell, and cells are `stride` apart. */
double sw_column_elevation(const sw_axis *z, const sw_real *fraction, const sw_real *volume,
                           ptrdiff_t stride);

/* The same from the zero of phi, for a surface whose F is mollified. */
double sw_column_crossing(const sw_axis *z, const sw_real *phi, const sw_real *volume,
                          ptrdiff_t stride);

#endif
