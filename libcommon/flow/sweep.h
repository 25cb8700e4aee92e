/* What one sweep of momentum works from. */
#ifndef SW_FLOW_SWEEP_H
#define SW_FLOW_SWEEP_H

#include "grid/block.h"

/* A cell's mass is not let fall below this share of the lighter fluid's, even if air that
 * outruns the step would empty it. */
static const sw_real SW_LEAST_MASS = 0.25F;

/* Nor is its volume let shrink below this share. Smooth flow never comes near it, but beside a
 * sliver the carrier can close in from both sides, and the inflow must not outweigh the cell. */
static const sw_real SW_LEAST_VOLUME = 0.8F;

/* Work fields, for one tile. */
typedef struct {
    sw_real *mass, *moved; /* of each cell, and through its low face */
    sw_real *inertia;
    sw_real *carried; /* the velocity that crosses the low side of each face's control volume */
} sw_masses;

/* One component's faces in one tile, as they are swept along `axis`. */
typedef struct {
    int axis, component;
    sw_box faces;
    const sw_masses *masses;
} sw_sweep;

/* The mass that a volume ends with, taken at its size half way through the sweep, which makes the
 * sweep second order. `swelling` is its net outflow over its size. */
static inline sw_real sw_inertia(sw_real mass, sw_real least, sw_real swelling)
{
    return sw_max(mass, least) * sw_max(1 + swelling / 2, SW_LEAST_VOLUME);
}

#endif
