/* Filling the ghosts of a multigrid level. A sweep changes one colour, so only that one is sent. */
#ifndef SW_PRESSURE_EXCHANGE_H
#define SW_PRESSURE_EXCHANGE_H

#include "pressure/level.h"

void sw_level_plan_exchange(sw_level *level);
void sw_level_end_exchange(sw_level *level);

/* Fills the ghosts that have a neighbour. The others stay zero. Collective. */
void sw_level_exchange(const sw_level *level, sw_real *array, int colour);

#endif
