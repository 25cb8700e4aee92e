#include "run/periods.h"

#include <stdlib.h>

#include "base/report.h"
#include "sea/pace.h"

/* The hull's own swing dies away in a few periods, and her steady waves need so many lengths. */
static const double STARTING_PERIODS = 3, STARTING_TRAVEL = 1.6;

static const double LEAST_PERIODS = 2, MOST_PERIODS = 40;

static double period_of(const sw_state *state)
{
    const sw_seaway seaway = sw_state_seaway(state);
    return sw_seaway_period(&seaway);
}

bool sw_check_period(const sw_state *state)
{
    const sw_sea *sea = &state->flow.sea;
    if (sea->count > 0 && sw_is_forced(&state->body.numbers))
        return sw_fail("a hull that is forced in waves has two periods; give --until");
    return !sw_keeps_pace(sea, state->flow.physics.stream) ||
           sw_fail("the ship all but keeps pace with the waves, so her response would not repeat; "
                   "give --until");
}

/* With no hull, the waves that were made on the beach must have crossed the domain. */
double sw_seaway_start(const sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double stream = flow->physics.stream, began = fmax(flow->time, flow->physics.ramp_time);
    if (!flow->cut.has_hull)
        return began +
               sw_axis_length(&flow->block.grid->axis[SW_X]) / (flow->sea.group_speed + stream);
    return began + fmax((STARTING_PERIODS + (stream == 0)) * period_of(state),
                        stream > 0 ? STARTING_TRAVEL / stream : 0);
}

/* The start's oscillation would show in the mean drag, so the span is as near its period as can be.
 */
double sw_seaway_span(const sw_state *state)
{
    const sw_seaway seaway = sw_state_seaway(state);
    const double period = period_of(state), ringing = sw_startup_period(seaway.physics);
    if (sw_is_irregular(&seaway))
        return SW_SEA_ENCOUNTERS * period;
    return period * fmax(LEAST_PERIODS, state->flow.sea.count > 0 && isfinite(ringing)
                                            ? round(ringing / period)
                                            : 0);
}

bool sw_seaway_has_settled(const sw_state *state)
{
    const sw_seaway seaway = sw_state_seaway(state);
    if (state->body.history.count == 0)
        return true;
    const sw_response response = sw_response_of(&seaway, state->average.from);
    if (sw_response_is_settled(&seaway, &response)) {
        sw_note("settled, over %.0f periods of %.4g",
                (state->flow.time - response.from) / period_of(state), period_of(state));
        return true;
    }
    if (state->flow.time - state->body.history.items->time < MOST_PERIODS * period_of(state))
        return false;
    char *doubt = sw_describe_response(&seaway, &response);
    sw_warn("not settled by t = %.3g: %s; go on with --until and --average-from", state->flow.time,
            doubt);
    free(doubt);
    return true;
}
