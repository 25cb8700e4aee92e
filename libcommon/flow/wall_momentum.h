/* Transport of momentum on the faces that the wall touches, and the force that goes with it.
 *
 * Within the liquid a cut cell's momentum moves as a whole cell's, with the velocity extended into
 * the hull. That loses far less head than weighting each flux by its open area would. But the hull
 * holds no water, so at the surface and in the air only what crosses the open part of a face
 * counts, as it does for F. Otherwise water that is not there sets the speed of the air. Very long
 * cells are treated so too, as the extension is unstable in them.
 *
 * Neither form conserves momentum at the wall. What the open faces bring to these control volumes,
 * less what they keep, has gone into the hull, and is part of its load. */
#ifndef SW_FLOW_WALL_MOMENTUM_H
#define SW_FLOW_WALL_MOMENTUM_H

#include "flow/masses.h"
#include "flow/state.h"

/* Before the sweeps: extends the velocity into the hull. Collective. */
void sw_wall_momentum_begin(sw_flow *flow);

/* Finds the new velocity of those among a tile's `faces`, and holds it until the sweep is over. */
void sw_wall_momentum_sweep(sw_flow *flow, int axis, int component, sw_box faces,
                            const sw_masses *m);
void sw_wall_momentum_store(sw_flow *flow);

/* Once the surface is up to date: finishes the narrow gaps, and sets each face's force on the hull.
 */
void sw_wall_momentum_end(sw_flow *flow, double dt);

#endif
