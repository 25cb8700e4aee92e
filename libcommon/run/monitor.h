/* What a run reports: the progress line and the closing summary. */
#ifndef SW_RUN_MONITOR_H
#define SW_RUN_MONITOR_H

#include "grid/team.h"
#include "run/schedule.h"

typedef struct {
    const sw_schedule *schedule;
    long steps, iterations, most_iterations;
    sw_traffic first_traffic;                        /* when the first step ended */
    double began, first_step_ended, last_step_ended; /* on the wall clock */
} sw_monitor;

/* All three are collective. */
void sw_monitor_begin(sw_monitor *monitor, const sw_schedule *schedule, const sw_flow *flow);
void sw_monitor_step(sw_monitor *monitor, const sw_flow *flow, const sw_timestep *step,
                     bool is_coarse);
void sw_monitor_summarise(const sw_monitor *monitor, const sw_flow *flow, double first_volume);

#endif
