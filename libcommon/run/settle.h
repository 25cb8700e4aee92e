/* Bringing a ship to its steady state: moving a free hull, and judging when the averages have
 * settled. */
#ifndef SW_RUN_SETTLE_H
#define SW_RUN_SETTLE_H

#include "run/schedule.h"

/* Follows every step. It moves a free hull at intervals. At the end of a run that stops by itself,
 * it starts another average if the last has not settled. Collective. */
bool sw_settle(sw_schedule *schedule, sw_state *state);

/* Selective frequency damping of the oscillation that the start leaves. It follows a step. */
void sw_damp_startup(sw_state *state);

/* The earliest time at which a free hull would next move. */
double sw_first_move(const sw_flow *flow);

/* Whether the flow on a coarse grid is steady enough to start the next grid from. */
bool sw_is_ready_to_hand_over(const sw_state *state);

/* Takes most of the coarser grids' time off the clock, so that a run ends no later than one from
 * rest would, and a script can go on from it with --until. */
void sw_wind_clock_back(sw_state *state);

#endif
