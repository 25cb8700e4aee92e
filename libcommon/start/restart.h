/* All that a run carries, to and from a case file. Every file written is a restart file. */
#ifndef SW_START_RESTART_H
#define SW_START_RESTART_H

#include "body/response.h"
#include "flow/average.h"
#include "start/setup.h"

typedef struct {
    sw_flow flow;
    sw_average average;
    sw_body body;
    double taken_over_at; /* the time at which it came from a coarser grid; or 0 */
    bool is_unfinished;   /* its run has not reached its end */
} sw_state;

static inline sw_seaway sw_state_seaway(const sw_state *state)
{
    return (sw_seaway){&state->body, &state->flow.physics, &state->flow.sea};
}

/* What is given replaces what the file holds. The file must outlive the state. Destroy that whether
 * or not this succeeds. Collective. */
bool sw_restart_read(sw_state *state, const sw_case *file, const sw_setup *given);
void sw_state_destroy(sw_state *state);

/* Writes the state, with all that `source` holds besides; and with `coarse`, unless that is NULL,
 * as a group within it. Collective. */
bool sw_restart_write(const sw_state *state, const sw_case *source, const sw_case *coarse,
                      const char *path);

/* The same for a state on a grid of its own. */
bool sw_restart_write_alone(const sw_state *state, const sw_grid *grid, const char *path);

#endif
