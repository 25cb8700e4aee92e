/* What a site reads of the flow over it. */
#ifndef SW_WALL_SAMPLING_H
#define SW_WALL_SAMPLING_H

#include "wall/points.h"

/* Sets its speed, direction, gradients and profile. False, with a speed of zero, if it is dry or
 * the water there is still. */
bool sw_sample_flow(const sw_wall_model *model, const sw_wall_fluid *fluid, sw_wall_point *point);

#endif
