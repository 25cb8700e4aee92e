/* Split, geometric transport of F, with phi carried alongside.
 *
 * Each sweep moves the liquid that the facets put in the slab swept through each face. The
 * velocity along one axis is not free of divergence, so a cell's volume change is charged to the
 * fluid that filled most of it when the step began (Weymouth and Yue 2010). The charges cancel
 * over a step, which conserves the volume in 2-D and 3-D. */
#ifndef SW_SURFACE_ADVECT_H
#define SW_SURFACE_ADVECT_H

#include "surface/spill.h"

typedef struct {
    sw_surface *surface;
    sw_real *initial;  /* F when the step began */
    sw_real *capacity; /* V, raised in cut cells too small for what passes through them */
    /* For the faces of the current sweep, and one layer of ghosts: */
    sw_real *travel; /* how far the fluid moves, at most a cell */
    sw_real *wet;    /* the share of it that is liquid */
    sw_real *scratch;
    bool *active; /* by row: whether this step can change it */
    sw_spill spill;
} sw_advection;

void sw_advection_create(sw_advection *advection, sw_surface *surface);
void sw_advection_destroy(sw_advection *advection);

/* A step is begin, then measure and sweep for each axis, then end. `velocity` is free of
 * divergence, extended into the hull, and has one layer of halo. All are collective. */
void sw_advection_begin(sw_advection *advection, sw_real *const velocity[3], double dt);
void sw_advection_measure(sw_advection *advection, int axis, const sw_real *velocity, double dt);
void sw_advection_sweep(sw_advection *advection, int axis, const sw_real *velocity, double dt,
                        bool is_last);
void sw_advection_end(sw_advection *advection);

/* The axes in the order that a step sweeps them, and how many there are. The order reverses every
 * second step: reversing it at each would resonate with the pressure's own alternation. */
int sw_sweep_order(const sw_block *block, long step, int axes[3]);

#endif
