/* What a run reports: the progress line, the log of steps and the closing summary. */
#ifndef SW_RUN_MONITOR_H
#define SW_RUN_MONITOR_H

#include <stdio.h>

#include "grid/team.h"
#include "run/schedule.h"

/* The log grows row by row, so that it can be watched, and outlives a killed run. */
typedef struct {
    const char *path; /* NULL if there is no log */
    FILE *stream;     /* on the first rank */
    int error;        /* of the first write that failed */
} sw_log;

typedef struct {
    const sw_schedule *schedule;
    sw_log log;
    long steps, iterations, most_iterations;
    sw_traffic first_traffic;                        /* when the first step ended */
    double began, first_step_ended, last_step_ended; /* on the wall clock */
} sw_monitor;

/* A log that holds the rows up to this step and time keeps them. All calls are collective. */
bool sw_monitor_begin(sw_monitor *monitor, const sw_schedule *schedule, const sw_flow *flow,
                      long steps, double time);
void sw_monitor_step(sw_monitor *monitor, const sw_flow *flow, const sw_timestep *step,
                     bool is_coarse);
void sw_monitor_summarise(const sw_monitor *monitor, const sw_flow *flow, double first_volume);
bool sw_monitor_end(sw_monitor *monitor);

#endif
