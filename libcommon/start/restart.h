/* All that a run carries, to and from a case file on the same grid or another. Every file written
 * is a restart file. All calls are collective. */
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

/* What is given replaces what the file holds. The file must outlive the state. Destroy the state
 * whether or not this succeeds. */
bool sw_restart_read(sw_state *state, const sw_case *file, const sw_setup *given);
void sw_state_destroy(sw_state *state);

/* A ship like `model`, with its physics and methods, on a grid that must outlive it. Its hull comes
 * from the case that the model was read from. It has no flow yet. Destroy it whether or not this
 * succeeds. */
bool sw_state_like(sw_state *state, const sw_state *model, const sw_case *source,
                   const sw_grid *grid);

/* Replaces the flow, the boundary layer, the clock and a free hull's attitude with those of a case
 * on any grid. */
bool sw_state_take_over(sw_state *state, const sw_case *file);
bool sw_state_take_over_file(sw_state *state, const char *path);

/* Writes the state on its whole `grid`. The file also gets all else that `source` holds, and
 * `coarse` as a group within it; either may be NULL. */
bool sw_restart_write(const sw_state *state, const sw_grid *grid, const sw_case *source,
                      const sw_case *coarse, const char *path);

#endif
