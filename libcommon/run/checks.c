#include "run/checks.h"

#include "base/report.h"
#include "cut/fractions.h"
#include "grid/team.h"
#include "io/path.h"
#include "io/resources.h"
#include "run/settle.h"

static const double LEAST_CFL = 1e-4, MOST_CFL = 100, MOST_TOLERANCE = 1;

static bool check_files(const sw_run_options *o)
{
    if (!isnan(o->snapshot_every) && sw_output_is_stream(o->output))
        return sw_fail("snapshots are named after the output; give -o FILE");
    if (!isnan(o->checkpoint_every) && sw_output_is_stream(o->output))
        return sw_fail("each checkpoint replaces the output, which must be a file; give -o FILE");
    if (o->log && sw_is_standard(o->log) && sw_is_standard(o->output))
        return sw_fail("the log and the case cannot both go to standard output; give -o FILE");
    if (!sw_output_is_stream(o->log) &&
        (sw_same_file(o->log, o->input) || sw_same_file(o->log, o->output)))
        return sw_fail("%s: the log would replace the case; give --log another name", o->log);
    return sw_output_check_binary(o->output);
}

bool sw_check_run_options(const sw_run_options *options)
{
    if (!isnan(options->dt) && !isnan(options->cfl))
        return sw_fail("--dt fixes the step, so --cfl cannot scale it; give one or the other");
    if (options->cfl < LEAST_CFL || options->cfl > MOST_CFL)
        return sw_fail("--cfl must be from %g to %g", LEAST_CFL, MOST_CFL);
    if (options->tolerance > MOST_TOLERANCE)
        return sw_fail("--tolerance is a share of a cell's volume, so at most %g", MOST_TOLERANCE);
    return sw_team_agree(sw_team_rank() > 0 || check_files(options));
}

bool sw_check_room(const sw_run_options *options, const sw_case *file)
{
    /* A little under what the default method needs, ghosts included: the flow's fields, the
     * pressure solver's, and the hull's. */
    enum { FIELDS = 22, SOLVER_FIELDS = 13, HULL_FIELDS = 9, WRITTEN = 6, HULL_WRITTEN = 5 };
    const bool has_hull = sw_case_has(file, SW_PSI);
    const double field = sw_grid_cells(&file->grid) * sizeof(sw_real);
    return sw_check_memory((FIELDS + SOLVER_FIELDS + has_hull * HULL_FIELDS) * field /
                               sw_team_size(),
                           "use a coarser grid, or more machines") &&
           sw_team_agree(
               sw_team_rank() > 0 ||
               sw_output_check_room(options->output, (WRITTEN + has_hull * HULL_WRITTEN) * field));
}

/* Of the hull's whole volume. */
static const double LEAST_DISPLACEMENT = 1e-3;

/* Steps lengthen when the flow slows, though not by this factor. */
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
