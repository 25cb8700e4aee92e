#include "run/checks.h"

#include "base/report.h"
#include "grid/team.h"
#include "io/path.h"
#include "io/resources.h"

static const double LEAST_CFL = 1e-4, MOST_CFL = 100, MOST_TOLERANCE = 1;

/* With fewer cells than this in a wavelength, the waves are damped within a few of them. */
static const double LEAST_WAVE_CELLS = 10;

/* Room round the hull, in its own lengths: ahead, astern and abeam. With less, the boundaries
 * change the waves beside the hull. */
static const double LEAST_AHEAD = 0.25, LEAST_ASTERN = 0.4, LEAST_ABEAM = 0.35;

/* In water a quarter of a wavelength deep, waves run 4% slower than in deep water. */
static const double LEAST_DEPTH = 0.25;

/* A bow wave reaches a third of the stagnation head, or more. */
static const double LEAST_HEIGHT = 1.0 / 3;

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

static void check_wavelength(const sw_axis *x, const sw_bounds *hull, double wavelength)
{
    double widest = 0;
    for (int i = sw_axis_locate(x, hull->low.e[SW_X]); i < x->n && x->face[i] < hull->high.e[SW_X];
         i++)
        widest = fmax(widest, sw_axis_width(x, i));
    if (wavelength < LEAST_WAVE_CELLS * widest)
        sw_doubt("the grid cannot resolve the waves: their wavelength, %.3g, spans %.1f cells "
                 "beside the hull; give sw-panel2sdf --resolution %.0f or more",
                 wavelength, wavelength / widest, ceil(LEAST_WAVE_CELLS / wavelength));
}

static void check_side(const char *where, double room, double least, const char *what)
{
    if (room < least)
        sw_doubt("the domain is small for the ship: it reaches %.2g %s, where %s %.2g or more; "
                 "enlarge the grid, or give sw-panel2sdf --froude",
                 fmax(room, 0), where, what, least);
}

void sw_check_drift(const sw_body *body, const sw_flow *flow)
{
    if (fabs(sw_drift_of(&body->numbers)) > 0 && flow->physics.stream > 0)
        sw_doubt("at a drift the water leaves only sharp edges, and not a round bilge or skeg: a "
                 "tanker has half its side force, and a third too much yaw moment; check loads "
                 "from --drift against a measurement");
}

void sw_check_ship_grid(const sw_flow *flow)
{
    const sw_physics *physics = &flow->physics;
    const sw_grid *grid = flow->block.grid;
    const sw_bounds hull = sw_cut_bounds(&flow->cut);
    const double length = hull.high.e[SW_X] - hull.low.e[SW_X], level = physics->still_level;
    const double head = physics->stream * physics->stream / (2 * sw_gravity(physics));
    const bool has_waves = !sw_has_lid(physics);
    if (!(length > 0 && head > 0 && (isfinite(head) || !has_waves)))
        return;
    const double wavelength = 4 * SW_PI * head;
    const sw_axis *x = &grid->axis[SW_X], *y = &grid->axis[SW_Y], *z = &grid->axis[SW_Z];
    if (has_waves)
        check_wavelength(x, &hull, wavelength);

    const double abeam = fmin(y->face[y->n] - hull.high.e[SW_Y],
                              sw_grid_is_half(grid) ? INFINITY : hull.low.e[SW_Y] - y->face[0]);
    check_side("ahead of the bow", hull.low.e[SW_X] - x->face[0], LEAST_AHEAD * length, "it needs");
    check_side("astern", x->face[x->n] - hull.high.e[SW_X], LEAST_ASTERN * length, "it needs");
    if (!sw_grid_is_2d(grid) && isnan(physics->tank_width))
        check_side("abeam", abeam, LEAST_ABEAM * length, "it needs");
    if (!has_waves)
        return;
    if (isnan(physics->tank_depth))
        check_side("below the water", level - z->face[0], LEAST_DEPTH * wavelength,
                   "deep water is");
    if (hull.high.e[SW_Z] > level)
        check_side("above the water", z->face[z->n] - level, LEAST_HEIGHT * head,
                   "the bow wave needs");
}
