/* The choices that a time step leaves open. They are plain data: run/phases.c picks a set for each
 * phase of a run, and the step never asks what kind of run it is in. */
#ifndef SW_FLOW_NUMERICS_H
#define SW_FLOW_NUMERICS_H

#include <stdbool.h>

typedef struct {
    const char *name;
    /* The share of a step's pressure gradient and gravity that acts before advection, and the share
     * of a step by which the advecting velocity is extrapolated. With both at zero the step is
     * leapfrog, and the velocity is half a step ahead of the surface. */
    double pressure_split, extrapolation;
    /* The projection's impulse enters the pressure as if it had acted for at least these shares of
     * this step, and of the step before. */
    double impulse_span, previous_span;
    /* Faces near the hull that are lighter than this, over the water's density, get their pressure
     * gradient only after advection. */
    double deferred_density;
    int advections;       /* sub-steps of advection for each projection */
    int redistance_every; /* steps between resets of phi to a distance */
    bool is_stress_local; /* viscous stresses act only in the rows that have eddy viscosity */
    bool relaxes_surface; /* the relaxation zones act on F, as well as on the velocity */
    /* The pressure solve ends when no cell's divergence times the step is above `tolerance`, and
     * the residual has fallen to `reduction` times its first value. */
    double tolerance, reduction;
} sw_numerics;

#endif
