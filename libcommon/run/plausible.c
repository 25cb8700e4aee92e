#include "run/plausible.h"

#include "base/report.h"
#include "body/balance.h"
#include "hull/hydrostatics.h"

/* In degrees. A planing boat at its hump speed trims by up to about 10 bow up, and no ship runs far
 * bow down. */
static const double MOST_BOW_UP = 10, MOST_BOW_DOWN = 5;

/* In degrees: a hull has capsized, and has pitched over. */
static const double CAPSIZED = 60, PITCHED_OVER = 80;

/* The flow under the keel needs this many cells. */
static const double LEAST_CLEARANCE = 2;

/* With fewer cells than this in a wavelength, the waves are damped within a few wavelengths. The
 * limits in this file were chosen by trial, unless their comments give a reason. */
static const double LEAST_WAVE_CELLS = 10;

/* Room round the hull, in its own lengths: ahead, astern and abeam. With less, the boundaries
 * change the waves beside the hull. */
static const double LEAST_AHEAD = 0.25, LEAST_ASTERN = 0.4, LEAST_ABEAM = 0.35;

/* In water a quarter of a wavelength deep, waves run 4% slower than in deep water. */
static const double LEAST_DEPTH = 0.25;

/* A bow wave reaches a third of the stagnation head, or more. */
static const double LEAST_HEIGHT = 1.0 / 3;

/* The share of the hull's length that counts as its bow, or its stern. */
static const double END_SHARE = 0.1;

static void check_wavelength(const sw_axis *x, const sw_bounds *hull, double wavelength)
{
    double widest = 0;
    for (int i = sw_axis_locate(x, hull->low.e[SW_X]); i < x->n && x->face[i] < hull->high.e[SW_X];
         i++)
        widest = fmax(widest, sw_axis_width(x, i));
    if (wavelength < LEAST_WAVE_CELLS * widest)
        sw_warn_and_keep(
            "the grid cannot resolve the waves: their wavelength, %.3g, spans %.1f cells "
            "beside the hull; give sw-panel2sdf --resolution %.0f or more",
            wavelength, wavelength / widest, ceil(LEAST_WAVE_CELLS / wavelength));
}

static void check_side(const char *where, double room, double least, const char *what)
{
    if (room < least)
        sw_warn_and_keep(
            "the domain is small for the ship: it reaches %.2g %s, where %s %.2g or more; "
            "enlarge the grid, or give sw-panel2sdf --froude",
            fmax(room, 0), where, what, least);
}

static void check_domain(const sw_flow *flow)
{
    const sw_physics *physics = &flow->physics;
    const sw_grid *grid = flow->block.grid;
    const sw_bounds hull = sw_cut_bounds(&flow->cut);
    const double length = hull.high.e[SW_X] - hull.low.e[SW_X], level = physics->still_level;
    const double head = physics->stream * physics->stream / (2 * sw_gravity(physics));
    const bool has_waves = !sw_is_double_body(physics);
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

static void check_height(double height, const char *kind, const char *fate, double cog_z)
{
    if (height < 0)
        sw_warn_and_keep(
            "the hull is unstable, and will %s: its %s metacentric height GM is %.3g L, with "
            "the centre of gravity at z = %.3g L; give --cog a Z below %.3g",
            fate, kind, height, cog_z, cog_z + height);
}

static void check_stability(const sw_state *state)
{
    const sw_body_numbers *n = &state->body.numbers;
    const bool rolls = sw_is_free_in(n, SW_ROLL);
    const bool pitches = sw_is_free_in(n, SW_PITCH) || sw_is_quasi_static(n);
    if (!(rolls || pitches) || isinf(state->flow.physics.froude))
        return;
    const sw_grid *grid = state->flow.block.grid;
    sw_mesh level = sw_body_level_mesh(&state->body);
    const sw_bounds box = sw_mesh_bounds(&level);
    const double slices = sw_grid_is_2d(grid) ? (box.high.e[SW_Y] - box.low.e[SW_Y]) /
                                                    sw_axis_length(&grid->axis[SW_Y])
                                              : 1;
    const sw_overlaps none = {0};
    const double waterline =
        sw_level_for_volume(&level, &none, slices * n->ship_displacement, &(double){0});
    sw_mesh_shift(&level, SW_Z, -waterline);
    const sw_hydrostatics h = sw_hydrostatics_of(&level, &none);
    sw_mesh_destroy(&level);
    const double gb = waterline + h.centre_of_buoyancy.e[SW_Z] - n->ship_cog_z; /* GM = GB + BM */
    if (rolls)
        check_height(gb + h.waterplane_inertia[SW_Y] / h.volume, "transverse", "loll or capsize",
                     n->ship_cog_z);
    if (pitches)
        check_height(gb + h.waterplane_inertia[SW_X] / h.volume, "longitudinal", "pitch over",
                     n->ship_cog_z);
}

void sw_check_ship_at_start(const sw_state *state)
{
    const sw_physics *physics = &state->flow.physics;
    check_domain(&state->flow);
    if (fabs(sw_drift_of(&state->body.numbers)) > 0 && physics->stream > 0)
        sw_warn_and_keep(
            "at a drift the water leaves only sharp edges, and not a round bilge or skeg: a "
            "tanker has half its side force, and a third too much yaw moment; check loads "
            "from --drift against a measurement");
    check_stability(state);
    if (sw_body_is_transcritical(&state->body, physics))
        sw_warn_and_keep(
            "at a depth Froude number of %.3g the speed is near the critical one for this "
            "%s, where waves build up ahead of the ship and the flow does not become steady; "
            "the resistance depends on how far she has run, so choose a lower or a higher speed",
            sw_depth_froude(physics), isnan(physics->tank_width) ? "depth" : "canal");
}

static double lowest_point(const sw_body *body)
{
    double low = INFINITY;
    for (size_t c = 0; c < 3 * body->level.count; c++)
        low =
            fmin(low, sw_posed(&body->solid.pose, body->level.items[c / 3].corner[c % 3]).e[SW_Z]);
    return low;
}

/* The box round the hull is looked at first, as that is far quicker than its triangles. */
static bool check_within_grid(const sw_body *body, const sw_flow *flow)
{
    const sw_axis *z = &flow->block.grid->axis[SW_Z];
    double low = INFINITY;
    for (int c = 0; c < 8; c++)
        low = fmin(low, sw_posed(&body->solid.pose,
                                 sw_bounds_corner(&body->solid.tree.nodes.items[0].bounds, c))
                            .e[SW_Z]);
    if (low <= z->face[0] && lowest_point(body) <= z->face[0])
        return sw_fall_short("at t = %g the hull has reached the bottom; check --displacement, "
                             "--cog and the depth",
                             flow->time);
    return (low < z->face[z->n] && isfinite(body->state.place[SW_ROLL])) ||
           sw_fall_short("at t = %g the hull has left the grid; check --displacement and --cog",
                         flow->time);
}

bool sw_check_ship_under_way(const sw_state *state)
{
    const sw_flow *flow = &state->flow;
    const sw_body_numbers *n = &state->body.numbers;
    if (sw_is_free_in(n, SW_ROLL) && fabs(n->hull_heel) > CAPSIZED)
        sw_warn_and_keep(
            "at t = %.3g the hull has capsized, with a heel of over %g degrees; lower the "
            "centre of gravity with --cog, or take lower waves",
            flow->time, CAPSIZED);
    if ((flow->cut.is_moving || sw_is_quasi_static(n)) && fabs(n->hull_trim) > PITCHED_OVER)
        return sw_fall_short("at t = %g the hull has pitched over, with a trim of %.0f degrees; "
                             "check --displacement and --cog, or take a lower speed",
                             flow->time, n->hull_trim);
    return !flow->cut.is_moving || check_within_grid(&state->body, flow);
}

static void check_clearance(const sw_body *body, const sw_flow *flow)
{
    const sw_axis *z = &flow->block.grid->axis[SW_Z];
    const double clearance = sw_mesh_bounds(&body->mesh).low.e[SW_Z] - z->face[0];
    if (clearance < SW_AGROUND)
        sw_warn_and_keep(
            "the hull has run aground: it squats until its keel rests on the bottom, so its "
            "resistance and attitude mean nothing; take deeper water or a lower speed");
    else if (clearance < LEAST_CLEARANCE * sw_axis_width(z, 0))
        sw_warn_and_keep(
            "the hull squats to %.2g L from the bottom, which is under %g cells, so the flow "
            "under its keel is not resolved; take a finer grid",
            clearance, LEAST_CLEARANCE);
}

/* Whether the hull's top, at the bow or the stern, lies under still water although it does not with
 * the hull level. The two meshes have the same triangles. */
static bool is_deck_immersed(const sw_mesh *level, const sw_mesh *posed, double still_level)
{
    const sw_bounds box = sw_mesh_bounds(level);
    const double ends[2] = {box.low.e[SW_X], box.high.e[SW_X]};
    for (int end = 0; end < 2; end++) {
        double level_top = -INFINITY, posed_top = -INFINITY;
        for (size_t c = 0; c < 3 * level->count; c++) {
            const sw_vector corner = level->items[c / 3].corner[c % 3];
            if (fabs(corner.e[SW_X] - ends[end]) > END_SHARE * (ends[1] - ends[0]))
                continue;
            level_top = fmax(level_top, corner.e[SW_Z]);
            posed_top = fmax(posed_top, posed->items[c / 3].corner[c % 3].e[SW_Z]);
        }
        if (level_top > still_level && posed_top < still_level)
            return true;
    }
    return false;
}

void sw_check_ship_at_end(const sw_state *state)
{
    const sw_body *body = &state->body;
    const sw_flow *flow = &state->flow;
    const bool trims_in_calm_water = sw_is_free_in(&state->body.numbers, SW_PITCH) &&
                                     flow->sea.count == 0 && flow->physics.stream > 0;
    if (!sw_is_quasi_static(&body->numbers) && !trims_in_calm_water)
        return;
    check_clearance(body, flow);
    const double trim = body->numbers.hull_trim;
    if (trim > MOST_BOW_UP || trim < -MOST_BOW_DOWN)
        sw_warn_and_keep(
            "the hull runs at a trim of %.3g degrees, bow %s, which is not a ship's running "
            "attitude; it is unstable in pitch at this speed, so check --cog and --tow, or "
            "take a lower speed",
            trim, trim > 0 ? "up" : "down");
    sw_mesh level = sw_body_level_mesh(body);
    if (is_deck_immersed(&level, &body->mesh, flow->physics.still_level))
        sw_warn_and_keep(
            "the hull runs with the top of its bow or stern under still water, so a real one "
            "would flood; check its freeboard, --displacement and --cog");
    sw_mesh_destroy(&level);
}
