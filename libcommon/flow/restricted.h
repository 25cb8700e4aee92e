/* What the depth and the width of the water do to a ship's approach to a steady flow. */
#ifndef SW_FLOW_RESTRICTED_H
#define SW_FLOW_RESTRICTED_H

#include "flow/physics.h"

/* The period, over L/U, of the oscillation that the start leaves: that of the waves whose energy
 * keeps pace with the ship. It is 8 pi U / g in deep water (Wehausen 1964), and longer in shallow.
 * A double body, a fast hull and one near the critical speed have none that a run could span; a
 * ship length of travel then stands in for it. Infinite without a stream or gravity. */
double sw_startup_period(const sw_physics *physics);

/* U / sqrt(g h); NAN in deep water. */
double sw_depth_froude(const sw_physics *physics);

/* Whether the speed is so near that of the longest waves that the flow does not become steady.
 * `section` is the area of the hull's largest section, over L^2. */
bool sw_is_transcritical(const sw_physics *physics, double section);

#endif
