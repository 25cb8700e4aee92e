#include "run/fit.h"

#include "base/report.h"
#include "cut/fractions.h"
#include "grid/team.h"
#include "run/settle.h"

/* Of the hull's whole volume. */
static const double LEAST_DISPLACEMENT = 1e-3;

/* In the hull's lengths: how far from it the centre of gravity may be, which is up a mast or down a
 * keel; and the point that it is towed by, which may be a sail. */
static const double COG_REACH = 0.3, TOW_REACH = 1.5;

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

/* A coordinate that was not given passes. */
static bool check_point(const char *option, double x, double z, const sw_bounds *hull,
                        const double reach[2])
{
    const double length = hull->high.e[SW_X] - hull->low.e[SW_X];
    return !(x < hull->low.e[SW_X] - reach[0] * length ||
             x > hull->high.e[SW_X] + reach[0] * length ||
             z < hull->low.e[SW_Z] - reach[1] * length ||
             z > hull->high.e[SW_Z] + reach[1] * length) ||
           sw_fail(
               "%s is far from the hull, which spans x = %.3g to %.3g and z = %.3g to %.3g; give "
               "it over L, from the bow and the waterline",
               option, hull->low.e[SW_X], hull->high.e[SW_X], hull->low.e[SW_Z],
               hull->high.e[SW_Z]);
}

static bool check_ship(const sw_schedule *schedule, const sw_state *state, const sw_case *file)
{
    const sw_run_options *o = schedule->options;
    const sw_ship_numbers *given = &o->given.ship;
    const sw_bounds hull = sw_mesh_bounds(&state->ship.mesh);
    double was_free = 0;
    if (!sw_case_number(file, "ship_is_free", &was_free))
        return false;
    if (!isnan(given->ship_tow_x) && state->flow.physics.stream == 0)
        return sw_fail("--tow does nothing without a stream; drop it");
    if (given->ship_is_free == 1 && was_free != 1 && o->average_from < sw_first_move(&state->flow))
        return sw_fail("a free hull is held once the average begins, and would first move at t = "
                       "%.3g; give a later --average-from, or drop --free",
                       sw_first_move(&state->flow));
    return check_point("--cog", given->ship_cog_x, given->ship_cog_z, &hull,
                       (double[]){0, COG_REACH}) &&
           check_point("--tow", given->ship_tow_x, given->ship_tow_z, &hull,
                       (double[]){TOW_REACH, TOW_REACH}) &&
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
