#include "flow/methods.h"

#include <stdlib.h>

#include "base/error.h"
#include "io/attributes.h"

static const char *const INTERFACES[] = {"cls", "ls", NULL};
static const char *const BODIES[] = {"cut-cell", "force", NULL};
static const char *const STEPPERS[] = {"one-step", "rk3", NULL};
static const char *const WALLS[] = {"slip", "turbulent", NULL};

/* Below this Reynolds number a ship's boundary layer is laminar even when tripped, and the wall
 * slips by default. Chosen by trial, like the default width of the body force. */
static const double TURBULENT_REYNOLDS = 1e5;

static const sw_attribute NUMBERS[] = {
    SW_ATTRIBUTE(sw_methods, interface_thickness, 0.5, 20, false),
    SW_ATTRIBUTE(sw_methods, reinit_every, 0, 1e9, false),
    SW_ATTRIBUTE(sw_methods, reinit_degree, 1, 3, false),
    SW_ATTRIBUTE(sw_methods, body_friction, 0, 1e30, false),
    SW_ATTRIBUTE(sw_methods, body_width, 0, 100, false),
    SW_ATTRIBUTE(sw_methods, body_adjustment_time, 0, 1e9, false),
    SW_ATTRIBUTE(sw_methods, smagorinsky, 0, 2, false),
    {0}};

sw_methods sw_methods_unset(void)
{
    sw_methods methods = {
        {INTERFACES, -1}, {BODIES, -1}, {STEPPERS, -1}, {WALLS, -1}, .smagorinsky = NAN};
    sw_attributes_unset(NUMBERS, &methods);
    return methods;
}

static bool complete_choice(sw_choice *choice, const sw_case *file, const char *name)
{
    char *text = NULL;
    const bool ok = choice->index >= 0 || !file ||
                    (sw_case_text(file, name, &text) && (!text || sw_option_choice(text, choice) ||
                                                         sw_fail_at("%s: %s", file->name, name)));
    free(text);
    choice->index = sw_imax(choice->index, 0);
    return ok;
}

bool sw_methods_complete(sw_methods *methods, const sw_case *file)
{
    sw_methods *m = methods;
    if (!complete_choice(&m->interface, file, "interface") ||
        !complete_choice(&m->body, file, "body"))
        return false;
    if (!complete_choice(&m->stepper, sw_uses_level_set(m) ? file : NULL, "stepper") ||
        (file && !sw_attributes_read(NUMBERS, m, file)))
        return false;

    sw_by_default(&m->interface_thickness, 1.5);
    sw_by_default(&m->reinit_every, 20);
    sw_by_default(&m->reinit_degree, 3);
    sw_by_default(&m->body_friction, 500);
    sw_by_default(&m->body_width, 0.5);
    sw_by_default(&m->body_adjustment_time, 0.02);
    sw_by_default(&m->smagorinsky, 0);
    if (m->reinit_degree != 1 && m->reinit_degree != 3)
        return sw_fail("--reinit-degree is 1 for linear crossings, or 3 for cubic ones");
    return sw_attributes_check(NUMBERS, m) &&
           (m->reinit_every == floor(m->reinit_every) ||
            sw_fail("--reinit-every is a whole number of steps"));
}

bool sw_methods_choose_wall(sw_methods *methods, const sw_physics *physics, const sw_case *file)
{
    sw_choice *wall = &methods->wall;
    const bool has_wall = sw_case_has(file, SW_PSI) && methods->body.index == SW_CUT_CELL;
    double steps = 0;
    if (!sw_case_number(file, "steps", &steps))
        return false;
    /* A run that has begun and names no wall is from before there was a choice. */
    char *named = NULL;
    const bool ok = sw_case_text(file, "wall", &named);
    const double reynolds = physics->reynolds * physics->stream;
    if (!has_wall || !isfinite(reynolds))
        wall->index = SW_SLIP_WALL;
    else if (wall->index < 0 && !named && steps == 0 && reynolds >= TURBULENT_REYNOLDS)
        wall->index = SW_TURBULENT_WALL;
    free(named);
    return ok && complete_choice(wall, file, "wall");
}

void sw_methods_write(const sw_methods *methods, sw_writer *writer)
{
    sw_writer_text(writer, "interface", INTERFACES[methods->interface.index]);
    sw_writer_text(writer, "body", BODIES[methods->body.index]);
    sw_writer_text(writer, "stepper", STEPPERS[methods->stepper.index]);
    sw_writer_text(writer, "wall", WALLS[methods->wall.index]);
    sw_attributes_write(NUMBERS, methods, writer);
}
