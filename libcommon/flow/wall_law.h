/* The turbulent wall's part in a step. With a slip wall these do nothing. */
#ifndef SW_FLOW_WALL_LAW_H
#define SW_FLOW_WALL_LAW_H

#include "flow/state.h"

/* Takes the wall's friction from the velocity, as the carrier gives it. Collective. */
void sw_apply_wall_law(sw_flow *flow, double dt);

/* Then carries the layer's thickness and the eddies on. Collective. */
void sw_advance_layer(sw_flow *flow, double dt);

#endif
