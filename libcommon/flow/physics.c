#include "flow/physics.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"

static const char *const KIND_NAMES[] = {"",       "slip",    "no-slip", "periodic",
                                         "inflow", "outflow", "open"};
static const char *const BOUNDARY_ATTRIBUTES[] = {"boundary_x", "boundary_y", "boundary_z"};

/* Each number is an attribute of the same name, and must lie from `least` to `most`. */
#define NUMBER(name, least, most, optional)                                                        \
    {                                                                                              \
#name, offsetof(sw_physics, name), least, most, optional                                   \
    }
static const struct {
    const char *name;
    size_t offset;
    double least, most;
    bool optional;
} NUMBERS[] = {
    NUMBER(froude, 1e-4, INFINITY, false),   NUMBER(reynolds, 1e-6, INFINITY, false),
    NUMBER(density_ratio, 1e-5, 1e3, false), NUMBER(viscosity_ratio, 1e-9, 1e6, false),
    NUMBER(stream, 0, 1e6, false),           NUMBER(ramp_time, 0, 1e9, false),
    NUMBER(still_level, -1e30, 1e30, false), NUMBER(damping, 0, 1, false),
    NUMBER(ship_speed, 0, 1e9, true),        NUMBER(ship_length, 0, 1e9, true),
};

static double *number_in(sw_physics *physics, size_t n)
{
    return (double *)((char *)physics + NUMBERS[n].offset);
}

static double number_of(sw_physics physics, size_t n)
{
    return *number_in(&physics, n);
}

sw_physics sw_physics_unset(void)
{
    sw_physics physics = {0};
    for (size_t n = 0; n < SW_COUNT(NUMBERS); n++)
        *number_in(&physics, n) = NAN;
    physics.density_ratio = 0.0012;
    physics.viscosity_ratio = 0.018;
    return physics;
}

static bool parse_kind(const char *text, size_t length, sw_boundary *kind)
{
    for (size_t k = SW_SLIP; k < SW_COUNT(KIND_NAMES); k++)
        if (length == strlen(KIND_NAMES[k]) && strncasecmp(text, KIND_NAMES[k], length) == 0) {
            *kind = (sw_boundary)k;
            return true;
        }
    return sw_fail("'%.*s' is not a boundary; choose slip, no-slip, periodic, inflow, outflow or "
                   "open",
                   (int)length, text);
}

/* KIND for both sides, or LOW:HIGH. */
static bool parse_sides(const char *text, sw_boundary sides[2])
{
    const size_t length = strcspn(text, ":");
    const char *high = text[length] ? text + length + 1 : text;
    return parse_kind(text, length, &sides[0]) && parse_kind(high, strlen(high), &sides[1]);
}

bool sw_option_boundary(const char *text, void *target)
{
    const int axis = tolower((unsigned char)text[0]) - 'x';
    if (axis < 0 || axis > 2 || text[1] != '=')
        return sw_fail("'%s' does not have the form AXIS=KIND[:KIND], as in x=periodic", text);
    return parse_sides(text + 2, ((sw_boundaries *)target)->at[axis]);
}

static bool check_boundaries(const sw_physics *physics)
{
    const sw_boundary(*at)[2] = physics->boundary.at;
    bool has_way_out = false;
    for (int a = 0; a < 3; a++) {
        if ((at[a][0] == SW_PERIODIC) != (at[a][1] == SW_PERIODIC))
            return sw_fail("only one side of %c is periodic; make it both or neither", "xyz"[a]);
        if (at[a][1] == SW_INFLOW || (a != SW_X && at[a][0] == SW_INFLOW))
            return sw_fail("the stream runs along +x, so only the low side of x can be an inflow");
        has_way_out |= sw_sets_pressure(at[a][0]) || sw_sets_pressure(at[a][1]);
    }
    if (physics->stream == 0)
        return true;
    if (at[SW_X][0] == SW_INFLOW && !has_way_out)
        return sw_fail("the stream has no way out; add an outflow, or give --stream 0");
    if (at[SW_X][0] == SW_SLIP || at[SW_X][0] == SW_NO_SLIP || at[SW_X][1] == SW_SLIP ||
        at[SW_X][1] == SW_NO_SLIP)
        return sw_fail("a wall across x blocks the stream; give --stream 0");
    return true;
}

bool sw_physics_check(const sw_physics *physics, const sw_grid *grid)
{
    for (size_t n = 0; n < SW_COUNT(NUMBERS); n++) {
        const double value = number_of(*physics, n);
        if (isnan(value) && !NUMBERS[n].optional)
            return sw_fail("has no attribute %s; run sw-init first", NUMBERS[n].name);
        if (value < NUMBERS[n].least || value > NUMBERS[n].most)
            return sw_fail("%s is %g; it must be from %g to %g", NUMBERS[n].name, value,
                           NUMBERS[n].least, NUMBERS[n].most);
    }
    if (grid->axis[SW_X].n < 2 || grid->axis[SW_Z].n < 2)
        return sw_fail("a flow needs two cells or more along x and z; a 2-D case is flat in y");
    return check_boundaries(physics);
}

bool sw_physics_read(sw_physics *physics, const sw_case *file)
{
    *physics = sw_physics_unset();
    for (size_t n = 0; n < SW_COUNT(NUMBERS); n++)
        if (!sw_case_number(file, NUMBERS[n].name, number_in(physics, n)))
            return false;
    for (int a = 0; a < 3; a++) {
        char *text = NULL;
        const bool ok =
            sw_case_text(file, BOUNDARY_ATTRIBUTES[a], &text) &&
            (text || sw_fail("%s: has no flow; run sw-init first", file->name)) &&
            (parse_sides(text, physics->boundary.at[a]) || sw_fail_at("%s", file->name));
        free(text);
        if (!ok)
            return false;
    }
    return sw_physics_check(physics, &file->grid) || sw_fail_at("%s", file->name);
}

void sw_physics_write(const sw_physics *physics, sw_writer *writer)
{
    for (size_t n = 0; n < SW_COUNT(NUMBERS); n++)
        if (!isnan(number_of(*physics, n)))
            sw_writer_number(writer, NUMBERS[n].name, number_of(*physics, n));
    for (int a = 0; a < 3; a++) {
        const sw_boundary *sides = physics->boundary.at[a];
        char *text = sw_format("%s:%s", KIND_NAMES[sides[0]], KIND_NAMES[sides[1]]);
        sw_writer_text(writer, BOUNDARY_ATTRIBUTES[a], text);
        free(text);
    }
}

void sw_physics_periodic(const sw_physics *physics, bool periodic[3])
{
    for (int a = 0; a < 3; a++)
        periodic[a] = physics->boundary.at[a][0] == SW_PERIODIC;
}

double sw_stream_at(const sw_physics *physics, double time)
{
    if (time >= physics->ramp_time)
        return physics->stream;
    return physics->stream * (1 - cos(SW_PI * time / physics->ramp_time)) / 2;
}
