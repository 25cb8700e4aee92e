/* Hulls made from formulae. Each is closed, floats at z = 0, and has its bow toward +x. */
#ifndef SW_HULL_ANALYTIC_H
#define SW_HULL_ANALYTIC_H

#include "hull/mesh.h"

typedef struct {
    double length, beam, draught, freeboard;
    int stations; /* panels along the length */
} sw_proportions;

/* y = (B/2) (1 - (2x/L)^2) (1 - (z/T)^2), with vertical sides above the waterline. */
void sw_hull_wigley(sw_mesh *mesh, const sw_proportions *size);

/* An ellipsoid centred on the origin, with the length, the beam and twice the draught as axes. */
void sw_hull_ellipsoid(sw_mesh *mesh, const sw_proportions *size);

#endif
