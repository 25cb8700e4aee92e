#include "body/release.h"

#include "cut/recut.h"
#include "flow/flow.h"
#include "hull/hydrostatics.h"
#include "wall/pressure.h"

/* The default radii of gyration: in roll over the waterline's beam, and in pitch over L. */
static const double ROLL_GYRADIUS = 0.35, PITCH_GYRADIUS = 0.25;

/* Sharp edges count as dry above this share of the stagnation head, plus twice the highest crest,
 * plus this share of the hull's length. Chosen by trial. */
static const double WET_HEAD = 0.5, WET_LENGTH = 0.03;

/* Of the volume (by trial). A larger shortfall comes from parts that overlap, not from the grid. */
static const double MOST_SHORTFALL = 0.04;

/* The grid's hull is a little smaller than the mesh's, about in proportion to its wetted area. A
 * weight that the user gives is of the mesh's hull, and is lightened to match. */
static void find_rest(sw_body *body, const sw_flow *flow)
{
    const double own = sw_hull_load_at_rest(flow).force.e[SW_Z] / sw_gravity(&flow->physics);
    const double weight = body->numbers.ship_displacement, still = flow->physics.still_level;
    double above = 0, reached = 0;
    if (sw_is_free_in(&body->numbers, SW_HEAVE) && fabs(weight - own) > 1e-9 * weight) {
        const sw_bounds box = sw_mesh_bounds(&body->mesh);
        const double slice = sw_grid_is_2d(flow->block.grid)
                                 ? sw_axis_length(&flow->block.grid->axis[SW_Y]) /
                                       (box.high.e[SW_Y] - box.low.e[SW_Y])
                                 : 1;
        const double whole = slice * sw_mesh_volume_below(&body->mesh, still);
        above =
            sw_level_for_volume(&body->mesh, &(sw_overlaps){0}, weight / slice, &reached) - still;
        if (fabs(whole - own) < MOST_SHORTFALL * whole)
            body->state.shortfall = (whole - own) * sqrt(weight / whole);
    }
    body->numbers.rest_height = body->state.place[SW_HEAVE] - above;
}

/* Makes the centre of gravity the pivot, without moving the hull. */
static void move_cog(sw_body *body, const sw_body_numbers *n)
{
    sw_body_state *s = &body->state;
    const sw_vector wanted = sw_cog_of(n),
                    shift = sw_posed_direction(&body->solid.pose, sw_minus(wanted, body->pivot));
    s->centre[SW_X] += shift.e[SW_X];
    s->centre[SW_Y] += shift.e[SW_Y];
    s->place[SW_HEAVE] += shift.e[SW_Z];
    s->first_place[SW_HEAVE] += shift.e[SW_Z];
    body->numbers.rest_height += shift.e[SW_Z];
    body->pivot = wanted;
    body->solid.pose = sw_body_pose(body);
}

static void set_masses(sw_body *body)
{
    sw_body_numbers *f = &body->numbers;
    const sw_bounds waterline = sw_mesh_waterline(&body->level);
    if (isnan(f->roll_gyradius + f->pitch_gyradius)) {
        f->roll_gyradius = ROLL_GYRADIUS * (waterline.high.e[SW_Y] - waterline.low.e[SW_Y]);
        f->pitch_gyradius = PITCH_GYRADIUS;
    }
    body->mass[SW_HEAVE] = body->numbers.ship_displacement;
    body->mass[SW_PITCH] = body->mass[SW_HEAVE] * pow(f->pitch_gyradius, 2);
    body->mass[SW_ROLL] = body->mass[SW_HEAVE] * pow(f->roll_gyradius, 2);
}

/* The natural frequency of a box on the same waterplane, with half its added mass in an impact. */
static double heave_frequency(const sw_body *body, const sw_flow *flow)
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

static bool release_in_time(sw_body *body, sw_flow *flow, const sw_case *file)
{
    sw_body_numbers *n = &body->numbers;
    const bool begins = isnan(n->motion_from);
    if (body->mesh.count == 0)
        return sw_fail("%s: --motion and --oscillate need a hull's triangles", file->name);
    if (begins)
        body->level = sw_body_level_mesh(body);
    else if (!sw_body_resume(body, file))
        return false;
    set_moving(body, flow);
    if (begins) { /* it is weighed as the lattice has it */
        sw_flow_move_hull(flow, &body->solid);
        n->motion_from = flow->time;
    }
    if (!sw_body_weigh(body, flow, file, sw_is_any_free(n)))
        return false;
    move_cog(body, n);
    if (begins)
        find_rest(body, flow);
    if (sw_is_forced(n) && isnan(n->forced_from)) {
        n->forced_from = flow->time;
        body->state.first_place[(int)n->forced_mode] = body->state.place[(int)n->forced_mode];
    }
    set_masses(body);
    body->is_new = n->motion_from == flow->time;
    body->frequency = sw_is_any_free(n) ? heave_frequency(body, flow) : 0;
    flow->cut.motion = sw_body_motion(body, body->state.rate);
    return true;
}

bool sw_body_release(sw_body *body, sw_flow *flow, const sw_case *file)
{
    const sw_body_numbers *n = &body->numbers;
    if (!sw_is_quasi_static(n))
        return !sw_moves(n) || release_in_time(body, flow, file);
    const sw_waterplane waterplane = sw_waterplane_of(&body->mesh, flow->physics.still_level, 0);
    if (!(waterplane.area > 1e-6 && sw_hull_load_at_rest(flow).force.e[SW_Z] > 0) ||
        isnan(n->hull_sinkage + n->hull_trim))
        return sw_fail("%s: --free needs the triangles of a hull that pierces the surface",
                       file->name);
    return sw_body_weigh(body, flow, file, true);
}
