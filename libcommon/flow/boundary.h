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

/* The incoming waves' velocity through a face, at the moment last tabulated. Air has none. */
sw_real sw_wave_velocity(const sw_flow *flow, int axis, sw_row row, int i);

/* Applies the incoming waves' pressure at `time` to the outflow, where the solver's is zero. */
void sw_press_outflow(sw_flow *flow, double time, double duration);

#endif
