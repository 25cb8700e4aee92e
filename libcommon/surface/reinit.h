/* The level set on its own (the paper's section 4.2): direct reinitialisation, and the sine
 * profile. */
#ifndef SW_SURFACE_REINIT_H
#define SW_SURFACE_REINIT_H

#include "surface/crossings.h"

typedef struct {
    int band;   /* in cells, to each side of the surface */
    int degree; /* of the Lagrange polynomials: 1 or 3 */
    sw_crossings crossings;
    sw_real *nearest; /* the squared distance from each cell to its crossing, */
    int *chosen;      /* and which that is */
} sw_reinit;

void sw_reinit_create(sw_reinit *reinit, const sw_block *block, int band, int degree);
void sw_reinit_destroy(sw_reinit *reinit);

/* Within the band, phi becomes the distance to the plane of the nearest zero crossing; the cubic
 * form adds the surface's bending away from that plane. Outside it, phi is capped. Cells nearer to
 * the surface than `kept` stay as they are. Reads phi alone, and needs its halo. Collective. */
void sw_reinitialise(sw_reinit *reinit, sw_surface *surface, double kept);

/* F = (1 + sin(pi phi / (2 thickness))) / 2 within `thickness` of the surface, ghosts included. */
void sw_surface_mollify(sw_surface *surface, double thickness);

/* The mean of | |grad phi| - 1 | over the cells next to the surface. Collective. */
double sw_gradient_error(const sw_surface *surface);

#endif
