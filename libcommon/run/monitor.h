/* What a run reports: the progress line, the log of steps, and the closing summary. */
#ifndef SW_RUN_MONITOR_H
#define SW_RUN_MONITOR_H

#include "grid/team.h"
#include "io/output.h"
#include "run/schedule.h"

typedef struct {
    const sw_schedule *schedule;
    sw_output log;
    long steps, iterations, most_iterations;
    sw_traffic first_traffic; /* when the first step ended */
    double first_time, first_volume;
    double began, first_step_ended, last_step_ended; /* on the wall clock */
} sw_monitor;

/* All three are collective. Call sw_monitor_end whether or not this succeeds. */
bool sw_monitor_begin(sw_monitor *monitor, const sw_schedule *schedule, const sw_flow *flow);
void sw_monitor_step(sw_monitor *monitor, const sw_flow *flow, const sw_timestep *step);

/* Delivers the log even after a failed run, which it may explain. Returns `ok` if that worked. */
bool sw_monitor_end(sw_monitor *monitor, const sw_flow *flow, bool ok);

#endif
