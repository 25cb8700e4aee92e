/* Red-black sweeps on one level. Both calls are collective, and leave the ghosts of x current. */
#ifndef SW_PRESSURE_SMOOTHER_H
#define SW_PRESSURE_SMOOTHER_H

#include "pressure/level.h"

/* Starts from x = 0. It leaves no residual at the black cells, and finds that at the red. */
void sw_smooth_down(sw_level *level);

/* The same sweeps in reverse, so that a cycle is symmetric. It reads only the red cells of x. */
void sw_smooth_up(sw_level *level);

#endif
