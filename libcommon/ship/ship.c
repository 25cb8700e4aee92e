#include "ship/ship.h"

#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "flow/refit.h"
#include "hull/hydrostatics.h"
#include "hull/place.h"
#include "io/attributes.h"

static const sw_attribute NUMBERS[] = {
    SW_ATTRIBUTE(sw_ship_numbers, hull_sinkage, -1e6, 1e6, true),
    SW_ATTRIBUTE(sw_ship_numbers, hull_trim, -90, 90, true),
    SW_ATTRIBUTE(sw_ship_numbers, hull_heel, -180, 180, true),
    SW_ATTRIBUTE(sw_ship_numbers, hull_drift, -180, 180, true),
    SW_ATTRIBUTE(sw_ship_numbers, hull_wetted_area, 0, INFINITY, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_is_free, 0, 1, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_displacement, 0, 1e3, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_cog_x, -10, 10, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_cog_y, -10, 10, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_cog_z, -10, 10, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_tow_x, -10, 10, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_tow_z, -10, 10, true),
    {0}};

static const double RADIANS = SW_PI / 180;

/* Of one move. The flow is extended a cell further than this into the hull. */
static const double MOST_CELLS = 2;

/* In degrees. A hull that pitches over is then stopped before its trim passes 90. */
static const double MOST_TURN = 9;

sw_ship_numbers sw_ship_numbers_unset(void)
{
    sw_ship_numbers numbers;
    sw_attributes_unset(NUMBERS, &numbers);
    return numbers;
}

bool sw_option_cog(const char *text, void *target)
{
    sw_ship_numbers *ship = target;
    double place[3] = {NAN, NAN, NAN};
    const int fields = 1 + (strchr(text, ':') != NULL) + (strchr(text, ':') != strrchr(text, ':'));
    const bool ok = sw_parse_fields(text, fields, place, "X, X:Z or X:Y:Z");
    ship->ship_cog_x = place[0];
    ship->ship_cog_y = fields == 3 ? place[1] : NAN;
    ship->ship_cog_z = place[fields == 3 ? 2 : 1];
    return ok;
}

bool sw_option_tow(const char *text, void *target)
{
    sw_ship_numbers *ship = target;
    double place[2] = {NAN, NAN};
    const bool ok = sw_parse_fields(text, 2, place, "X:Z");
    ship->ship_tow_x = place[0];
    ship->ship_tow_z = place[1];
    return ok;
}

/* In the hull's lengths: how far from it the centre of gravity may be, which is up a mast or down a
 * keel; and the point that it is towed by, which may be a sail. */
static const double COG_REACH = 0.3, TOW_REACH = 1.5;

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

bool sw_check_ship_points(const sw_ship_numbers *given, const sw_bounds *hull)
{
    return check_point("--cog", given->ship_cog_x, given->ship_cog_z, hull,
                       (double[]){0, COG_REACH}) &&
           check_point("--tow", given->ship_tow_x, given->ship_tow_z, hull,
                       (double[]){TOW_REACH, TOW_REACH});
}

static sw_vector levelled(const sw_ship_numbers *n, sw_vector point)
{
    point.e[SW_Z] += n->hull_sinkage;
    return sw_at_attitude(sw_at_drift(point, -sw_ship_drift(n)), 0, -n->hull_trim);
}

sw_mesh sw_ship_level_mesh(const sw_ship *ship)
{
    const sw_ship_numbers *n = &ship->numbers;
    sw_mesh level = sw_mesh_copy(&ship->mesh);
    for (size_t c = 0; c < 3 * level.count; c++) {
        sw_vector *corner = &level.items[c / 3].corner[c % 3];
        *corner = sw_at_heel(levelled(n, *corner), isnan(n->hull_heel) ? 0 : -n->hull_heel);
    }
    return level;
}

bool sw_ship_weigh(sw_ship *ship, const sw_flow *flow, const sw_case *file, bool must_float)
{
    sw_ship_numbers *n = &ship->numbers;
    const sw_load rest = sw_hull_load_at_rest(flow);
    const double lift = rest.force.e[SW_Z];
    if (must_float && isnan(n->ship_displacement) && !(lift > 0))
        return sw_fail(
            "%s: the hull has no buoyancy where it lies, so it has no weight; give --displacement",
            file->name);
    const sw_bounds box = sw_mesh_bounds(&ship->mesh);
    sw_vector buoyancy = sw_between(box.low, box.high, 0.5);
    if (lift > 0)
        buoyancy = (sw_vector){{SW_MIDSHIPS.e[SW_X] - rest.moment.e[SW_Y] / lift,
                                rest.moment.e[SW_X] / lift, flow->physics.still_level}};
    if (isnan(n->ship_displacement))
        n->ship_displacement = lift > 0 ? lift / sw_gravity(&flow->physics) : 0;
    if (isnan(n->ship_cog_x))
        n->ship_cog_x = levelled(n, buoyancy).e[SW_X];
    if (isnan(n->ship_cog_z))
        n->ship_cog_z =
            sw_ship_is_free(ship) ? levelled(n, buoyancy).e[SW_Z] : flow->physics.still_level;
    return true;
}

static bool set_free(sw_ship *ship, const sw_flow *flow, const sw_case *file)
{
    const sw_ship_numbers *n = &ship->numbers;
    const sw_waterplane waterplane = sw_waterplane_of(&ship->mesh, flow->physics.still_level, 0);
    if (!(waterplane.area > 1e-6 && sw_hull_load_at_rest(flow).force.e[SW_Z] > 0) ||
        isnan(n->hull_sinkage + n->hull_trim))
        return sw_fail("%s: --free needs the triangles of a hull that pierces the surface",
                       file->name);
    return sw_ship_weigh(ship, flow, file, true);
}

bool sw_ship_numbers_read(sw_ship_numbers *numbers, const sw_case *file)
{
    return sw_attributes_read(NUMBERS, numbers, file) && sw_attributes_check(NUMBERS, numbers);
}

bool sw_ship_read(sw_ship *ship, const sw_flow *flow, const sw_case *file, bool moves)
{
    if (moves) /* it takes over from a steady attitude */
        ship->numbers.ship_is_free = NAN;
    return sw_history_read(&ship->history, file) &&
           (!sw_ship_is_free(ship) || set_free(ship, flow, file));
}

bool sw_ship_inspect(sw_ship *ship, const sw_case *file)
{
    *ship = (sw_ship){.numbers = sw_ship_numbers_unset()};
    return sw_ship_numbers_read(&ship->numbers, file) && sw_history_read(&ship->history, file) &&
           sw_mesh_from_case(&ship->mesh, file);
}

void sw_ship_destroy(sw_ship *ship)
{
    sw_mesh_destroy(&ship->mesh);
    free(ship->history.items);
    *ship = (sw_ship){0};
}

bool sw_ship_is_transcritical(const sw_ship *ship, const sw_physics *physics)
{
    return sw_depth_froude(physics) > 0 && ship->mesh.count > 0 &&
           sw_is_transcritical(physics,
                               sw_hydrostatics_of(&ship->mesh, &(sw_overlaps){0}).largest_section);
}

void sw_ship_write_place(const sw_ship *ship, sw_writer *writer)
{
    sw_ship_numbers place = ship->numbers;
    place.ship_is_free = place.ship_displacement = place.ship_cog_x = place.ship_cog_y =
        place.ship_cog_z = place.ship_tow_x = place.ship_tow_z = NAN;
    sw_attributes_write(NUMBERS, &place, writer);
}

void sw_ship_write(const sw_ship *ship, sw_writer *writer)
{
    sw_attributes_write(NUMBERS, &ship->numbers, writer);
    sw_history_write(&ship->history, writer);
    if (ship->has_moved && ship->mesh.count)
        sw_writer_triangles(writer, ship->mesh.items->corner->e, ship->mesh.count);
}

void sw_ship_record(sw_ship *ship, double time, sw_load load)
{
    const sw_record record = {time, load, ship->numbers.hull_sinkage, ship->numbers.hull_trim,
                              isnan(ship->numbers.hull_heel) ? 0 : ship->numbers.hull_heel};
    SW_APPEND(&ship->history, record);
}

void sw_ship_set_attitude(sw_ship *ship, sw_attitude next)
{
    sw_ship_numbers *n = &ship->numbers;
    for (sw_triangle *t = ship->mesh.items; t < ship->mesh.items + ship->mesh.count; t++)
        for (int c = 0; c < 3; c++)
            t->corner[c] =
                sw_at_drift(sw_at_attitude(levelled(n, t->corner[c]), next.sinkage, next.trim),
                            sw_ship_drift(n));
    n->hull_sinkage = next.sinkage;
    n->hull_trim = next.trim;
    ship->has_moved = true;
}

void sw_ship_move(sw_ship *ship, sw_flow *flow, sw_attitude change)
{
    const sw_ship_numbers *n = &ship->numbers;
    const double travel = fabs(change.sinkage) + fabs(change.trim) * RADIANS / 2;
    double share = fmin(fmin(1, MOST_TURN / fabs(change.trim)),
                        MOST_CELLS * sw_axis_least_width(&flow->block.grid->axis[SW_Z]) / travel);
    const double bottom = flow->block.grid->axis[SW_Z].face[0];
    for (size_t c = 0; c < 3 * ship->mesh.count; c++) {
        const sw_vector corner = ship->mesh.items[c / 3].corner[c % 3];
        const double fall = change.sinkage + change.trim * RADIANS *
                                                 (sw_at_drift(corner, -sw_ship_drift(n)).e[SW_X] -
                                                  SW_MIDSHIPS.e[SW_X]);
        if (fall > 0)
            share = fmin(share, fmax(corner.e[SW_Z] - bottom, 0) / fall);
    }
    sw_ship_set_attitude(ship, (sw_attitude){n->hull_sinkage + share * change.sinkage,
                                             n->hull_trim + share * change.trim});
    sw_flow_recut(flow, &ship->mesh);
}
