#include "body/numbers.h"

#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "io/attributes.h"

const char *const SW_MODE_NAMES[] = {"heave", "pitch", "roll", NULL};

static const double MOST_ANGLE = 60, MOST_HEAVE = 2;

static const sw_attribute NUMBERS[] = {
    SW_ATTRIBUTE(sw_body_numbers, hull_sinkage, -1e6, 1e6, true),
    SW_ATTRIBUTE(sw_body_numbers, hull_trim, -90, 90, true),
    SW_ATTRIBUTE(sw_body_numbers, hull_heel, -180, 180, true),
    SW_ATTRIBUTE(sw_body_numbers, hull_drift, -180, 180, true),
    SW_ATTRIBUTE(sw_body_numbers, hull_wetted_area, 0, INFINITY, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_is_free, 0, 1, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_displacement, 0, 1e3, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_cog_x, -10, 10, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_cog_y, -10, 10, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_cog_z, -10, 10, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_tow_x, -10, 10, true),
    SW_ATTRIBUTE(sw_body_numbers, ship_tow_z, -10, 10, true),
    SW_ATTRIBUTE(sw_body_numbers, heave_is_free, 0, 1, true),
    SW_ATTRIBUTE(sw_body_numbers, pitch_is_free, 0, 1, true),
    SW_ATTRIBUTE(sw_body_numbers, roll_is_free, 0, 1, true),
    SW_ATTRIBUTE(sw_body_numbers, roll_gyradius, 1e-4, 2, true),
    SW_ATTRIBUTE(sw_body_numbers, pitch_gyradius, 1e-4, 2, true),
    SW_ATTRIBUTE(sw_body_numbers, forced_mode, 0, SW_ROLL, true),
    SW_ATTRIBUTE(sw_body_numbers, forced_amplitude, 0, 60, true),
    SW_ATTRIBUTE(sw_body_numbers, forced_frequency, 1e-4, 1e4, true),
    SW_ATTRIBUTE(sw_body_numbers, motion_from, -1e30, 1e30, true),
    SW_ATTRIBUTE(sw_body_numbers, forced_from, -1e30, 1e30, true),
    SW_ATTRIBUTE(sw_body_numbers, rest_height, -1e6, 1e6, true),
    {0}};

sw_body_numbers sw_body_numbers_unset(void)
{
    sw_body_numbers numbers;
    sw_attributes_unset(NUMBERS, &numbers);
    return numbers;
}

bool sw_option_cog(const char *text, void *target)
{
    sw_body_numbers *body = target;
    double place[3] = {NAN, NAN, NAN};
    const int fields = 1 + (strchr(text, ':') != NULL) + (strchr(text, ':') != strrchr(text, ':'));
    const bool ok = sw_parse_fields(text, fields, place, "X, X:Z or X:Y:Z");
    body->ship_cog_x = place[0];
    body->ship_cog_y = fields == 3 ? place[1] : NAN;
    body->ship_cog_z = place[fields == 3 ? 2 : 1];
    return ok;
}

bool sw_option_tow(const char *text, void *target)
{
    sw_body_numbers *body = target;
    double place[2] = {NAN, NAN};
    const bool ok = sw_parse_fields(text, 2, place, "X:Z");
    body->ship_tow_x = place[0];
    body->ship_tow_z = place[1];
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

bool sw_check_ship_points(const sw_body_numbers *given, const sw_bounds *hull)
{
    return check_point("--cog", given->ship_cog_x, given->ship_cog_z, hull,
                       (double[]){0, COG_REACH}) &&
           check_point("--tow", given->ship_tow_x, given->ship_tow_z, hull,
                       (double[]){TOW_REACH, TOW_REACH});
}

static bool parse_mode(const char *text, size_t length, sw_choice *mode)
{
    char *word = sw_format("%.*s", (int)length, text);
    *mode = (sw_choice){SW_MODE_NAMES, 0};
    const bool ok = sw_option_choice(word, mode);
    free(word);
    return ok;
}

bool sw_option_motion(const char *text, void *target)
{
    sw_body_numbers *f = target;
    double *const is_free[] = {&f->heave_is_free, &f->pitch_is_free, &f->roll_is_free};
    for (int m = 0; m < SW_MODES; m++)
        *is_free[m] = *is_free[m] == 1;
    for (const char *next = text; next; next = strchr(next, ',') ? strchr(next, ',') + 1 : NULL) {
        sw_choice mode;
        if (!parse_mode(next, strcspn(next, ","), &mode))
            return false;
        *is_free[mode.index] = 1;
    }
    return true;
}

bool sw_option_gyradius(const char *text, void *target)
{
    sw_body_numbers *f = target;
    double radius[2] = {NAN, NAN};
    const bool ok = sw_parse_fields(text, 2, radius, "ROLL:PITCH");
    f->roll_gyradius = radius[0];
    f->pitch_gyradius = radius[1];
    return ok && (sw_attributes_check(NUMBERS, f) || sw_fail_at("over L"));
}

bool sw_option_oscillate(const char *text, void *target)
{
    sw_body_numbers *f = target;
    const size_t length = strcspn(text, ":");
    sw_choice mode;
    double number[2];
    if (!parse_mode(text, length, &mode) ||
        !sw_parse_fields(text + length + (text[length] != 0), 2, number,
                         "AMPLITUDE:OMEGA after the motion"))
        return false;
    const double most = mode.index == SW_HEAVE ? MOST_HEAVE : MOST_ANGLE;
    f->forced_mode = mode.index;
    f->forced_amplitude = number[0];
    f->forced_frequency = number[1];
    return ((number[0] > 0 && number[0] <= most) ||
            sw_fail("the amplitude is %s, above zero and at most %g",
                    mode.index == SW_HEAVE ? "over L" : "in degrees", most)) &&
           sw_attributes_check(NUMBERS, f);
}

bool sw_body_numbers_read(sw_body_numbers *numbers, const sw_case *file)
{
    const sw_body_numbers given = *numbers;
    sw_body_numbers own = sw_body_numbers_unset();
    if (!sw_attributes_read(NUMBERS, &own, file) || !sw_attributes_read(NUMBERS, numbers, file) ||
        !sw_attributes_check(NUMBERS, numbers))
        return false;
    if (sw_is_forced(&given) && sw_is_forced(&own) &&
        (given.forced_mode != own.forced_mode || given.forced_amplitude != own.forced_amplitude ||
         given.forced_frequency != own.forced_frequency))
        return sw_fail("%s: is already being forced in another way; start again from sw-init",
                       file->name);
    if (sw_is_forced(numbers) && isnan(numbers->forced_amplitude + numbers->forced_frequency))
        return sw_fail("%s: has forced_mode, but not its amplitude and frequency", file->name);
    if (sw_moves(numbers)) /* it takes over from a steady attitude */
        numbers->ship_is_free = NAN;
    return true;
}

void sw_body_numbers_write(const sw_body_numbers *numbers, sw_writer *writer)
{
    sw_attributes_write(NUMBERS, numbers, writer);
}
