/* The jump in dynamic pressure across the surface, beyond that of plain gravity.
 *
 * It enters the momentum equation times grad F, differenced just as the pressure is, so a surface
 * of even curvature is balanced exactly. It holds surface tension, and for the level set the
 * correction from a cell's height to the surface's, which facets supply for the coupled method. */
#ifndef SW_FLOW_TENSION_H
#define SW_FLOW_TENSION_H

#include "flow/state.h"

/* Needed whenever the surface has moved. Does nothing if the flow has no such jump. Collective. */
void sw_find_jump(sw_flow *flow);

#endif
