/* The force and moment of the water on the hull. The air's is left out, as a towing tank's is. */
#ifndef SW_SHIP_LOADS_H
#define SW_SHIP_LOADS_H

#include "flow/state.h"
#include "ship/history.h"

/* For cut cells: the pressure, hydrostatic part included, on the wetted part of each piece of wall,
 * and the momentum that the wall took in the latest step. For the body force: its integral, and the
 * weight of the water that it holds. Collective. */
sw_load sw_hull_load(const sw_flow *flow);

/* What still water would exert on the cut cells' wall. Collective. */
sw_load sw_hull_load_at_rest(const sw_flow *flow);

#endif
