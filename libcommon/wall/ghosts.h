/* Ghost values of the velocity within the hull, so that stencils beside it need no special cases.
 *
 * They keep the velocity's slope, as a constant would be a first-order slip layer. The slope is
 * limited by the next one out, or the overshoot at a sharp edge would grow; and by that of a flow
 * without vorticity, or shear in what flows out of a ghost would grow. It is kept only within the
 * liquid: at the surface a little water that enters a cell sets the velocity of all the air in it,
 * and that velocity plus a slope would grow at every step. */
#ifndef SW_WALL_GHOSTS_H
#define SW_WALL_GHOSTS_H

#include "flow/state.h"

void sw_add_ghost_velocities(sw_flow *flow);

/* How far a stencil is in the liquid, by its least F: 0 up to 1/2, and 1 if full (by trial). */
static inline sw_real sw_submergence(sw_real least)
{
    return sw_clamp(2 * least - 1, 0, 1);
}

/* The blending factor of the ghost values round a cell. It is 1, and falls to 0 in a cell so long
 * that the wall crosses many of its neighbours' widths within it. */
sw_real sw_ghost_blending(const sw_block *block, const int index[3]);

#endif
