#include "run/settle.h"

#include <stdlib.h>

#include "base/report.h"
#include "body/balance.h"

/* A quasi-static hull moves once in this many lengths of travel; the flow under it adjusts in less.
 * All the constants in this file were chosen by trial. */
static const double MOVE_EVERY = 0.3;

/* In tolerances of the balance: a move that restarts the average, and the least worth making. */
static const double LARGE_MOVE = 3, LEAST_MOVE = 0.6;

/* On a coarse grid each move disturbs the loads enough to call for another. So a hull that still
 * moves after this many lengths, and as many periods, makes only a share of each move. */
static const double HUNTING_AFTER = 3, HUNTING_SHARE = 0.25;

/* A run that has not settled stops after this many lengths of travel, or periods of a seaway. */
static const double MOST_TRAVEL = 16, MOST_PERIODS = 40;

/* Selective frequency damping begins after DAMP_AFTER lengths of travel, when the bow's first wave
 * has passed the stern. Its filter width is over 1 / omega of the start's oscillation, and its rate
 * over omega; more would only slow the flow. The oscillation is gone after DAMPED_PERIODS. */
static const double DAMP_AFTER = 1, FILTER_WIDTH = 2, DAMPING_RATE = 1, DAMPED_PERIODS = 3;

static double move_interval(const sw_physics *physics)
{
    return MOVE_EVERY / fmax(physics->stream, 1);
}

double sw_first_move(const sw_flow *flow)
{
    const double every = move_interval(&flow->physics);
    return every *
           fmax(floor(flow->time / every) + 1, ceil(flow->physics.ramp_time / every - 1e-9) + 1);
}

/* The simulated time, over L/U, that the run has spent on this grid. */
static double time_spent(const sw_state *state)
{
    return state->flow.time - state->taken_over_at;
}

static bool has_given_up(const sw_state *state)
{
    return time_spent(state) * state->flow.physics.stream > MOST_TRAVEL;
}

static bool is_hunting(const sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double crossing = 1 / flow->physics.stream;
    return time_spent(state) >
           HUNTING_AFTER * (crossing + fmax(sw_startup_period(&flow->physics), crossing));
}

static void average_from(sw_schedule *schedule, sw_state *state, double time)
{
    sw_schedule_average(schedule, state, time);
    sw_average_restart(&state->average, &state->flow.block, time);
}

/* Each past step gives an estimate of the balance: its attitude plus its imbalance. Their mean over
 * a period, or as much of one as the flow has had, smooths over the start's oscillation. */
static sw_attitude imbalance(const sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double every = move_interval(&flow->physics), spent = time_spent(state);
    const double span = flow->physics.stream > 0
                            ? fmin(fmax(spent / 2, spent - flow->physics.ramp_time - every),
                                   sw_startup_period(&flow->physics))
                            : every;
    return sw_imbalance(&state->body, &flow->physics,
                        sw_history_mean(&state->body.history, flow->time - span, flow->time));
}

static bool move(sw_schedule *schedule, sw_state *state)
{
    sw_flow *flow = &state->flow;
    const double every = move_interval(&flow->physics);
    const sw_attitude change = imbalance(state);
    if (isnan(change.sinkage))
        return sw_fall_short(
            "at t = %g the hull has sunk or left the water; check --displacement and --cog",
            flow->time);
    /* The average waits for a hull that is still on its way. */
    const double size = sw_change_size(&state->body, change), next = flow->time + 1.5 * every;
    if (sw_is_self_timed(schedule) && state->average.from < next && size > LARGE_MOVE &&
        !has_given_up(state))
        average_from(schedule, state, next);
    const double share = is_hunting(state) ? HUNTING_SHARE : 1;
    if (size > LEAST_MOVE) {
        sw_step_toward_balance(&state->body, flow,
                               (sw_attitude){share * change.sinkage, share * change.trim});
        if (!(flow->time > state->average.from)) /* the filtered velocity no longer fits */
            state->average.velocity_time = 0;
    }
    return true;
}

static bool is_due_to_move(const sw_schedule *schedule, const sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double every = move_interval(&flow->physics);
    return sw_is_quasi_static(&state->body.numbers) &&
           time_spent(state) >= flow->physics.ramp_time + every &&
           (sw_is_self_timed(schedule) || !(flow->time > state->average.from)) &&
           floor(flow->time / every) > floor((flow->time - flow->previous_dt) / every);
}

static void give_up(const sw_flow *flow, char *reason)
{
    sw_warn("not settled by t = %.3g: %s; go on with --until and --average-from", flow->time,
            reason);
    free(reason);
}

static void judge_seaway(sw_schedule *schedule, sw_state *state)
{
    const sw_seaway seaway = sw_state_seaway(state);
    const double period = sw_seaway_period(&seaway), time = state->flow.time;
    if (state->body.history.count == 0)
        return;
    const sw_response response = sw_response_of(&seaway, state->average.from);
    if (sw_response_is_settled(&seaway, &response))
        sw_note("settled, over %.0f periods of %.4g", (time - response.from) / period, period);
    else if (time - state->body.history.items->time < MOST_PERIODS * period)
        average_from(schedule, state, time);
    else
        give_up(&state->flow, sw_describe_response(&seaway, &response));
}

static bool judge(sw_schedule *schedule, sw_state *state)
{
    const sw_flow *flow = &state->flow;
    if (sw_has_period(state)) {
        judge_seaway(schedule, state);
        return true;
    }
    const sw_verdict verdict = sw_judge(&state->body, &flow->physics, state->average.from);
    if (verdict.fault) /* it has a warning of its own */
        return true;
    if (sw_is_settled(&verdict)) {
        sw_note("settled, with fx %.4g +- %.1g", verdict.steady.mean.force.e[SW_X],
                verdict.steady.scatter);
    } else if (has_given_up(state)) {
        give_up(flow, sw_describe_verdict(&verdict));
    } else {
        average_from(schedule, state, flow->time);
        return verdict.is_balanced || move(schedule, state);
    }
    return true;
}

void sw_damp_startup(sw_state *state)
{
    sw_flow *flow = &state->flow;
    const double frequency = 2 * SW_PI / sw_startup_period(&flow->physics);
    if (!sw_is_double_body(&flow->physics) && flow->time * flow->physics.stream > DAMP_AFTER)
        sw_average_damp(&state->average, flow, FILTER_WIDTH / frequency, DAMPING_RATE * frequency);
}

bool sw_settle(sw_schedule *schedule, sw_state *state)
{
    if (schedule->is_settling && sw_schedule_has_ended(schedule, state->flow.time))
        return judge(schedule, state);
    return !is_due_to_move(schedule, state) || move(schedule, state);
}

bool sw_is_ready_to_hand_over(const sw_state *state)
{
    const sw_physics *physics = &state->flow.physics;
    const double least =
        state->taken_over_at > 0
            ? fmax(SW_SETTLING_TRAVEL / physics->stream, sw_startup_period(physics))
            : SW_SETTLING_TRAVEL / physics->stream + DAMPED_PERIODS * sw_startup_period(physics);
    return time_spent(state) >= least &&
           (!sw_is_quasi_static(&state->body.numbers) || time_spent(state) > 2 * least ||
            sw_change_size(&state->body, imbalance(state)) < LARGE_MOVE / 2);
}

void sw_wind_clock_back(sw_state *state)
{
    sw_flow *flow = &state->flow;
    const double every = move_interval(&flow->physics);
    flow->time -= every * fmax(0, floor((flow->time - flow->physics.ramp_time) / every) - 1);
    state->taken_over_at = flow->time;
}
