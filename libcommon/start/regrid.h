/* A run's state on another grid, in memory. All calls are collective. */
#ifndef SW_START_REGRID_H
#define SW_START_REGRID_H

#include "start/restart.h"

/* A ship like `model`, with its physics and methods, on a grid that must outlive it. Its hull comes
 * from the case that the model was read from. It has no flow yet. Destroy it whether or not this
 * succeeds. */
bool sw_state_like(sw_state *state, const sw_state *model, const sw_case *source,
                   const sw_grid *grid);

/* Replaces the flow, the boundary layer, the clock and a free hull's attitude with those of a case
 * on any grid. */
bool sw_state_take_over(sw_state *state, const sw_case *file);
bool sw_state_take_over_file(sw_state *state, const char *path);

#endif
