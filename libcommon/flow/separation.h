/* Water leaves a sharp edge along the wall that it came by: the Kutta condition.
 *
 * On a lip (cut/lips.h), water that moves on past the edge loses any velocity that would take it
 * round behind the wall. The force is across the flow, so it costs no head, and it vanishes once
 * the flow has left the edge by itself. What lies behind, air or dead water, is up to the flow. */
#ifndef SW_FLOW_SEPARATION_H
#define SW_FLOW_SEPARATION_H

#include "flow/state.h"

/* Notes the carrier on the lips, whenever that has been set. */
void sw_watch_edges(sw_flow *flow);

/* Implicitly. It follows the old pressure's push, so that in a steady flow the two balance and the
 * projection has nothing to undo. */
void sw_leave_edges(sw_flow *flow, double dt);

#endif
