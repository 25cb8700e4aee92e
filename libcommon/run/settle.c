#include "run/settle.h"

#include "base/report.h"

/* A free hull moves once in this many lengths of travel, by this share of its imbalance. The flow
 * under it adjusts in less, and the share smooths over the start's oscillation. */
static const double MOVE_EVERY = 0.3, MOVE_SHARE = 0.7;

/* Settled: the drag's scatter is under a share of it, or too small to matter beside friction ... */
static const double SCATTER_SHARE = 0.02, NEGLIGIBLE_CP = 2e-5;
/* ... and a free hull is within these of its balance: ship lengths, and degrees. */
static const double SINKAGE_TOLERANCE = 1e-4, TRIM_TOLERANCE = 0.015;

/* Lengths of travel after which a run that has not settled gives up. */
static const double MOST_TRAVEL = 12;

static bool move(sw_state *state, sw_attitude change, double share)
{
    if (isnan(change.sinkage))
        return sw_fall_short(
            "at t = %g the hull has sunk or left the water; check --displacement and --cog",
            state->flow.time);
    sw_ship_move(&state->ship, &state->flow,
                 (sw_attitude){share * change.sinkage, share * change.trim});
    return true;
}

static bool move_if_due(sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const double every = MOVE_EVERY / fmax(flow->physics.stream, 1);
    const bool is_due = floor(flow->time / every) > floor((flow->time - flow->previous_dt) / every);
    if (!is_due || flow->time < flow->physics.ramp_time + every || flow->time > state->average.from)
        return true;
    const sw_load load = sw_history_mean(&state->ship.history, flow->time - every, flow->time);
    return move(state, sw_ship_imbalance(&state->ship, flow, load), MOVE_SHARE);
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
    const bool balanced = fabs(off.sinkage) < SINKAGE_TOLERANCE && fabs(off.trim) < TRIM_TOLERANCE;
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
    schedule->end_time += flow->time - state->average.from;
    sw_average_restart(&state->average, &flow->block, flow->time);
    return balanced || move(state, off, 1);
}

bool sw_settle(sw_schedule *schedule, sw_state *state)
{
    const bool is_free = state->ship.numbers.ship_is_free == 1;
    if (schedule->stops_by_itself && state->flow.time >= schedule->end_time)
        return judge(schedule, state, is_free);
    return !is_free || move_if_due(state);
}
