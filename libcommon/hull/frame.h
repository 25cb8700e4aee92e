/* Noticing, by its shape, a hull that was not drawn in the frame that we take it to be in. */
#ifndef SW_HULL_FRAME_H
#define SW_HULL_FRAME_H

#include "hull/hull.h"

/* Gives a warning for each thing that looks wrong and that the user did not state, with the option
 * that mends it. The hull has been read, and not yet placed. Nothing is changed. */
void sw_hull_check_frame(const sw_hull *hull);

/* One of those things, as an answer. */
bool sw_hull_looks_stern_first(const sw_hull *hull);

/* Gives a warning if --length or --fp leaves a placed hull nowhere near 0 < x < 1. */
void sw_hull_check_scale(const sw_hull *hull);

#endif
