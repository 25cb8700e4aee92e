#include "report/agreement.h"

#include "base/memory.h"

/* Grids whose cells differ in height by more than this share are of different resolutions. */
static const double CELL_TOLERANCE = 0.05;

bool sw_check_same_hull(const sw_result *run, const sw_form *form, const char *name,
                        sw_texts *warnings)
{
    char *difference = sw_form_difference(&run->form, form);
    const bool ok = !difference ||
                    sw_fail("%s: is of another hull or loading than %s: %s; report one at a time",
                            run->path, name, difference);
    free(difference);
    if (ok && sw_topsides_differ(&run->form, form))
        sw_add_warning(warnings, sw_format("%s: its hull differs above the water from that of %s",
                                           run->path, name));
    return ok;
}

/* NAN stands for "none", and equals itself. */
static bool differ(double a, double b)
{
    return isnan(a) != isnan(b) || fabs(a - b) > 1e-4 * fmax(fabs(a), fabs(b));
}

static double viscosity_of(const sw_result *run)
{
    return run->speed * run->physics.ship_length / run->reynolds;
}

/* The first condition in which two runs differ, or NULL. The heel of a hull that rolls is a result.
 */
static const char *other_condition(const sw_result *a, const sw_result *b)
{
    const sw_physics *p = &a->physics, *q = &b->physics;
    if (differ(sw_water_density(p), sw_water_density(q)) ||
        differ(viscosity_of(a), viscosity_of(b)))
        return "its water";
    if (differ(p->tank_depth, q->tank_depth) || differ(p->tank_width, q->tank_width))
        return "the depth or the width of its tank";
    if (differ(a->drift, b->drift) ||
        (a->holding != SW_HELD_MOVING && b->holding != SW_HELD_MOVING && differ(a->heel, b->heel)))
        return "its heel or its drift";
    if ((a->holding == SW_HELD_FIXED) != (b->holding == SW_HELD_FIXED))
        return "whether the hull is free or fixed";
    if (a->has_friction != b->has_friction)
        return "whether its wall is turbulent or slips";
    if (!isnan(a->wavelength) && !isnan(b->wavelength) && differ(a->heading, b->heading))
        return "the heading of its waves";
    return NULL;
}

void sw_check_same_conditions(const sw_result *run, const sw_result *first, sw_texts *warnings)
{
    const char *condition = other_condition(run, first);
    if (condition)
        sw_add_warning(warnings,
                       sw_format("%s: differs from %s in %s, so they are not points of one "
                                 "curve",
                                 run->path, first->path, condition));
}

bool sw_check_calm_run(const sw_result *calm, const sw_result *in_waves, sw_texts *warnings)
{
    const char *condition = other_condition(calm, in_waves);
    if (condition)
        return sw_fail("%s: differs from %s in %s, which would pass for added resistance; give "
                       "--calm a run that differs only in having no waves",
                       calm->path, in_waves->path, condition);
    if (fabs(calm->cell_height / in_waves->cell_height - 1) > CELL_TOLERANCE)
        sw_add_warning(warnings,
                       sw_format("%s: is on a grid of another resolution than %s, so the added "
                                 "resistance includes the difference between the grids",
                                 calm->path, in_waves->path));
    return true;
}
