#include "run/plausible.h"

#include "base/report.h"
#include "body/balance.h"
#include "body/stability.h"

/* In degrees. A planing boat at its hump speed trims by up to about 10 bow up, and no ship runs far
 * bow down. */
static const double MOST_BOW_UP = 10, MOST_BOW_DOWN = 5;

/* In degrees: a hull has capsized, and has pitched over. */
static const double CAPSIZED = 60, PITCHED_OVER = 80;

/* The flow under the keel needs this many cells. */
static const double LEAST_CLEARANCE = 2;

static void check_height(double height, const char *kind, const char *fate, double cog_z)
{
    if (height < 0)
        sw_doubt("the hull is unstable, and will %s: its %s metacentric height GM is %.3g L, with "
                 "the centre of gravity at z = %.3g L; give --cog a Z below %.3g",
                 fate, kind, height, cog_z, cog_z + height);
}

static void check_stability(const sw_state *state)
{
    const sw_body_numbers *n = &state->body.numbers;
    const sw_body_numbers *freedoms = &state->body.numbers;
    const bool rolls = sw_is_free_in(freedoms, SW_ROLL);
    const bool pitches =
        sw_is_free_in(freedoms, SW_PITCH) || sw_is_quasi_static(&state->body.numbers);
    if (!(rolls || pitches) || isinf(state->flow.physics.froude))
        return;
    const sw_grid *grid = state->flow.block.grid;
    sw_mesh level = sw_body_level_mesh(&state->body);
    const sw_bounds box = sw_mesh_bounds(&level);
    const double slices = sw_grid_is_2d(grid) ? (box.high.e[SW_Y] - box.low.e[SW_Y]) /
                                                    sw_axis_length(&grid->axis[SW_Y])
                                              : 1;
    const sw_metacentric_heights gm =
        sw_metacentric_heights_of(&level, slices * n->ship_displacement, n->ship_cog_z);
    sw_mesh_destroy(&level);
    if (rolls)
        check_height(gm.transverse, "transverse", "loll or capsize", n->ship_cog_z);
    if (pitches)
        check_height(gm.longitudinal, "longitudinal", "pitch over", n->ship_cog_z);
}

void sw_check_ship_at_start(const sw_state *state)
{
    const sw_physics *physics = &state->flow.physics;
    check_stability(state);
    if (sw_body_is_transcritical(&state->body, physics))
        sw_doubt(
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
    if (sw_is_free_in(&state->body.numbers, SW_ROLL) && fabs(n->hull_heel) > CAPSIZED)
        sw_doubt("at t = %.3g the hull has capsized, with a heel of over %g degrees; lower the "
                 "centre of gravity with --cog, or take lower waves",
                 flow->time, CAPSIZED);
    if ((flow->cut.is_moving || sw_is_quasi_static(&state->body.numbers)) &&
        fabs(n->hull_trim) > PITCHED_OVER)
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
        sw_doubt("the hull has run aground: it squats until its keel rests on the bottom, so its "
                 "resistance and attitude mean nothing; take deeper water or a lower speed");
    else if (clearance < LEAST_CLEARANCE * sw_axis_width(z, 0))
        sw_doubt("the hull squats to %.2g L from the bottom, which is under %g cells, so the flow "
                 "under its keel is not resolved; take a finer grid",
                 clearance, LEAST_CLEARANCE);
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
        sw_doubt("the hull runs at a trim of %.3g degrees, bow %s, which is not a ship's running "
                 "attitude; it is unstable in pitch at this speed, so check --cog and --tow, or "
                 "take a lower speed",
                 trim, trim > 0 ? "up" : "down");
    sw_mesh level = sw_body_level_mesh(body);
    if (sw_is_deck_immersed(&level, &body->mesh, flow->physics.still_level))
        sw_doubt("the hull runs with the top of its bow or stern under still water, so a real one "
                 "would flood; check its freeboard, --displacement and --cog");
    sw_mesh_destroy(&level);
}
