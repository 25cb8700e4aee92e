/* The Kutta condition: water leaves a sharp edge along the wall that it came by.
 *
 * Cut cells round an edge off, so each wall that ends at one is continued for about a cell as a
 * Kutta plane. Water that moves on past the edge loses any velocity that would take it through that
 * plane. The force is across the flow, so it costs no head, and it vanishes once the flow separates
 * by itself. Whether air or dead water lies behind is left to the flow. */
#ifndef SW_WALL_KUTTA_H
#define SW_WALL_KUTTA_H

#include "flow/state.h"

void sw_add_kutta_condition(sw_flow *flow);

#endif
