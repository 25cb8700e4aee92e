/* The force and moment of the water on the hull. The air's is left out, as a towing tank's is. */
#ifndef SW_FLOW_LOAD_H
#define SW_FLOW_LOAD_H

#include "base/vector.h"

static const sw_vector SW_MIDSHIPS = {{0.5, 0, 0}};

typedef enum {
    SW_FRICTION_PART,
    SW_KUTTA_PART,
    SW_CUT_CELL_PART,
    SW_WALL_MODEL_PART,
    SW_BODY_FORCE_PART,
    SW_LOAD_PARTS,
    SW_PRESSURE_PART = SW_LOAD_PARTS /* it is what the others leave of the whole */
} sw_load_part;

/* On the whole ship, over rho U^2 L^2 and rho U^2 L^3, about the waterline amidships. */
typedef struct {
    sw_vector force, moment;
    double drag[SW_LOAD_PARTS]; /* the force along x, by its parts */
} sw_load;

static inline void sw_add_force(sw_load *load, sw_load_part part, sw_vector place, sw_vector force)
{
    load->force = sw_plus(load->force, force);
    load->moment = sw_plus(load->moment, sw_cross(sw_minus(place, SW_MIDSHIPS), force));
    if (part != SW_PRESSURE_PART)
        load->drag[part] += force.e[0];
}

#endif
