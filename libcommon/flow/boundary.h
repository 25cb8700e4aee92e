/* The outer boundaries. */
#ifndef SW_FLOW_BOUNDARY_H
#define SW_FLOW_BOUNDARY_H

#include "flow/state.h"

sw_bcs sw_velocity_bcs(const sw_physics *physics, int component);
sw_bcs sw_pressure_bcs(const sw_physics *physics);
sw_box sw_free_faces(const sw_flow *flow, int axis);

/* Sets the velocity through walls and the inflow. Over a step `dt`, if not zero, the flow that has
 * reached an outflow or open side carries on through it. */
void sw_impose_boundaries(sw_flow *flow, double time, double dt);

/* The liquid's share of a face's mass. */
static inline sw_real sw_liquid_share(const sw_flow *flow, ptrdiff_t p, int axis)
{
    const sw_real *fraction = flow->surface.fraction + p,
                  liquid = (fraction[0] + fraction[-flow->block.stride[axis]]) / 2;
    return liquid / sw_density(liquid, (sw_real)flow->physics.density_ratio);
}

/* The incoming waves' velocity through a face, at the moment last tabulated. Air has none. */
static inline sw_real sw_wave_velocity(const sw_flow *flow, int axis, sw_row row, int i)
{
    const sw_sea_table *table = &flow->sea_table;
    const sw_vector at = sw_block_face_point(&flow->block, (int[]){row.i + i, row.j, row.k}, axis);
    const sw_real *layer = sw_sea_layer(table, axis == SW_Z ? SW_UPWARD : SW_ONWARD, row.k);
    return sw_liquid_share(flow, row.at + i, axis) *
           (sw_real)(axis == SW_Z ? 1 : flow->sea.direction.e[axis]) *
           sw_sea_look_up(table, layer, at.e[SW_X], at.e[SW_Y]);
}

/* Applies the incoming waves' pressure at `time` to the outflow, where the solver's is zero. */
void sw_press_outflow(sw_flow *flow, double time, double duration);

#endif
