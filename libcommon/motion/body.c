#include "motion/body.h"

#include "cut/recut.h"
#include "flow/refit.h"
#include "hull/hydrostatics.h"
#include "hull/place.h"

static const double RADIANS = SW_PI / 180;

/* By default: over the waterline's beam, and over L. */
static const double ROLL_GYRADIUS = 0.35, PITCH_GYRADIUS = 0.25;

/* Edges stay dry above this share of the stagnation head, twice the crests, and this share of the
 * hull's length. */
static const double WET_HEAD = 0.5, WET_LENGTH = 0.03;

/* Of the volume. Any more is not the grid's doing, but that of parts which overlap. */
static const double MOST_SHORTFALL = 0.04;

enum { STATE_NUMBERS = sizeof(sw_body_state) / sizeof(double) };

static sw_vector turned(sw_vector way, double heel, double trim, double drift)
{
    const sw_vector point =
        sw_at_drift(sw_at_attitude(sw_at_heel(sw_plus(SW_MIDSHIPS, way), heel), 0, trim), drift);
    return sw_minus(point, SW_MIDSHIPS);
}

sw_pose sw_body_pose(const sw_body *body)
{
    const sw_body_state *s = &body->state;
    sw_pose pose = {body->cog,
                    {{s->centre[SW_X], s->centre[SW_Y], s->place[SW_HEAVE]}},
                    {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
    for (int a = 0; a < 3; a++)
        pose.axis[a] = turned(pose.axis[a], s->place[SW_ROLL] / RADIANS,
                              s->place[SW_PITCH] / RADIANS, body->drift);
    return pose;
}

/* It pitches about a level axis, and rolls about its own. */
sw_rigid_motion sw_body_motion(const sw_body *body, const double rate[SW_MODES])
{
    const sw_pose *pose = &body->solid.pose;
    const sw_vector across = turned((sw_vector){{0, 1, 0}}, 0, 0, body->drift);
    return (sw_rigid_motion){
        pose->centre,
        {{0, 0, rate[SW_HEAVE]}},
        sw_minus(sw_times(rate[SW_PITCH], across), sw_times(rate[SW_ROLL], pose->axis[SW_X]))};
}

void sw_body_show(const sw_body *body, sw_ship *ship, bool with_triangles)
{
    const sw_pose *pose = &body->solid.pose;
    ship->numbers.hull_sinkage = 0 - sw_posed(pose, SW_MIDSHIPS).e[SW_Z];
    ship->numbers.hull_trim = body->state.place[SW_PITCH] / RADIANS;
    if (body->state.place[SW_ROLL] != 0)
        ship->numbers.hull_heel = remainder(body->state.place[SW_ROLL] / RADIANS, 360);
    ship->has_moved = true;
    for (size_t c = 0; with_triangles && c < 3 * body->level.count; c++)
        ship->mesh.items[c / 3].corner[c % 3] =
            sw_posed(pose, body->level.items[c / 3].corner[c % 3]);
}

/* The grid's hull is a little smaller than the mesh's, by about so much for each part of its skin.
 * A weight that the user gives is of the mesh's hull, and is lightened to match. */
static void find_rest(sw_body *body, const sw_ship *ship, const sw_flow *flow)
{
    const double own = sw_hull_load_at_rest(flow).force.e[SW_Z] / sw_gravity(&flow->physics);
    const double weight = ship->numbers.ship_displacement, still = flow->physics.still_level;
    double above = 0, reached = 0;
    if (sw_is_free_in(&body->freedoms, SW_HEAVE) && fabs(weight - own) > 1e-9 * weight) {
        const sw_bounds box = sw_mesh_bounds(&ship->mesh);
        const double slice = sw_grid_is_2d(flow->block.grid)
                                 ? sw_axis_length(&flow->block.grid->axis[SW_Y]) /
                                       (box.high.e[SW_Y] - box.low.e[SW_Y])
                                 : 1;
        const double whole = slice * sw_mesh_volume_below(&ship->mesh, still);
        above =
            sw_level_for_volume(&ship->mesh, &(sw_overlaps){0}, weight / slice, &reached) - still;
        if (fabs(whole - own) < MOST_SHORTFALL * whole)
            body->state.shortfall = (whole - own) * sqrt(weight / whole);
    }
    body->freedoms.rest_height = body->state.place[SW_HEAVE] - above;
}

/* Until it is weighed, it turns about the waterline amidships. */
static void begin(sw_body *body, const sw_ship *ship)
{
    const sw_ship_numbers *n = &ship->numbers;
    body->cog = SW_MIDSHIPS;
    body->state = (sw_body_state){.place = {-n->hull_sinkage, n->hull_trim * RADIANS,
                                            isnan(n->hull_heel) ? 0 : n->hull_heel * RADIANS},
                                  .centre = {SW_MIDSHIPS.e[SW_X], 0}};
    const sw_pose pose = sw_body_pose(body);
    body->level = sw_mesh_copy(&ship->mesh);
    for (size_t c = 0; c < 3 * body->level.count; c++)
        body->level.items[c / 3].corner[c % 3] =
            sw_unposed(&pose, body->level.items[c / 3].corner[c % 3]);
}

static bool resume(sw_body *body, const sw_ship *ship, const sw_case *file)
{
    double *corners = NULL;
    const bool ok =
        sw_case_numbers(file, "motion_state", (double *)&body->state, STATE_NUMBERS) &&
        sw_case_corners(file, "level_triangles", &corners, &body->level.count) &&
        (body->level.count == ship->mesh.count || sw_case_lacks(file, "level_triangles", NULL)) &&
        sw_case_number(file, "ship_cog_x", &body->cog.e[SW_X]) &&
        sw_case_number(file, "ship_cog_y", &body->cog.e[SW_Y]) &&
        sw_case_number(file, "ship_cog_z", &body->cog.e[SW_Z]);
    body->level.items = (sw_triangle *)corners;
    return ok;
}

/* The hull stays where it is. */
static void move_cog(sw_body *body, const sw_ship_numbers *n)
{
    sw_body_state *s = &body->state;
    const sw_vector wanted = sw_ship_cog(n),
                    shift = sw_posed_direction(&body->solid.pose, sw_minus(wanted, body->cog));
    s->centre[SW_X] += shift.e[SW_X];
    s->centre[SW_Y] += shift.e[SW_Y];
    s->place[SW_HEAVE] += shift.e[SW_Z];
    s->first_place[SW_HEAVE] += shift.e[SW_Z];
    body->freedoms.rest_height += shift.e[SW_Z];
    body->cog = wanted;
    body->solid.pose = sw_body_pose(body);
}

static void weigh(sw_body *body, const sw_ship *ship)
{
    sw_freedoms *f = &body->freedoms;
    const sw_bounds waterline = sw_mesh_waterline(&body->level);
    if (isnan(f->roll_gyradius + f->pitch_gyradius)) {
        f->roll_gyradius = ROLL_GYRADIUS * (waterline.high.e[SW_Y] - waterline.low.e[SW_Y]);
        f->pitch_gyradius = PITCH_GYRADIUS;
    }
    body->mass[SW_HEAVE] = ship->numbers.ship_displacement;
    body->mass[SW_PITCH] = body->mass[SW_HEAVE] * pow(f->pitch_gyradius, 2);
    body->mass[SW_ROLL] = body->mass[SW_HEAVE] * pow(f->roll_gyradius, 2);
}

/* As for a box on its waterplane, with half the added mass that it would have in an impact. */
static double bobbing_frequency(const sw_body *body, const sw_flow *flow)
{
    const sw_bounds waterline = sw_mesh_waterline(&body->level);
    const double area = sw_waterplane_of(&body->level, flow->physics.still_level, 0).area;
    const double beam = waterline.high.e[SW_Y] - waterline.low.e[SW_Y],
                 length = waterline.high.e[SW_X] - waterline.low.e[SW_X];
    const double slice =
        sw_grid_is_2d(flow->block.grid) ? sw_axis_length(&flow->block.grid->axis[SW_Y]) / beam : 1;
    return area > 0 ? sqrt(sw_gravity(&flow->physics) / (body->mass[SW_HEAVE] / (slice * area) +
                                                         SW_PI / 16 * fmin(area / length, length)))
                    : 0;
}

static void set_moving(sw_body *body, sw_flow *flow)
{
    const sw_physics *physics = &flow->physics;
    const sw_bounds box = sw_mesh_bounds(&body->level);
    body->solid = sw_solid_of(&body->level);
    body->solid.pose = sw_body_pose(body);
    body->solid.dry_above =
        physics->still_level + WET_HEAD * pow(physics->stream, 2) / (2 * sw_gravity(physics)) +
        2 * sw_highest_crest(&physics->waves) + WET_LENGTH * (box.high.e[SW_X] - box.low.e[SW_X]);
    sw_set_moving(&flow->cut, &body->solid);
}

bool sw_body_read(sw_body *body, sw_ship *ship, sw_flow *flow, const sw_case *file)
{
    sw_freedoms *f = &body->freedoms;
    if (!sw_moves(f))
        return true;
    const bool begins = isnan(f->motion_from);
    body->drift = sw_ship_drift(&ship->numbers);
    if (ship->mesh.count == 0)
        return sw_fail("%s: --motion and --oscillate need a hull's triangles", file->name);
    if (!begins && !resume(body, ship, file))
        return false;
    if (begins)
        begin(body, ship);
    set_moving(body, flow);
    if (begins) { /* it is weighed as the lattice has it */
        sw_flow_move_hull(flow, &body->solid);
        f->motion_from = flow->time;
    }
    if (!sw_ship_weigh(ship, flow, file, sw_is_any_free(f)))
        return false;
    move_cog(body, &ship->numbers);
    if (begins)
        find_rest(body, ship, flow);
    if (sw_is_forced(f) && isnan(f->forced_from)) {
        f->forced_from = flow->time;
        body->state.first_place[(int)f->forced_mode] = body->state.place[(int)f->forced_mode];
    }
    weigh(body, ship);
    body->is_new = f->motion_from == flow->time;
    body->frequency = sw_is_any_free(f) ? bobbing_frequency(body, flow) : 0;
    flow->cut.motion = sw_body_motion(body, body->state.rate);
    return true;
}

void sw_body_destroy(sw_body *body)
{
    sw_solid_destroy(&body->solid);
    sw_mesh_destroy(&body->level);
}

void sw_body_write(const sw_body *body, sw_writer *writer)
{
    if (!sw_moves(&body->freedoms))
        return;
    sw_freedoms_write(&body->freedoms, writer);
    sw_writer_numbers(writer, "motion_state", (const double *)&body->state, STATE_NUMBERS);
    sw_writer_level_triangles(writer, body->level.items->corner->e, body->level.count);
}
