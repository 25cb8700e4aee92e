/* The load of the pressure, hydrostatic part included, on the wetted part of each piece of wall. */
#ifndef SW_WALL_PRESSURE_H
#define SW_WALL_PRESSURE_H

#include "flow/state.h"
#include "wall/pieces.h"

/* Returns the pieces, which it keeps up to date. */
const sw_wall_pieces *sw_add_wall_pressure(sw_flow *flow);

/* What still water would exert on the cut cells' wall. Collective. */
sw_load sw_hull_load_at_rest(const sw_flow *flow);

#endif
