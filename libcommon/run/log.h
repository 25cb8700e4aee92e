/* The log of steps. It grows row by row, so that it can be watched, and outlives a killed run. */
#ifndef SW_RUN_LOG_H
#define SW_RUN_LOG_H

#include <stdio.h>

#include "flow/timestep.h"

typedef struct {
    const char *path; /* NULL if there is no log */
    FILE *stream;     /* on the first rank */
    int error;        /* of the first write that failed */
} sw_log;

/* If the file holds the steps that led to this flow, those are kept. All three are collective. */
bool sw_log_open(sw_log *log, const char *path, long steps, double time);
void sw_log_step(sw_log *log, const sw_flow *flow, const sw_timestep *step, double seconds);
bool sw_log_close(sw_log *log);

#endif
