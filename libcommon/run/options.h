/* What sw-run was asked to do. */
#ifndef SW_RUN_OPTIONS_H
#define SW_RUN_OPTIONS_H

#include "start/restart.h"

/* A number that was not given is NAN, and `steps` is -1. */
typedef struct {
    const char *input, *output, *log;
    double until, dt, cfl, tolerance, average_from, snapshot_every;
    double checkpoint_every, wall_time; /* in seconds */
    int steps;
    sw_setup given;
} sw_run_options;

#endif
