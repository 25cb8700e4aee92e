/* The wall clock and signals, which call for checkpoints and for an early end. */
#ifndef SW_RUN_WATCH_H
#define SW_RUN_WATCH_H

#include "run/options.h"

/* Starts the clock, and catches the signals. While the input is still awaited from a pipe, those
 * that end a program do so as usual, until sw_watch_listen. */
void sw_watch_start(const sw_run_options *options);
void sw_watch_listen(void);

typedef struct {
    const char *stop; /* "by SIGTERM" or the like; NULL to go on */
    bool checkpoint;
} sw_call;

/* Whether any rank has had a signal, or run out of time. `last_saved` is on sw_clock.
 * Collective. */
sw_call sw_watch_poll(const sw_run_options *options, double last_saved);

/* Gives every rank the first one's call. Collective. */
void sw_watch_share(sw_call *call);

#endif
