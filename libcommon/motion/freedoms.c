#include "motion/freedoms.h"

#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "io/attributes.h"

const char *const SW_MODE_NAMES[] = {"heave", "pitch", "roll", NULL};

static const double MOST_ANGLE = 60, MOST_HEAVE = 2;

static const sw_attribute NUMBERS[] = {SW_ATTRIBUTE(sw_freedoms, heave_is_free, 0, 1, true),
                                       SW_ATTRIBUTE(sw_freedoms, pitch_is_free, 0, 1, true),
                                       SW_ATTRIBUTE(sw_freedoms, roll_is_free, 0, 1, true),
                                       SW_ATTRIBUTE(sw_freedoms, roll_gyradius, 1e-4, 2, true),
                                       SW_ATTRIBUTE(sw_freedoms, pitch_gyradius, 1e-4, 2, true),
                                       SW_ATTRIBUTE(sw_freedoms, forced_mode, 0, SW_ROLL, true),
                                       SW_ATTRIBUTE(sw_freedoms, forced_amplitude, 0, 60, true),
                                       SW_ATTRIBUTE(sw_freedoms, forced_frequency, 1e-4, 1e4, true),
                                       SW_ATTRIBUTE(sw_freedoms, motion_from, -1e30, 1e30, true),
                                       SW_ATTRIBUTE(sw_freedoms, forced_from, -1e30, 1e30, true),
                                       SW_ATTRIBUTE(sw_freedoms, rest_height, -1e6, 1e6, true),
                                       {0}};

sw_freedoms sw_freedoms_unset(void)
{
    sw_freedoms freedoms;
    sw_attributes_unset(NUMBERS, &freedoms);
    return freedoms;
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
    sw_freedoms *f = target;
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
    sw_freedoms *f = target;
    double radius[2] = {NAN, NAN};
    const bool ok = sw_parse_fields(text, 2, radius, "ROLL:PITCH");
    f->roll_gyradius = radius[0];
    f->pitch_gyradius = radius[1];
    return ok && (sw_attributes_check(NUMBERS, f) || sw_fail_at("over L"));
}

bool sw_option_oscillate(const char *text, void *target)
{
    sw_freedoms *f = target;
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

bool sw_freedoms_read(sw_freedoms *freedoms, const sw_case *file)
{
    const sw_freedoms given = *freedoms;
    sw_freedoms own = sw_freedoms_unset();
    if (!sw_attributes_read(NUMBERS, &own, file) || !sw_attributes_read(NUMBERS, freedoms, file) ||
        !sw_attributes_check(NUMBERS, freedoms))
        return false;
    if (sw_is_forced(&given) && sw_is_forced(&own) &&
        (given.forced_mode != own.forced_mode || given.forced_amplitude != own.forced_amplitude ||
         given.forced_frequency != own.forced_frequency))
        return sw_fail("%s: is already being forced in another way; start again from sw-init",
                       file->name);
    if (sw_is_forced(freedoms) && isnan(freedoms->forced_amplitude + freedoms->forced_frequency))
        return sw_fail("%s: has forced_mode, but not its amplitude and frequency", file->name);
    return true;
}

void sw_freedoms_write(const sw_freedoms *freedoms, sw_writer *writer)
{
    sw_attributes_write(NUMBERS, freedoms, writer);
}
