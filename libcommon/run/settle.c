#include "run/settle.h"

#include "base/report.h"

/* A free hull moves once in this many lengths of travel. The flow under it adjusts in less. */
static const double MOVE_EVERY = 0.3;

/* Settled: the drag's scatter is under a share of it, or under 1% of a model's friction ... */
static const double SCATTER_SHARE = 0.02, NEGLIGIBLE_CP = 3e-5;
/* ... and a free hull is this near its balance: by a share, or else in ship lengths and degrees. */
static const double ATTITUDE_SHARE = 0.05, SINKAGE_TOLERANCE = 1e-4, TRIM_TOLERANCE = 0.015;

/* Lengths of travel after which a run that has not settled gives up. */
static const double MOST_TRAVEL = 12;

static bool move(sw_state *state, sw_attitude change)
{
    if (isnan(change.sinkage))
        return sw_fall_short(
            "at t = %g the hull has sunk or left the water; check --displacement and --cog",
            state->flow.time);
    sw_ship_move(&state->ship, &state->flow, change);
    return true;
}

static bool move_if_due(sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double every = MOVE_EVERY / fmax(flow->physics.stream, 1);
    const bool is_due = floor(flow->time / every) > floor((flow->time - flow->previous_dt) / every);
    if (!is_due || flow->time < flow->physics.ramp_time + every || flow->time > state->average.from)
        return true;
    /* Each past step says where the balance lies: at its attitude plus its imbalance. Their mean
     * over the later half of the run, or a period, smooths over the start's oscillation. */
    const double span =
        flow->physics.stream > 0 ? fmin(flow->time / 2, sw_startup_period(&flow->physics)) : every;
    const sw_record mean = sw_history_mean(&state->ship.history, flow->time - span, flow->time);
    const sw_attitude off = sw_ship_imbalance(&state->ship, flow, mean.load);
    return move(state, (sw_attitude){mean.sinkage + off.sinkage - state->ship.numbers.hull_sinkage,
                                     mean.trim + off.trim - state->ship.numbers.hull_trim});
}

static bool judge(sw_schedule *schedule, sw_state *state, bool is_free)
{
    sw_flow *flow = &state->flow;
    const sw_steady_load steady =
        sw_history_steady(&state->ship.history, &flow->physics, state->average.from);
    const sw_attitude off =
        is_free ? sw_ship_imbalance(&state->ship, flow, steady.mean) : (sw_attitude){0, 0};
    const double head =
        flow->physics.stream * flow->physics.stream / 2 * state->ship.numbers.hull_wetted_area;
    const double cp = steady.mean.force.e[SW_X] / head, scatter = steady.scatter / head;
    const bool balanced =
        fabs(off.sinkage) <
            fmax(SINKAGE_TOLERANCE, ATTITUDE_SHARE * fabs(state->ship.numbers.hull_sinkage)) &&
        fabs(off.trim) < fmax(TRIM_TOLERANCE, ATTITUDE_SHARE * fabs(state->ship.numbers.hull_trim));
    if (balanced && !(scatter > fmax(SCATTER_SHARE * fabs(cp), NEGLIGIBLE_CP))) {
        sw_note("settled, with cp %.4g +- %.1g", cp, scatter);
        return true;
    }
    if (flow->time * flow->physics.stream > MOST_TRAVEL) {
        sw_warn(
            "not settled by t = %.3g: cp is %.4g +- %.1g%s; go on with --until and --average-from",
            flow->time, cp, scatter, balanced ? "" : ", and the hull is out of balance");
        return true;
    }
    schedule->end_time = flow->time + schedule->average_span;
    sw_average_restart(&state->average, &flow->block, flow->time);
    return balanced || move(state, off);
}

bool sw_settle(sw_schedule *schedule, sw_state *state)
{
    const bool is_free = state->ship.numbers.ship_is_free == 1;
    if (schedule->average_span > 0 && sw_schedule_has_ended(schedule, state->flow.time))
        return judge(schedule, state, is_free);
    return !is_free || move_if_due(state);
}
