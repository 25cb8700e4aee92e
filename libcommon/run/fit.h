/* Checking sw-run's options against the case: what is impossible, or can take no effect, is
 * refused. */
#ifndef SW_RUN_FIT_H
#define SW_RUN_FIT_H

#include "run/schedule.h"

/* The schedule has been planned. Collective. */
bool sw_check_fit(const sw_schedule *schedule, const sw_state *state, const sw_case *file);

/* After a run: warns of an average that it turned out not to reach. */
void sw_check_reached(const sw_schedule *schedule, const sw_flow *flow);

#endif
