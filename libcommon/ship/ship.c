#include "ship/ship.h"

#include "base/memory.h"
#include "hull/hydrostatics.h"
#include "hull/place.h"
#include "io/attributes.h"
#include "ship/refit.h"

static const sw_attribute NUMBERS[] = {
    SW_ATTRIBUTE(sw_ship_numbers, hull_sinkage, -1e6, 1e6, true),
    SW_ATTRIBUTE(sw_ship_numbers, hull_trim, -90, 90, true),
    SW_ATTRIBUTE(sw_ship_numbers, hull_wetted_area, 0, INFINITY, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_is_free, 0, 1, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_displacement, 0, 1e3, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_cog_x, -10, 10, true),
    SW_ATTRIBUTE(sw_ship_numbers, ship_cog_z, -10, 10, true),
    {0}};

static const double RADIANS = SW_PI / 180;

sw_ship_numbers sw_ship_numbers_unset(void)
{
    sw_ship_numbers numbers;
    sw_attributes_unset(NUMBERS, &numbers);
    return numbers;
}

static sw_vector levelled(const sw_ship_numbers *n, sw_vector point)
{
    point.e[SW_Z] += n->hull_sinkage;
    return sw_at_attitude(point, 0, -n->hull_trim);
}

/* The waterplane's area, and its first and second moments about midships. */
static void measure_waterplane(const sw_mesh *mesh, double level, double moments[3])
{
    moments[0] = moments[1] = moments[2] = 0;
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_clipped wet = sw_triangle_clip(&mesh->items[t], SW_Z, level);
        for (int c = 2; c < wet.corners; c++) {
            const sw_triangle part = {{wet.corner[0], wet.corner[c - 1], wet.corner[c]}};
            const double area = -sw_triangle_area(&part).e[SW_Z];
            for (int side = 0; side < 3; side++) {
                const double x =
                    sw_between(part.corner[side], part.corner[(side + 1) % 3], 0.5).e[SW_X] -
                    SW_MIDSHIPS.e[SW_X];
                moments[0] += area / 3;
                moments[1] += area / 3 * x;
                moments[2] += area / 3 * x * x;
            }
        }
    }
}

/* The defaults come from the cut cells' own wall, so a free ship at rest does not stir. */
static bool set_free(sw_ship *ship, const sw_flow *flow, const sw_case *file)
{
    sw_ship_numbers *n = &ship->numbers;
    if (!flow->cut.is_cut || isinf(flow->physics.froude))
        return sw_fail("--free needs gravity, and a hull of cut cells");
    if (sw_has_lid(&flow->physics))
        return sw_fail("a hull under a lid is held fixed; drop --free");
    double waterplane[3];
    measure_waterplane(&ship->mesh, flow->physics.still_level, waterplane);
    const sw_load rest = sw_hull_load_at_rest(flow);
    if (!(waterplane[0] > 1e-6 && rest.force.e[SW_Z] > 0) || isnan(n->hull_sinkage + n->hull_trim))
        return sw_fail("%s: --free needs the triangles of a hull that pierces the surface",
                       file->name);

    const sw_vector buoyancy = {{SW_MIDSHIPS.e[SW_X] - rest.moment.e[SW_Y] / rest.force.e[SW_Z], 0,
                                 flow->physics.still_level}};
    if (isnan(n->ship_displacement))
        n->ship_displacement = rest.force.e[SW_Z] / sw_gravity(&flow->physics);
    if (isnan(n->ship_cog_x))
        n->ship_cog_x = levelled(n, buoyancy).e[SW_X];
    if (isnan(n->ship_cog_z))
        n->ship_cog_z = levelled(n, buoyancy).e[SW_Z];
    return true;
}

bool sw_ship_read(sw_ship *ship, const sw_flow *flow, const sw_case *file, sw_ship_numbers given)
{
    ship->numbers = given;
    if (!sw_attributes_read(NUMBERS, &ship->numbers, file) ||
        !sw_attributes_check(NUMBERS, &ship->numbers) || !sw_history_read(&ship->history, file))
        return false;
    if (ship->numbers.ship_is_free == 1)
        return set_free(ship, flow, file);
    return (isnan(given.ship_displacement) && isnan(given.ship_cog_x)) ||
           sw_fail("--displacement and --cog weigh a free ship; add --free");
}

void sw_ship_destroy(sw_ship *ship)
{
    sw_mesh_destroy(&ship->mesh);
    free(ship->history.items);
    *ship = (sw_ship){0};
}

void sw_ship_write(const sw_ship *ship, sw_writer *writer)
{
    sw_attributes_write(NUMBERS, &ship->numbers, writer);
    sw_history_write(&ship->history, writer);
    if (ship->has_moved)
        sw_writer_triangles(writer, ship->mesh.items->corner->e, ship->mesh.count);
}

void sw_ship_record(sw_ship *ship, const sw_flow *flow)
{
    if (!flow->cut.has_hull)
        return;
    const sw_record record = {flow->time, sw_hull_load(flow), ship->numbers.hull_sinkage,
                              ship->numbers.hull_trim};
    SW_APPEND(&ship->history, record);
}

sw_attitude sw_ship_imbalance(const sw_ship *ship, const sw_flow *flow, sw_load load)
{
    const sw_ship_numbers *n = &ship->numbers;
    const double g = sw_gravity(&flow->physics), weight = g * n->ship_displacement;
    const sw_vector cog = sw_at_attitude((sw_vector){{n->ship_cog_x, 0, n->ship_cog_z}},
                                         n->hull_sinkage, n->hull_trim);
    /* The tow acts through the centre of gravity, as the weight does. */
    const sw_vector held = {{-load.force.e[SW_X], 0, -weight}};
    const double lift = (load.force.e[SW_Z] - weight) / g;
    const double pitch =
        (load.moment.e[SW_Y] + sw_cross(sw_minus(cog, SW_MIDSHIPS), held).e[SW_Y]) / g;

    /* Sinking by s and turning bow up by a immerses the waterplane by s + a x. */
    double m[3];
    measure_waterplane(&ship->mesh, flow->physics.still_level, m);
    const double determinant = m[0] * m[2] - m[1] * m[1];
    if (!(determinant > 0))
        return (sw_attitude){NAN, NAN};
    return (sw_attitude){(-lift * m[2] - pitch * m[1]) / determinant,
                         (pitch * m[0] + lift * m[1]) / determinant / RADIANS};
}

void sw_ship_move(sw_ship *ship, sw_flow *flow, sw_attitude change)
{
    sw_ship_numbers *n = &ship->numbers;
    const double travel = fabs(change.sinkage) + fabs(change.trim) * RADIANS / 2;
    const double share = fmin(1, sw_axis_least_width(&flow->block.grid->axis[SW_Z]) / travel);
    const sw_attitude next = {n->hull_sinkage + share * change.sinkage,
                              n->hull_trim + share * change.trim};
    for (sw_triangle *t = ship->mesh.items; t < ship->mesh.items + ship->mesh.count; t++)
        for (int c = 0; c < 3; c++)
            t->corner[c] = sw_at_attitude(levelled(n, t->corner[c]), next.sinkage, next.trim);
    n->hull_sinkage = next.sinkage;
    n->hull_trim = next.trim;
    ship->has_moved = true;
    sw_flow_recut(flow, &ship->mesh);
}
