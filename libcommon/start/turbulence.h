/* Seeded turbulence within the liquid: the curl of a random potential that fades out toward the
 * surface and the walls. It has no divergence, and a seed gives the same eddies on any grid. */
#ifndef SW_START_TURBULENCE_H
#define SW_START_TURBULENCE_H

#include "surface/shapes.h"

typedef struct {
    const sw_grid *grid;
    const sw_filling *filling;
    bool periodic[3];
    double eddy_size;
    int n[3]; /* points of the periodic lattice that holds the potential */
    double period[3];
    double *potential[3]; /* as complex numbers, of which the real parts are used */
    double scale;
} sw_turbulence;

/* The spectrum is k^4 exp(-2 (k/k0)^2), with k0 = 2 pi / eddy_size. `rms` is that of one component,
 * averaged over the components and the liquid. Fails if the liquid is too thin to hold any. */
bool sw_turbulence_create(sw_turbulence *turbulence, const sw_grid *grid, const sw_filling *filling,
                          const bool periodic[3], double eddy_size, double rms, int seed);
void sw_turbulence_destroy(sw_turbulence *turbulence);

/* On the low face, along `axis`, of a cell. */
double sw_turbulent_velocity(const sw_turbulence *turbulence, int axis, const int cell[3]);

#endif
