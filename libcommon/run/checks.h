/* Checks before a run starts. All are collective. */
#ifndef SW_RUN_CHECKS_H
#define SW_RUN_CHECKS_H

#include "run/schedule.h"

/* Options that contradict each other or are out of range, and an output that cannot be written. */
bool sw_check_run_options(const sw_run_options *options);

/* Whether the case fits in memory, and its output on the disk, before any field is read. */
bool sw_check_room(const sw_run_options *options, const sw_case *file);

/* Refuses options that are impossible for this case, or can take no effect on it. */
bool sw_check_fit(const sw_schedule *schedule, const sw_state *state, const sw_case *file);

#endif
