/* The phases of a run on one grid: the numerics of each, and when it ends. */
#ifndef SW_RUN_PHASES_H
#define SW_RUN_PHASES_H

#include "run/schedule.h"

typedef struct {
    const sw_numerics *numerics; /* NULL ends a table */
    bool is_damped;              /* by selective frequency damping */
    /* Whether it is over, before the schedule is; NULL if it lasts to the end. Collective. */
    bool (*has_ended)(const sw_state *state);
} sw_phase;

enum { SW_MOST_PHASES = 3 };

typedef struct {
    sw_phase items[SW_MOST_PHASES + 1];
} sw_phases;

/* On the case's own grid. */
sw_phases sw_phases_of(const sw_schedule *schedule, const sw_state *state);

/* On one of the coarser grids of a sequence. */
sw_phases sw_coarse_phases(void);

/* The first that has not ended, or NULL. It follows from the state alone, so a restart finds it.
 * Collective. */
const sw_phase *sw_current_phase(const sw_phases *phases, const sw_state *state);

/* The phase's numerics, as this flow and the options adjust them. */
sw_numerics sw_numerics_of(const sw_phase *phase, const sw_flow *flow,
                           const sw_run_options *options);

#endif
