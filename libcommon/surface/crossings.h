/* The points where phi crosses zero between two cell centres, each with its tangent plane. */
#ifndef SW_SURFACE_CROSSINGS_H
#define SW_SURFACE_CROSSINGS_H

#include "surface/surface.h"

/* Only reals, so that a list of them can pass between ranks as an array. */
typedef struct {
    sw_real cell[3],
        axis;       /* it lies from the centre of this cell toward the next along this axis */
    sw_real beyond; /* by this distance */
    sw_real normal[3];
    sw_real bend[3][3]; /* the Hessian of phi over its gradient; zero for a linear fit */
} sw_crossing;

typedef struct {
    sw_crossing *items;
    size_t count, capacity;
} sw_crossings;

/* Lists those within `reach` cells of the block, by Lagrange polynomials of degree 1 or 3. Those on
 * other ranks come only from the blocks that touch this one. phi needs its halo. Collective. */
void sw_find_crossings(sw_crossings *list, const sw_surface *surface, int degree, int reach);

#endif
