/* A run from end to end: when to stop, what to average, and what to write and say on the way. */
#ifndef SW_RUN_RUN_H
#define SW_RUN_RUN_H

#include "start/restart.h"

/* A number that was not given is NAN, and `steps` is -1. */
typedef struct {
    const char *input, *output, *log;
    double until, dt, cfl, tolerance, average_from, snapshot_every;
    double checkpoint_every, wall_time; /* in seconds */
    int steps;
    sw_overrides given;
} sw_run_options;

/* Collective over all the ranks that were launched. Call sw_watch_start first. */
bool sw_run(const sw_run_options *options);

#endif
