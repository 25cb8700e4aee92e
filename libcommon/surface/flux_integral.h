/* Transport by the paper's flux integrals (its section 5).
 *
 * What crosses a face is the mean, over the volume that the step sweeps through it, of the
 * quadratic that interpolates the 27 cells round the upwind one, by eight-point Gauss quadrature.
 * For each of the two Gauss points along the flow, the four across it lie on a rectangle, so the
 * sum separates into one set of weights for each axis. */
#ifndef SW_SURFACE_FLUX_INTEGRAL_H
#define SW_SURFACE_FLUX_INTEGRAL_H

#include "grid/block.h"

typedef enum {
    SW_SYMMETRIC,     /* the mean of the quadratics round the cells on both sides: for phi */
    SW_UPWIND_LIMITED /* the upwind one, limited along the flow: for momentum */
} sw_interpolant;

typedef struct {
    const sw_block *block;
    sw_real *courant[3], *at_face;
} sw_flux_integral;

void sw_flux_integral_create(sw_flux_integral *work, const sw_block *block);
void sw_flux_integral_destroy(sw_flux_integral *work);

typedef struct {
    sw_real *const *velocity; /* with three layers of halo */
    double dt;
    /* For a stage of a Runge-Kutta step, which wants the flux at an instant: nothing is swept. */
    bool instantaneous;
    /* For momentum: the density of each cell, with two layers of halo; NULL for phi. */
    const sw_real *density;
} sw_flux_step;

/* Adds to `result`, within `box`, the change that a step makes to `field`. That needs two layers of
 * halo, and lies on the faces normal to `axis`, or on cells if that is -1. */
void sw_add_flux_integral(sw_flux_integral *work, const sw_flux_step *step, sw_interpolant stencil,
                          int axis, sw_box box, const sw_real *field, sw_real *result);

/* The strong-stability-preserving scheme of third order (Shu and Osher): each stage takes an Euler
 * step from its time, and then mixes in a share of the state at which the whole step began. */
typedef struct {
    double time, share_of_start;
} sw_runge_kutta_stage;

extern const sw_runge_kutta_stage SW_RUNGE_KUTTA[3];

void sw_mix_in(const sw_block *block, sw_real *field, const sw_real *start, double share);

#endif
