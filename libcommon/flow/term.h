/* A term of the equations beyond those that every flow has: the wall, a turbulence model, the
 * relaxation zones. It brings its own force, load, limit on the step and saved fields, and the step
 * calls it in named slots. start/terms.c lists those that a flow has. */
#ifndef SW_FLOW_TERM_H
#define SW_FLOW_TERM_H

#include "flow/load.h"
#include "grid/block.h"
#include "hull/edges.h"
#include "io/writer.h"

typedef struct sw_flow sw_flow;

/* The work fields of a sweep of momentum, for one tile. */
typedef struct {
    sw_real *mass, *moved; /* of each cell, and through its low face */
    sw_real *inertia;      /* see sw_inertia */
    sw_real *carried; /* the velocity that crosses the low side of each face's control volume */
} sw_masses;

/* One component's faces in one tile, as they are swept along `axis`. */
typedef struct {
    int axis, component;
    sw_box faces;
    const sw_masses *masses;
} sw_sweep;

/* In the order of a step. The last two come whenever the flow needs ghost values in the hull. */
typedef enum {
    SW_BEFORE_ADVECTION, /* the advecting velocity has been set */
    SW_AFTER_SWEEP,      /* momentum has been advected along one axis */
    SW_ON_SURFACE,       /* the surface has been advected, and phi is not yet reset */
    SW_AFTER_ADVECTION,  /* the density is that of the new surface */
    SW_OWN_TRANSPORT,    /* for the term's own fields, which Runge-Kutta stages do not blend */
    SW_BEFORE_STRESS,    /* for an eddy viscosity */
    SW_FORCING,          /* for a body force */
    SW_CONSTRAINT,       /* after the old pressure gradient, just before the projection */
    SW_EXTEND_VELOCITY,
    SW_EXTEND_ADVECTING,
    SW_SLOTS
} sw_slot;

typedef struct {
    double dt;         /* infinite if nothing limits it */
    double calm_dt;    /* the step if nothing moved faster than the stream */
    double crossings;  /* cells crossed in unit time by the fastest liquid */
    const char *limit; /* what sets dt, in a word */
} sw_timestep;

/* Any of these may be NULL. All but `sweep` and `add_load` are collective. */
typedef struct {
    void (*act[SW_SLOTS])(void *self, sw_flow *flow, double dt);
    /* The cells have been cut: at the start, or because the hull has moved. */
    void (*fit)(void *self, sw_flow *flow, const sw_solid *hull);
    /* Sees each tile of each sweep of momentum, before the velocity changes. */
    void (*sweep)(void *self, const sw_flow *flow, const sw_sweep *sweep);
    /* This rank's part of the latest step's load. */
    void (*add_load)(const void *self, const sw_flow *flow, sw_load *load);
    void (*limit_step)(const void *self, const sw_flow *flow, sw_timestep *step);
    /* Its saved fields have been read, without their halos. */
    void (*restore)(void *self, sw_flow *flow, bool is_from_another_grid);
    void (*write_attributes)(const void *self, sw_writer *writer);
    /* Releases what `self` points to. `self` itself is then freed. */
    void (*destroy)(void *self);
} sw_term_kind;

typedef struct {
    const sw_term_kind *kind;
    void *self;
} sw_term;

/* A field of a term that a restart and a change of grid carry. It is never below zero. */
typedef struct {
    sw_field field;
    sw_field needs; /* it is read if the case holds this one, and otherwise starts from zero */
    sw_real *values;
} sw_saved_field;

#endif
