/* Redistribution of the liquid that a cell cannot hold, so that the true volume is conserved.
 *
 * A step can leave F outside 0 to 1, and a cut cell whose capacity was raised has taken in more
 * than its own volume accounts for. Either excess goes to the surface cells round it. */
#ifndef SW_SURFACE_REDISTRIBUTE_H
#define SW_SURFACE_REDISTRIBUTE_H

#include "surface/band.h"
#include "surface/surface.h"

typedef struct {
    ptrdiff_t at;
    sw_real change; /* in F */
} sw_correction;

/* Kept between steps only so that its memory is reused. */
typedef struct {
    sw_correction *items;
    size_t count, capacity;
} sw_corrections;

/* `initial` is F before the step, and `excess` is a field to work in. Collective. */
void sw_redistribute(sw_corrections *corrections, sw_surface *surface, const sw_band *band,
                     const sw_real *initial, const sw_real *capacity, sw_real *excess);

#endif
