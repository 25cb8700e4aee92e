/* When a run ends, and how long each step is. */
#ifndef SW_RUN_SCHEDULE_H
#define SW_RUN_SCHEDULE_H

#include "flow/timestep.h"
#include "run/options.h"

/* Ship lengths of travel before a ship's waves are averaged. Their energy falls astern at half the
 * ship's speed, so by then the pattern is complete to well past the stern. Chosen by trial. */
static const double SW_SETTLING_TRAVEL = 2.5;

typedef struct {
    const sw_run_options *options;
    double end_time; /* infinite if the steps alone end the run */
    long end_step;
    bool is_settling; /* the run ends with the first average that has settled */
} sw_schedule;

/* Also starts a new average, if the options or a ship's default run call for one. Collective. */
bool sw_schedule_plan(sw_schedule *schedule, const sw_run_options *options, sw_state *state);

/* Whether the run chooses its own average too, and so need not be time-accurate. */
static inline bool sw_is_self_timed(const sw_schedule *schedule)
{
    return schedule->is_settling && isnan(schedule->options->average_from);
}

/* Whether only the steady flow matters: the run is self-timed, in calm water, and no option asks
 * for its time history. */
static inline bool sw_wants_steady_flow_only(const sw_schedule *schedule, const sw_flow *flow)
{
    return sw_is_self_timed(schedule) && isnan(schedule->options->dt) &&
           isnan(schedule->options->snapshot_every) && flow->sea.count == 0 && !flow->cut.is_moving;
}

static inline bool sw_has_period(const sw_state *state)
{
    return state->flow.sea.count > 0 || sw_is_forced(&state->body.numbers);
}

/* Makes the run end with an average that begins at this time. */
void sw_schedule_average(sw_schedule *schedule, const sw_state *state, double from);

bool sw_schedule_has_ended(const sw_schedule *schedule, double time);
bool sw_schedule_done(const sw_schedule *schedule, const sw_flow *flow);

/* Turns the stable step into the next one, which lands on the end and on each snapshot. */
bool sw_schedule_step(const sw_schedule *schedule, const sw_flow *flow, sw_timestep *step);

/* The time, or the end that it misses only by rounding. */
double sw_schedule_snap(const sw_schedule *schedule, double time);

/* The number of the snapshot due at this time, or -1. */
long sw_schedule_snapshot(const sw_schedule *schedule, double time);

#endif
