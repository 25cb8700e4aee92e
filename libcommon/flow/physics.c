#include "flow/physics.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "io/attributes.h"

static const char *const KIND_NAMES[] = {"",       "slip",    "no-slip", "periodic",
                                         "inflow", "outflow", "open"};
static const char *const BOUNDARY_ATTRIBUTES[] = {"boundary_x", "boundary_y", "boundary_z"};

static const sw_attribute NUMBERS[] = {SW_ATTRIBUTE(sw_physics, froude, 1e-4, INFINITY, false),
                                       SW_ATTRIBUTE(sw_physics, reynolds, 1e-6, INFINITY, false),
                                       SW_ATTRIBUTE(sw_physics, weber, 1e-6, INFINITY, false),
                                       SW_ATTRIBUTE(sw_physics, contact_angle, 10, 170, true),
                                       SW_ATTRIBUTE(sw_physics, density_ratio, 1e-5, 1e3, false),
                                       SW_ATTRIBUTE(sw_physics, viscosity_ratio, 1e-9, 1e6, false),
                                       SW_ATTRIBUTE(sw_physics, stream, 0, 1e6, false),
                                       SW_ATTRIBUTE(sw_physics, ramp_time, 0, 1e9, false),
                                       SW_ATTRIBUTE(sw_physics, still_level, -1e30, 1e30, false),
                                       SW_ATTRIBUTE(sw_physics, damping, 0, 1, false),
                                       SW_ATTRIBUTE(sw_physics, ship_speed, 0, 1e9, true),
                                       SW_ATTRIBUTE(sw_physics, ship_length, 0, 1e9, true),
                                       SW_ATTRIBUTE(sw_physics, water_density, 1, 1e5, true),
                                       SW_ATTRIBUTE(sw_physics, water_viscosity, 0, 1, true),
                                       SW_ATTRIBUTE(sw_physics, lid, 1, 1, true),
                                       SW_ATTRIBUTE(sw_physics, tank_depth, 0, 1e9, true),
                                       SW_ATTRIBUTE(sw_physics, tank_width, 0, 1e9, true),
                                       {0}};

sw_physics sw_physics_unset(void)
{
    sw_physics physics = {.waves = sw_waves_unset()};
    sw_attributes_unset(NUMBERS, &physics);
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

static bool check_lid(const sw_physics *physics, const sw_grid *grid)
{
    const sw_axis *z = &grid->axis[SW_Z];
    if (z->n < SW_GHOSTS ||
        !(physics->still_level >= z->face[SW_GHOSTS] && physics->still_level <= z->face[z->n]))
        return sw_fail(
            "a lid needs %d layers of cells under it, and a grid that reaches up to it, at z = %g",
            SW_GHOSTS, physics->still_level);
    const sw_boundary top = physics->boundary.at[SW_Z][1];
    return top == SW_SLIP || top == SW_NO_SLIP ||
           sw_fail("a lid is a wall, so the top cannot be %s; drop --bc z", KIND_NAMES[top]);
}

static bool check_waves(const sw_physics *physics, const sw_grid *grid)
{
    const bool is_oblique = sw_wave_direction(&physics->waves).e[SW_Y] != 0;
    const sw_axis *z = &grid->axis[SW_Z];
    if (sw_is_double_body(physics) || isinf(physics->froude))
        return sw_fail(
            "--waves need gravity and a free surface; drop --lid, or give a finite --froude");
    if (physics->damping == 0 || physics->boundary.at[SW_X][0] != SW_INFLOW ||
        physics->boundary.at[SW_X][1] != SW_OUTFLOW || physics->boundary.at[SW_Z][1] != SW_OPEN)
        return sw_fail("--waves are made in the relaxation zones; drop --tank, --bc and --damping "
                       "0, and for still water give --stream 0");
    if (is_oblique && (sw_grid_is_2d(grid) || sw_grid_is_half(grid)))
        return sw_fail(
            "waves from the side need the whole width; give sw-panel2sdf the same --waves");
    if (is_oblique && (!isnan(physics->tank_width) || physics->boundary.at[SW_Y][0] != SW_SLIP ||
                       physics->boundary.at[SW_Y][1] != SW_SLIP))
        return sw_fail("waves from the side need open water; drop --width and --bc y");
    return (sw_water_depth(physics, grid) > sw_highest_crest(&physics->waves) &&
            z->face[z->n - 1] - physics->still_level > sw_highest_crest(&physics->waves)) ||
           sw_fail("the waves reach %.3g from still water, which the grid has no room for; give "
                   "sw-panel2sdf the same --waves, or a taller grid",
                   sw_highest_crest(&physics->waves));
}

bool sw_physics_check(const sw_physics *physics, const sw_grid *grid)
{
    if (!sw_attributes_check(NUMBERS, physics))
        return false;
    if (grid->axis[SW_X].n < 2 || grid->axis[SW_Z].n < 2)
        return sw_fail("a flow needs two cells or more along x and z; a 2-D case is flat in y");
    if (sw_is_double_body(physics) && !check_lid(physics, grid))
        return false;
    return check_boundaries(physics) &&
           (!sw_has_waves(&physics->waves) || check_waves(physics, grid));
}

bool sw_physics_read(sw_physics *physics, const sw_case *file)
{
    if (!sw_attributes_read(NUMBERS, physics, file) || !sw_waves_read(&physics->waves, file))
        return false;
    sw_by_default(&physics->weber, INFINITY);
    if (!isnan(physics->contact_angle) && !sw_case_has(file, SW_PSI))
        return sw_fail("%s: has no hull for a contact angle", file->name);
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
    sw_attributes_write(NUMBERS, physics, writer);
    sw_waves_write(&physics->waves, writer);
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

sw_surroundings sw_physics_surroundings(const sw_physics *physics, const sw_grid *grid)
{
    sw_surroundings around = {.still_level = physics->still_level,
                              .contact_angle = physics->contact_angle};
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            around.outside_is_still[a][side] =
                (physics->boundary.at[a][side] == SW_INFLOW && !sw_has_waves(&physics->waves)) ||
                physics->boundary.at[a][side] == SW_OPEN;
    /* Where a meniscus spans cells, the angle is the paper's 90 degrees unless another is given. */
    const double capillary_length = physics->froude / sqrt(physics->weber);
    if (isnan(around.contact_angle) && capillary_length > sw_grid_finest(grid))
        around.contact_angle = 90;
    return around;
}

double sw_stream_at(const sw_physics *physics, double time)
{
    if (time >= physics->ramp_time)
        return physics->stream;
    return physics->stream * (1 - cos(SW_PI * time / physics->ramp_time)) / 2;
}

sw_moment sw_moment_at(const sw_physics *physics, double time)
{
    const double ramp = physics->ramp_time;
    return (sw_moment){
        physics->stream *
            (time >= ramp ? time - ramp / 2 : (time - ramp / SW_PI * sin(SW_PI * time / ramp)) / 2),
        time};
}

void sw_physics_sea(const sw_physics *physics, const sw_grid *grid, sw_sea *sea)
{
    const double buoyant = (1 - physics->density_ratio) / (1 + physics->density_ratio);
    sw_sea_create(sea, &physics->waves, buoyant * sw_gravity(physics),
                  sw_water_depth(physics, grid));
}
