/* Starting from another run: its fields, interpolated onto a new grid. The other run is held whole,
 * as it is meant to be the coarser. */
#ifndef SW_START_SEED_H
#define SW_START_SEED_H

#include "io/case.h"

typedef struct {
    sw_case file;
    double time;
    double ceiling; /* the flow is taken from no higher: under a lid, its top layer of cells */
    sw_real *values[SW_PRESSURE + 1]; /* the fractions only if it has a hull */
} sw_seed;

/* Close it whether or not this succeeds. */
bool sw_seed_open(sw_seed *seed, const char *path);
void sw_seed_close(sw_seed *seed);

/* One plane of a flow field on the new grid. Trilinear over the old points that were in the fluid,
 * and constant beyond the old grid. */
void sw_seed_plane(const sw_seed *seed, sw_field field, const sw_grid *grid, int k, sw_real *plane);

#endif
