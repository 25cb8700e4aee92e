#include "run/fit.h"

#include "base/report.h"
#include "cut/fractions.h"
#include "grid/team.h"
#include "run/settle.h"

/* Of the hull's whole volume. */
static const double LEAST_DISPLACEMENT = 1e-3;

/* Steps lengthen when the flow slows, though not by this much. */
static const double MOST_LENGTHENING = 2;

static bool check_displacement(double displacement, const sw_case *file)
{
    sw_hull_volume volume;
    sw_case alone = *file;
    alone.is_shared = false;
    if (!sw_fractions_volume(&alone, &volume))
        return false;
    return (displacement < volume.whole && displacement > LEAST_DISPLACEMENT * volume.whole) ||
           sw_fail("--displacement %g would %s the hull, which displaces %.3g now and %.3g up to "
                   "its deck; give a volume over L^3",
                   displacement, displacement < volume.whole ? "not wet" : "sink", volume.displaced,
                   volume.whole);
}

static bool check_ship(const sw_schedule *schedule, const sw_state *state, const sw_case *file)
{
    const sw_run_options *o = schedule->options;
    const sw_body_numbers *given = &o->given.body;
    const sw_bounds hull = sw_mesh_bounds(&state->body.mesh);
    double was_free = 0;
    if (!sw_case_number(file, "ship_is_free", &was_free))
        return false;
    if (given->ship_is_free == 1 && was_free != 1 && o->average_from < sw_first_move(&state->flow))
        return sw_fail("a free hull is held once the average begins, and would first move at t = "
                       "%.3g; give a later --average-from, or drop --free",
                       sw_first_move(&state->flow));
    return sw_check_ship_points(given, &hull) &&
           sw_team_agree(isnan(given->ship_displacement) || sw_team_rank() > 0 ||
                         check_displacement(given->ship_displacement, file));
}

static double latest_end(const sw_schedule *schedule, const sw_flow *flow)
{
    const sw_run_options *o = schedule->options;
    const double dt = isnan(o->dt) ? MOST_LENGTHENING * sw_stable_timestep(flow).calm_dt *
                                         (isnan(o->cfl) ? 1 : o->cfl)
                                   : o->dt;
    return fmin(isnan(o->until) ? INFINITY : o->until,
                o->steps < 0 ? INFINITY : flow->time + (o->steps ? o->steps * dt : 0));
}

/* A command that is repeated to resume its run must pass again, however little is left. */
static bool check_times(const sw_schedule *schedule, const sw_flow *flow, const sw_case *file)
{
    const sw_run_options *o = schedule->options;
    const double end = latest_end(schedule, flow);
    double earlier = NAN;
    if (!sw_case_number(file, "average_from", &earlier))
        return false;
    if (o->average_from > end && o->average_from != earlier)
        return sw_fail("--average-from %g is after the end, as %d steps cannot pass t = %.3g; give "
                       "--until",
                       o->average_from, o->steps, end);
    return !(o->snapshot_every > end * (1 + 1e-9)) || flow->steps > 0 ||
           sw_fail("--snapshot-every %g is longer than the run, which cannot pass t = %.3g",
                   o->snapshot_every, end);
}

bool sw_check_fit(const sw_schedule *schedule, const sw_state *state, const sw_case *file)
{
    return check_times(schedule, &state->flow, file) && check_ship(schedule, state, file);
}

void sw_check_reached(const sw_schedule *schedule, const sw_flow *flow)
{
    if (schedule->options->average_from >= flow->time)
        sw_warn("the run ended at t = %.3g, before --average-from, so it holds no average yet",
                flow->time);
}
