/* A run from end to end: when to stop, what to average, and what to write and say on the way. */
#ifndef SW_RUN_LOOP_H
#define SW_RUN_LOOP_H

#include "run/options.h"

/* Collective over all the ranks that were launched. Call sw_watch_start first. */
bool sw_run_to_end(const sw_run_options *options);

#endif
