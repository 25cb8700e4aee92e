/* The outer boundaries, the stream that runs between them, and the beaches that absorb waves. */
#ifndef SW_FLOW_BOUNDARY_H
#define SW_FLOW_BOUNDARY_H

#include "flow/state.h"

sw_edges sw_velocity_edges(const sw_physics *physics, int component);
sw_edges sw_pressure_edges(const sw_physics *physics);
sw_box sw_free_faces(const sw_flow *flow, int axis);

void sw_plan_damping(sw_flow *flow);

/* Speeds all the fluid up with the stream, and on the beaches relaxes it toward the stream. */
void sw_drive_stream(sw_flow *flow, double dt);

/* Sets the velocity through walls and the inflow. Over a step `dt`, if not zero, the flow that has
 * reached an outflow or open side carries on through it. */
void sw_impose_boundaries(sw_flow *flow, double time, double dt);

#endif
