/* The state of a flow on one rank's block. Each term of the equations acts on it. */
#ifndef SW_FLOW_STATE_H
#define SW_FLOW_STATE_H

#include "cut/lips.h"
#include "cut/wall.h"
#include "flow/methods.h"
#include "flow/numerics.h"
#include "flow/physics.h"
#include "flow/stopwatch.h"
#include "flow/wall_faces.h"
#include "layer/layer.h"
#include "pressure/poisson.h"
#include "sea/table.h"
#include "surface/advect.h"
#include "surface/flux_integral.h"
#include "surface/reinit.h"

typedef struct {
    double thickness; /* of the mollified layer, to each side */
    sw_flux_integral transport;
    sw_reinit reinit;
    sw_real *next_phi, *first_phi;
} sw_level_set;

typedef struct {
    sw_cell cell;
    sw_real strength;
} sw_braked_face;

typedef struct {
    sw_braked_face *items;
    size_t count, capacity;
} sw_braked_faces;

typedef struct {
    sw_physics physics;
    sw_methods methods;
    sw_numerics numerics;
    sw_grid under_lid; /* the grid of the block, if there is a lid */
    sw_block block;
    sw_cut cut;
    sw_wall wall;
    sw_wall_faces wall_faces[3];
    sw_lips lips[3];
    sw_layer layer; /* empty unless the wall is turbulent */
    sw_surface surface;
    sw_advection advection; /* for the coupled method, */
    sw_level_set level_set; /* or the level set alone */
    sw_poisson poisson;
    sw_sea sea; /* empty in calm water */
    sw_sea_table sea_table;

    /* What a restart needs, with the surface. Closed faces have no velocity between steps.
     * The previous one is NULL unless a stream or the level set has need of it. */
    sw_real *velocity[3], *previous_velocity[3], *pressure;
    double time, previous_dt;
    long steps;
    bool is_started; /* the velocity is free of divergence, and the pressure fits the surface */

    /* The faces of the block whose velocity is computed: all but those on walls and the inflow. */
    sw_box free_faces[3];
    sw_edges pressure_edges;
    sw_extension carrier_extension[3], velocity_extension[3];
    /* The hull's extent along x and y when the run began. The relaxation zones keep to that,
     * wherever the hull goes; NAN until they are planned. */
    double damping_clear_of[2][2];
    sw_real *damping_rate[2]; /* by cell along x and y; the two add up */

    sw_real *carrier[3]; /* the velocity that moves mass and momentum through the step */
    sw_real *work[5]; /* each phase of a step names these for itself, and keeps nothing in them */
    sw_real *line;    /* one row */

    sw_real *jump, *eddy_viscosity, *laden; /* each NULL unless it is needed */
    /* The faces that the body force acts on; and the cells within the hull, by their solid share.
     */
    sw_braked_faces braked[3], held;

    sw_solve_report solve;
    sw_stopwatch stopwatch;
} sw_flow;

/* The free faces that transport updates: the last one, on an outflow, only follows its neighbour.
 */
static inline sw_box sw_moving_faces(const sw_flow *flow, int axis)
{
    return sw_box_slice(flow->free_faces[axis], axis, flow->free_faces[axis].lo[axis],
                        flow->block.n[axis]);
}

static inline sw_real sw_density(sw_real fraction, sw_real gas)
{
    return gas + (1 - gas) * fraction;
}

/* At the low face of the cell whose F is `*fraction`, across the axis of `stride`. */
static inline sw_real sw_face_density(const sw_real *fraction, ptrdiff_t stride, sw_real gas)
{
    return gas + (1 - gas) / 2 * (fraction[0] + fraction[-stride]);
}

#endif
