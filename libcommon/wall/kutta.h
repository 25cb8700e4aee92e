/* Water leaves a sharp edge along the wall that it came by: the Kutta condition.
 *
 * On a lip (wall/kutta_faces.h), water that moves on past the edge loses any velocity that would
 * take it round behind the wall. The force is across the flow, so it costs no head, and it vanishes
 * once the flow has left the edge by itself. What lies behind, air or dead water, is up to the
 * flow. */
#ifndef SW_WALL_KUTTA_H
#define SW_WALL_KUTTA_H

#include "flow/state.h"

void sw_add_kutta_condition(sw_flow *flow);

#endif
