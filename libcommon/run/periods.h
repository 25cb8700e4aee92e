/* When a run in waves, or with a forced hull, starts its average and ends. */
#ifndef SW_RUN_PERIODS_H
#define SW_RUN_PERIODS_H

#include "start/restart.h"

/* Refuses a run that would never repeat. */
bool sw_check_period(const sw_state *state);

/* When the start has died away. */
double sw_seaway_start(const sw_state *state);

/* The length of an average: whole periods. */
double sw_seaway_span(const sw_state *state);

/* Whether the run may end: its response repeats, or it has given up. Says which. */
bool sw_seaway_has_settled(const sw_state *state);

static inline bool sw_has_period(const sw_state *state)
{
    return state->flow.sea.count > 0 || sw_is_forced(&state->body.numbers);
}

#endif
