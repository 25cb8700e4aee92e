#include "body/body.h"

#include <string.h>

#include "base/memory.h"
#include "flow/flow.h"
#include "hull/place.h"
#include "wall/pressure.h"

#define SAVED(member)                                                                              \
    "body_" #member, offsetof(sw_body_state, member), sizeof(((sw_body_state *)NULL)->member)

/* In the order of motion_state, the one attribute in which the second release saved them all. */
static const struct {
    const char *name;
    size_t offset, bytes;
} STATE[] = {{SAVED(place)},  {SAVED(rate)},  {SAVED(first_place)}, {SAVED(load)},
             {SAVED(drive)},  {SAVED(trend)}, {SAVED(added_mass)},  {SAVED(centre)},
             {SAVED(change)}, {SAVED(owed)},  {SAVED(drag)},        {SAVED(shortfall)}};
enum { RELEASED_NUMBERS = 37 };

bool sw_body_read(sw_body *body, const sw_body_numbers *n, const sw_case *file)
{
    *body = (sw_body){
        .numbers = *n,
        .state = {.place = {-n->hull_sinkage, n->hull_trim * SW_DEGREE, sw_heel_of(n) * SW_DEGREE},
                  .centre = {SW_MIDSHIPS.e[SW_X], 0}},
        .pivot = SW_MIDSHIPS};
    return sw_history_read(&body->history, file) && sw_mesh_from_case(&body->mesh, file);
}

bool sw_body_inspect(sw_body *body, const sw_case *file)
{
    sw_body_numbers numbers = sw_body_numbers_unset();
    *body = (sw_body){0};
    return sw_body_numbers_read(&numbers, file) && sw_body_read(body, &numbers, file);
}

static bool read_state(sw_body_state *state, const sw_case *file)
{
    double released[RELEASED_NUMBERS];
    const bool is_released = sw_case_has_attribute(file, "motion_state");
    bool ok = !is_released || sw_case_numbers(file, "motion_state", released, RELEASED_NUMBERS);
    for (size_t s = 0, next = 0; ok && s < SW_COUNT(STATE);
         next += STATE[s++].bytes / sizeof(double)) {
        double *values = (double *)((char *)state + STATE[s].offset);
        if (is_released)
            memcpy(values, released + next, STATE[s].bytes);
        else
            ok = sw_case_numbers(file, STATE[s].name, values, STATE[s].bytes / sizeof(double));
    }
    return ok;
}

bool sw_body_resume(sw_body *body, const sw_case *file)
{
    double *corners = NULL;
    const bool ok =
        read_state(&body->state, file) &&
        sw_case_corners(file, "level_triangles", &corners, &body->level.count) &&
        (body->level.count == body->mesh.count || sw_case_lacks(file, "level_triangles", NULL)) &&
        sw_case_number(file, "ship_cog_x", &body->pivot.e[SW_X]) &&
        sw_case_number(file, "ship_cog_y", &body->pivot.e[SW_Y]) &&
        sw_case_number(file, "ship_cog_z", &body->pivot.e[SW_Z]);
    body->level.items = (sw_triangle *)corners;
    return ok;
}

void sw_body_destroy(sw_body *body)
{
    sw_solid_destroy(&body->solid);
    sw_mesh_destroy(&body->level);
    sw_mesh_destroy(&body->mesh);
    free(body->history.items);
    *body = (sw_body){0};
}

void sw_body_write(const sw_body *body, sw_writer *writer)
{
    sw_body_numbers_write(&body->numbers, writer);
    sw_history_write(&body->history, writer);
    if (body->has_moved && body->mesh.count)
        sw_writer_triangles(writer, body->mesh.items->corner->e, body->mesh.count);
    if (!sw_moves(&body->numbers))
        return;
    for (size_t s = 0; s < SW_COUNT(STATE); s++)
        sw_writer_numbers(writer, STATE[s].name,
                          (const double *)((const char *)&body->state + STATE[s].offset),
                          STATE[s].bytes / sizeof(double));
    sw_writer_level_triangles(writer, body->level.items->corner->e, body->level.count);
}

void sw_body_write_attitude(const sw_body *body, sw_writer *writer)
{
    sw_body_numbers attitude = sw_body_numbers_unset();
    memcpy(&attitude, &body->numbers, offsetof(sw_body_numbers, ship_displacement));
    sw_body_numbers_write(&attitude, writer);
}

static sw_vector levelled(const sw_body_numbers *n, sw_vector point)
{
    point.e[SW_Z] += n->hull_sinkage;
    return sw_at_attitude(sw_at_drift(point, -sw_drift_of(n)), 0, -n->hull_trim);
}

bool sw_body_weigh(sw_body *body, const sw_flow *flow, const sw_case *file, bool must_float)
{
    sw_body_numbers *n = &body->numbers;
    const sw_load rest = sw_hull_load_at_rest(flow);
    const double lift = rest.force.e[SW_Z];
    if (must_float && isnan(n->ship_displacement) && !(lift > 0))
        return sw_fail(
            "%s: the hull has no buoyancy where it lies, so it has no weight; give --displacement",
            file->name);
    const sw_bounds box = sw_mesh_bounds(&body->mesh);
    sw_vector buoyancy = sw_between(box.low, box.high, 0.5);
    if (lift > 0)
        buoyancy = (sw_vector){{SW_MIDSHIPS.e[SW_X] - rest.moment.e[SW_Y] / lift,
                                rest.moment.e[SW_X] / lift, flow->physics.still_level}};
    sw_by_default(&n->ship_displacement, lift > 0 ? lift / sw_gravity(&flow->physics) : 0);
    sw_by_default(&n->ship_cog_x, levelled(n, buoyancy).e[SW_X]);
    sw_by_default(&n->ship_cog_z, sw_is_quasi_static(&body->numbers) ? levelled(n, buoyancy).e[SW_Z]
                                                                     : flow->physics.still_level);
    return true;
}

static sw_vector turned(sw_vector way, double heel, double trim, double drift)
{
    const sw_vector point =
        sw_at_drift(sw_at_attitude(sw_at_heel(sw_plus(SW_MIDSHIPS, way), heel), 0, trim), drift);
    return sw_minus(point, SW_MIDSHIPS);
}

sw_pose sw_body_pose(const sw_body *body)
{
    const sw_body_state *s = &body->state;
    sw_pose pose = {body->pivot,
                    {{s->centre[SW_X], s->centre[SW_Y], s->place[SW_HEAVE]}},
                    {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
    for (int a = 0; a < 3; a++)
        pose.axis[a] = turned(pose.axis[a], s->place[SW_ROLL] / SW_DEGREE,
                              s->place[SW_PITCH] / SW_DEGREE, sw_drift_of(&body->numbers));
    return pose;
}

/* It pitches about a level axis, and rolls about its own. */
sw_rigid_motion sw_body_motion(const sw_body *body, const double rate[SW_MODES])
{
    const sw_pose *pose = &body->solid.pose;
    const sw_vector across = turned((sw_vector){{0, 1, 0}}, 0, 0, sw_drift_of(&body->numbers));
    return (sw_rigid_motion){
        pose->centre,
        {{0, 0, rate[SW_HEAVE]}},
        sw_minus(sw_times(rate[SW_PITCH], across), sw_times(rate[SW_ROLL], pose->axis[SW_X]))};
}

sw_mesh sw_body_level_mesh(const sw_body *body)
{
    if (body->level.count > 0)
        return sw_mesh_copy(&body->level);
    const sw_pose pose = sw_body_pose(body);
    sw_mesh level = sw_mesh_copy(&body->mesh);
    for (size_t c = 0; c < 3 * level.count; c++)
        level.items[c / 3].corner[c % 3] = sw_unposed(&pose, level.items[c / 3].corner[c % 3]);
    return level;
}

void sw_body_pose_mesh(sw_body *body, const sw_mesh *level)
{
    const sw_pose pose = sw_body_pose(body);
    for (size_t c = 0; c < 3 * level->count; c++)
        body->mesh.items[c / 3].corner[c % 3] = sw_posed(&pose, level->items[c / 3].corner[c % 3]);
    body->has_moved = true;
}

void sw_body_set_attitude(sw_body *body, sw_attitude attitude)
{
    sw_mesh level = sw_body_level_mesh(body);
    body->state.place[SW_HEAVE] = -(body->numbers.hull_sinkage = attitude.sinkage);
    body->state.place[SW_PITCH] = (body->numbers.hull_trim = attitude.trim) * SW_DEGREE;
    sw_body_pose_mesh(body, &level);
    sw_mesh_destroy(&level);
}

/* A hull that moves at every step is cut from a lattice of distances, which is quick. One that
 * moves seldom is cut from its triangles, which is exact. */
void sw_body_move(sw_body *body, sw_flow *flow)
{
    if (!flow->cut.is_moving) {
        sw_solid solid = sw_solid_of(&body->mesh);
        sw_flow_move_hull(flow, &solid);
        sw_solid_destroy(&solid);
        return;
    }
    const double *place = body->state.place;
    body->solid.pose = sw_body_pose(body);
    sw_flow_move_hull(flow, &body->solid);
    flow->cut.motion = sw_body_motion(body, body->state.rate);
    body->numbers.hull_sinkage = 0 - sw_posed(&body->solid.pose, SW_MIDSHIPS).e[SW_Z];
    body->numbers.hull_trim = place[SW_PITCH] / SW_DEGREE;
    if (place[SW_ROLL] != 0)
        body->numbers.hull_heel = remainder(place[SW_ROLL] / SW_DEGREE, 360);
}

void sw_body_record(sw_body *body, double time, sw_load load)
{
    const sw_body_numbers *n = &body->numbers;
    SW_APPEND(&body->history,
              ((sw_record){time, load, n->hull_sinkage, n->hull_trim, sw_heel_of(n)}));
}
