#include "hull/place.h"

#include <ctype.h>
#include <string.h>

#include "base/error.h"

static const double MOST_TRIM = 45; /* degrees */

sw_placing sw_placing_unset(void)
{
    return (sw_placing){
        .waterline = NAN, .length = NAN, .forward_perpendicular = NAN, .sinkage = NAN, .trim = NAN};
}

bool sw_option_direction(const char *text, void *target)
{
    const char *letter = text + (text[0] == '+' || text[0] == '-');
    const int axis = tolower((unsigned char)letter[0]) - 'x';
    if (axis < 0 || axis > 2 || letter[1])
        return sw_fail("'%s' is not a direction; write +x, -y or the like", text);
    *(sw_direction *)target = (sw_direction){axis, text[0] == '-' ? -1 : 1};
    return true;
}

static sw_direction direction_or(sw_direction given, int axis)
{
    return given.sign ? given : (sw_direction){axis, 1};
}

static double number_or(double given, double otherwise)
{
    return isnan(given) ? otherwise : given;
}

bool sw_placing_check(const sw_placing *placing)
{
    const sw_placing *p = placing;
    if (p->raw && (p->bow.sign || p->up.sign || !isnan(p->waterline) || !isnan(p->length) ||
                   !isnan(p->forward_perpendicular) || !isnan(p->sinkage) || !isnan(p->trim)))
        return sw_fail("--raw takes the coordinates as they are; drop it, or the placing options");
    if (direction_or(p->bow, SW_X).axis == direction_or(p->up, SW_Z).axis)
        return sw_fail("--bow and --up lie along the same axis; change one");
    return !(fabs(p->trim) > MOST_TRIM) ||
           sw_fail("--trim is in degrees, from -%g to %g", MOST_TRIM, MOST_TRIM);
}

/* Each corner becomes (rows . corner) + shift. */
static void transform(sw_mesh *mesh, const sw_vector rows[3], sw_vector shift)
{
    for (size_t t = 0; t < mesh->count; t++)
        for (int c = 0; c < 3; c++) {
            const sw_vector p = mesh->items[t].corner[c];
            for (int a = 0; a < 3; a++)
                mesh->items[t].corner[c].e[a] = sw_dot(rows[a], p) + shift.e[a];
        }
}

static sw_vector unit_vector(sw_direction direction)
{
    sw_vector unit = {{0}};
    unit.e[direction.axis] = direction.sign;
    return unit;
}

void sw_set_attitude(sw_mesh *mesh, double sinkage, double trim)
{
    const double c = cos(trim * SW_PI / 180), s = sin(trim * SW_PI / 180), midships = 0.5;
    const sw_vector rows[3] = {{{c, 0, s}}, {{0, 1, 0}}, {{-s, 0, c}}};
    transform(mesh, rows, (sw_vector){{midships * (1 - c), 0, midships * s - sinkage}});
}

/* Turns the bow toward -x and the deck toward +z, with still water at z = 0. */
static bool orient(sw_mesh *mesh, const sw_placing *placing)
{
    const sw_bounds own = sw_mesh_bounds(mesh);
    const sw_vector aft = sw_times(-1, unit_vector(placing->bow)), up = unit_vector(placing->up);
    const sw_vector rows[3] = {aft, sw_cross(up, aft), up};
    transform(mesh, rows, (sw_vector){{0, 0, -placing->up.sign * placing->waterline}});

    const int vertical = placing->up.axis;
    return sw_mesh_bounds(mesh).low.e[SW_Z] < 0 ||
           sw_fail("the hull spans %c = %g to %g, so none of it is under water; give --waterline",
                   "xyz"[vertical], own.low.e[vertical], own.high.e[vertical]);
}

bool sw_place(sw_mesh *mesh, sw_placing *placing)
{
    placing->sinkage = number_or(placing->sinkage, 0);
    placing->trim = number_or(placing->trim, 0);
    if (placing->raw)
        return true;
    placing->bow = direction_or(placing->bow, SW_X);
    placing->up = direction_or(placing->up, SW_Z);
    placing->waterline = number_or(placing->waterline, 0);
    if (!orient(mesh, placing))
        return false;

    const sw_bounds waterline = sw_mesh_waterline(mesh);
    const double aftward = -placing->bow.sign;
    placing->length = number_or(placing->length, waterline.high.e[SW_X] - waterline.low.e[SW_X]);
    placing->forward_perpendicular =
        number_or(placing->forward_perpendicular, aftward * waterline.low.e[SW_X]);
    const double scale = 1 / placing->length;
    if (!isfinite(scale) || scale == 0)
        return sw_fail("the hull has no length along %c; give --bow", "xyz"[placing->bow.axis]);

    const sw_vector rows[3] = {{{scale, 0, 0}}, {{0, scale, 0}}, {{0, 0, scale}}};
    transform(mesh, rows, (sw_vector){{-aftward * placing->forward_perpendicular * scale, 0, 0}});
    sw_set_attitude(mesh, placing->sinkage, placing->trim);
    return sw_mesh_bounds(mesh).low.e[SW_Z] < 0 ||
           sw_fail("--sinkage %g lifts the hull clear of the water", placing->sinkage);
}
