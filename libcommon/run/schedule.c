#include "run/schedule.h"

#include <limits.h>

#include "base/error.h"
#include "base/report.h"
#include "sea/pace.h"

/* The least travel before the average, for a flow from sw-init --from or a hull just released.
 * Travel is in ship lengths, and the spans in this file were chosen by trial. */
static const double ADJUSTING_TRAVEL = 1;

/* An average spans one length at least, and LATE_AVERAGE after LATE_TRAVEL without settling. */
static const double LATE_TRAVEL = 6, LATE_AVERAGE = 3;

/* After grid sequencing, the short waves that the coarser grid lacked need FLUSHING_TRAVEL to reach
 * well astern. Averages then span FIRST_AVERAGE, and SHORT_AVERAGE until SHORT_UNTIL. */
static const double FLUSHING_TRAVEL = 1.75, FIRST_AVERAGE = 0.25, SHORT_AVERAGE = 0.5,
                    SHORT_UNTIL = 4;

/* The stream starts from rest, where no speed limits the step. */
enum { LEAST_RAMP_STEPS = 20 };

/* Times closer than this share of their size are the same time. */
static const double SAME_TIME = 1e-10;

/* A run that would need more steps than this was asked for by mistake. */
static const double MOST_STEPS = 1e9;
static const double MOST_SNAPSHOTS = 1e5;

/* A step this many times longer or shorter than the stable one was not meant. */
static const double ABSURD_STEP = 1e6;

/* The hull's free oscillation decays in so many periods; its steady waves need so much travel. */
static const double STARTING_PERIODS = 3, STARTING_TRAVEL = 1.6;

static const double LEAST_PERIODS = 2;

static double period_of(const sw_state *state)
{
    const sw_seaway seaway = sw_state_seaway(state);
    return sw_seaway_period(&seaway);
}

static bool check_period(const sw_state *state)
{
    const sw_sea *sea = &state->flow.sea;
    if (sea->count > 0 && sw_is_forced(&state->body.numbers))
        return sw_fail("a hull that is forced in waves has two periods; give --until");
    return !sw_keeps_pace(sea, state->flow.physics.stream) ||
           sw_fail("the ship all but keeps pace with the waves, so her response would not repeat; "
                   "give --until");
}

/* When the start has died away. With no hull, the incoming waves must have crossed the domain. */
static double seaway_start(const sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double stream = flow->physics.stream, began = fmax(flow->time, flow->physics.ramp_time);
    if (!flow->cut.has_hull)
        return began +
               sw_axis_length(&flow->block.grid->axis[SW_X]) / (flow->sea.group_speed + stream);
    return began + fmax((STARTING_PERIODS + (stream == 0)) * period_of(state),
                        stream > 0 ? STARTING_TRAVEL / stream : 0);
}

/* Whole periods of encounter, as near as can be to one of the start's oscillation in the drag. */
static double seaway_span(const sw_state *state)
{
    const sw_seaway seaway = sw_state_seaway(state);
    const double period = period_of(state), startup = sw_startup_period(seaway.physics);
    if (sw_is_irregular(&seaway))
        return SW_SEA_ENCOUNTERS * period;
    return period * fmax(LEAST_PERIODS, state->flow.sea.count > 0 && isfinite(startup)
                                            ? round(startup / period)
                                            : 0);
}

static bool same_time(double a, double b)
{
    return fabs(a - b) <= SAME_TIME * fabs(a);
}

/* For a time that the user gave, which may be the case's own as sw-probe prints it, to ten digits.
 */
static bool is_past(double time, const sw_flow *flow)
{
    return time < flow->time * (1 - 1e-9);
}

bool sw_schedule_has_ended(const sw_schedule *schedule, double time)
{
    return time >= schedule->end_time || same_time(time, schedule->end_time);
}

/* A start from rest leaves an oscillation, whose period an average must span whole. One from a
 * coarser grid leaves next to none. */
void sw_schedule_average(sw_schedule *schedule, const sw_state *state, double from)
{
    const sw_physics *physics = &state->flow.physics;
    const double period = sw_startup_period(physics);
    const double travelled = (from - state->taken_over_at) * physics->stream;
    const double travel = travelled > LATE_TRAVEL ? LATE_AVERAGE : 1;
    const double brief =
        travelled < FLUSHING_TRAVEL + FIRST_AVERAGE / 2 ? FIRST_AVERAGE : SHORT_AVERAGE;
    if (sw_has_period(state))
        schedule->end_time = from + seaway_span(state);
    else if (state->taken_over_at > 0 && !state->flow.cut.is_moving && sw_is_self_timed(schedule) &&
             travelled < SHORT_UNTIL)
        schedule->end_time = from + brief / physics->stream;
    else
        schedule->end_time = from + period * ceil(travel / (physics->stream * period) - SAME_TIME);
}

static bool plan_ship_run(sw_schedule *schedule, const sw_state *state, double *average_from)
{
    const sw_flow *flow = &state->flow;
    const sw_physics *physics = &flow->physics;
    if (sw_has_period(state) && !check_period(state))
        return false;
    /* An average from before the hull was set moving is not of this run. */
    if (state->body.is_new && isnan(schedule->options->average_from))
        *average_from = NAN;
    if (isnan(*average_from) && sw_has_period(state))
        *average_from = seaway_start(state);
    if (!sw_has_period(state) &&
        (!flow->cut.has_hull || physics->stream == 0 || isinf(sw_startup_period(physics))))
        return sw_fail(
            "only a hull in a stream, under gravity or a lid, settles by itself; give --until "
            "or --steps");
    if (isnan(*average_from) && state->taken_over_at > 0)
        *average_from = fmax(flow->time, state->taken_over_at + FLUSHING_TRAVEL / physics->stream);
    if (isnan(*average_from))
        *average_from = fmax(flow->time + (flow->steps == 0 || state->body.is_new
                                               ? ADJUSTING_TRAVEL / physics->stream
                                               : 0),
                             physics->ramp_time / 2 + SW_SETTLING_TRAVEL / physics->stream);
    schedule->is_settling = true;
    sw_schedule_average(schedule, state, *average_from);
    if (sw_schedule_has_ended(schedule, flow->time))
        sw_note("this run has already ended; give --until to go further");
    return true;
}

static bool check_steps(const sw_schedule *schedule, const sw_flow *flow)
{
    const sw_run_options *options = schedule->options;
    const sw_timestep stable = sw_stable_timestep(flow);
    if (options->dt > ABSURD_STEP * stable.calm_dt)
        return sw_fail("--dt %g is far above the stable step, %.3g; give a smaller one, or none",
                       options->dt, stable.calm_dt);
    if (isfinite(stable.dt) && fmin(options->dt, options->snapshot_every) < stable.dt / ABSURD_STEP)
        return sw_fail(
            "--dt or --snapshot-every is far below the stable step, %.3g; give a larger one",
            stable.dt);
    const double dt = isnan(options->dt) ? stable.calm_dt * (isnan(options->cfl) ? 1 : options->cfl)
                                         : options->dt;
    return options->steps >= 0 || !((schedule->end_time - flow->time) / dt > MOST_STEPS) ||
           sw_fail("to reach t = %g in steps of %.3g takes over %g of them; check --until, --dt "
                   "and the physics",
                   schedule->end_time, dt, MOST_STEPS);
}

bool sw_schedule_plan(sw_schedule *schedule, const sw_run_options *options, sw_state *state)
{
    const sw_flow *flow = &state->flow;
    sw_average *average = &state->average;
    *schedule = (sw_schedule){options, isnan(options->until) ? INFINITY : options->until,
                              options->steps < 0 ? LONG_MAX : flow->steps + options->steps, false};
    double from = isnan(options->average_from) ? average->from : options->average_from;
    if (from != average->from && is_past(from, flow))
        return sw_fail("--average-from %g is before the case's time, %g", from, flow->time);
    if (is_past(options->until, flow))
        return sw_fail("--until %g is before the case's time, %g", options->until, flow->time);
    if (options->average_from >= options->until)
        return sw_fail("--average-from must come before --until");
    if (isnan(options->until) && options->steps < 0 && !plan_ship_run(schedule, state, &from))
        return false;
    if (isfinite(schedule->end_time) &&
        schedule->end_time / options->snapshot_every > MOST_SNAPSHOTS)
        return sw_fail("that is over %g snapshots; raise --snapshot-every", MOST_SNAPSHOTS);
    if (!check_steps(schedule, flow))
        return false;
    if (from != average->from)
        sw_average_restart(average, &flow->block, from);
    return true;
}

bool sw_schedule_done(const sw_schedule *schedule, const sw_flow *flow)
{
    return flow->steps >= schedule->end_step || sw_schedule_has_ended(schedule, flow->time);
}

static double next_stop(const sw_schedule *schedule, double time)
{
    const double every = schedule->options->snapshot_every;
    return fmin(schedule->end_time, (floor(time / every * (1 + SAME_TIME)) + 1) * every);
}

bool sw_schedule_step(const sw_schedule *schedule, const sw_flow *flow, sw_timestep *step)
{
    const sw_run_options *options = schedule->options;
    const double left = next_stop(schedule, flow->time) - flow->time;
    if (!isnan(options->dt)) {
        const bool fits =
            left > options->dt || same_time(flow->time + options->dt, flow->time + left);
        step->dt = fits ? options->dt : left;
        step->limit = "fixed";
        return true;
    }

    if (flow->time < flow->physics.ramp_time)
        sw_limit_step(step, flow->physics.ramp_time / LEAST_RAMP_STEPS, "ramp");
    step->dt *= isnan(options->cfl) ? 1 : options->cfl;
    if (isinf(step->dt) && isinf(left))
        return sw_fail("nothing moves or falls, so nothing sets the time step; give --dt");
    if (options->steps < 0 && flow->time >= flow->physics.ramp_time && left / step->dt > MOST_STEPS)
        return sw_fall_short(
            "at t = %g, step %ld: the %s limits the step to %.3g, so the run would never "
            "end; check the speeds in the case",
            flow->time, flow->steps, step->limit, step->dt);
    /* The last few steps before a stop are made equal, so that none is a stub. */
    enum { EVEN_STEPS = 8 };
    if (left < EVEN_STEPS * step->dt)
        step->dt = left / fmax(1, ceil(left / step->dt - SAME_TIME));
    return true;
}

double sw_schedule_snap(const sw_schedule *schedule, double time)
{
    /* With a fixed step the clock keeps its rounding, as in a run that did not end here. */
    return isnan(schedule->options->dt) && same_time(time, schedule->end_time) ? schedule->end_time
                                                                               : time;
}

long sw_schedule_snapshot(const sw_schedule *schedule, double time)
{
    const double every = schedule->options->snapshot_every, number = round(time / every);
    return same_time(time, number * every) ? (long)number : -1;
}
