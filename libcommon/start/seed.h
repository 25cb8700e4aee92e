/* Starting from another run: its fields, interpolated onto a new grid. Only the part of it that a
 * request needs is read. */
#ifndef SW_START_SEED_H
#define SW_START_SEED_H

#include "grid/block.h"
#include "io/case.h"

typedef struct {
    const sw_case *file;
    double time;
    double ceiling; /* the flow is taken from no higher: a double body's top layer of cells */
} sw_seed;

bool sw_seed_of(sw_seed *seed, const sw_case *file);

/* A box of a field on the new grid, as a dense array. Trilinear over the old points that were in
 * the fluid, and constant beyond the old grid. F comes from phi. The integrals of a boundary layer
 * come from the old cells nearby that have one, and are zero if there are none. */
bool sw_seed_box(const sw_seed *seed, sw_field field, const sw_grid *grid, sw_box box,
                 sw_real *values);

/* The same for a rank's block of a field. Collective. */
bool sw_seed_block(const sw_seed *seed, const sw_block *block, sw_field field, sw_real *values);

#endif
