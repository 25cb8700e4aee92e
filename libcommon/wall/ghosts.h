/* Ghost values of the velocity within the hull, so that stencils beside it need no special cases.
 *
 * They keep the velocity's slope, as a constant would be a first-order slip layer. The slope is
 * limited by the next one out, or a sharp edge would feed on its own overshoot; and by that of a
 * flow without vorticity, or what flows out of a ghost would feed on its own shear. It is kept only
 * within the liquid: at the surface a little water that enters a cell sets the velocity of all the
 * air in it, and that velocity plus a slope would grow at every step. */
#ifndef SW_WALL_GHOSTS_H
#define SW_WALL_GHOSTS_H

#include "flow/state.h"

void sw_add_ghost_velocities(sw_flow *flow);

/* How far a stencil is within the liquid, by the least F of its cells: 0 at a half, and 1 if full.
 */
static inline sw_real sw_submergence(sw_real least)
{
    return sw_clamp(2 * least - 1, 0, 1);
}

/* How far ghost values can stand in for fluid round a cell, from 0 to 1: wholly, unless the cell is
 * so long that the wall crosses many of its neighbours' widths within it. */
sw_real sw_ghost_blending(const sw_block *block, const int index[3]);

#endif
