#include "sea/waves.h"

#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/report.h"
#include "io/attributes.h"

static const sw_attribute NUMBERS[] = {SW_ATTRIBUTE(sw_waves, wave_length, 1e-6, 1e6, true),
                                       SW_ATTRIBUTE(sw_waves, wave_amplitude, 1e-12, 1e6, true),
                                       SW_ATTRIBUTE(sw_waves, wave_height, 1e-12, 1e6, true),
                                       SW_ATTRIBUTE(sw_waves, wave_heading, -360, 360, true),
                                       SW_ATTRIBUTE(sw_waves, wave_seed, 0, 4e9, true),
                                       {0}};

/* ka over tanh(kh). Waves break at 0.44 (Miche 1944), and second order is poor well before. */
static const double STEEP = 0.25, TOO_STEEP = 0.38;

/* H L^2 / h^3. Above the first a Stokes wave grows a second crest in its trough. */
static const double SHALLOW_URSELL = 26, MOST_URSELL = 50;

/* In a JONSWAP sea: a high crest over the significant height; and the length, over the peak's,
 * below which an eighth of the energy lies. */
static const double HIGH_CREST = 0.9, SHORT_WAVE = 0.4;

sw_waves sw_waves_unset(void)
{
    sw_waves waves;
    sw_attributes_unset(NUMBERS, &waves);
    return waves;
}

bool sw_option_waves(const char *text, void *target)
{
    const size_t length = strcspn(text, ":");
    const bool is_regular =
        length == strlen("regular") && strncasecmp(text, "regular", length) == 0;
    int colons = 0;
    for (const char *c = text; *c; c++)
        colons += *c == ':';
    if (!(is_regular ||
          (length == strlen("jonswap") && strncasecmp(text, "jonswap", length) == 0)) ||
        colons < 2 || colons > 3)
        return sw_fail("'%s' is not known; write " SW_WAVES_HELP, text);
    double number[3] = {0, 0, 180};
    if (!sw_parse_fields(text + length + 1, colons, number, "LENGTH:SIZE[:HEADING]"))
        return false;
    *(sw_waves *)target = (sw_waves){number[0], is_regular ? number[1] : NAN,
                                     is_regular ? NAN : number[1], number[2], NAN};
    return sw_attributes_check(NUMBERS, target);
}

double sw_highest_crest(const sw_waves *waves)
{
    const double a = sw_is_regular(waves) ? waves->wave_amplitude : HIGH_CREST * waves->wave_height;
    return sw_has_waves(waves) ? a * (1 + SW_PI * a / waves->wave_length) : 0;
}

double sw_shortest_wave(const sw_waves *waves)
{
    return waves->wave_length * (sw_is_regular(waves) ? 1 : SHORT_WAVE);
}

sw_vector sw_wave_direction(const sw_waves *waves)
{
    const double angle = waves->wave_heading * SW_PI / 180;
    return (sw_vector){{-cos(angle), fmod(waves->wave_heading, 180) == 0 ? 0 : -sin(angle), 0}};
}

bool sw_waves_check(const sw_waves *waves, double depth)
{
    const double k = 2 * SW_PI / waves->wave_length;
    const double a = sw_is_regular(waves) ? waves->wave_amplitude : waves->wave_height / 2;
    const double steepness = k * a / tanh(k * depth),
                 ursell = 2 * a * pow(waves->wave_length, 2) / pow(depth, 3);
    if (steepness > TOO_STEEP)
        return sw_fail("these waves are too steep, with ka = %.2g, and would break; give lower or "
                       "longer ones, over L",
                       k * a);
    if (ursell > MOST_URSELL)
        return sw_fail("these waves are too high and long for water %.3g deep: their Ursell number "
                       "is %.0f; give lower or shorter ones",
                       depth, ursell);
    if (steepness > STEEP || ursell > SHALLOW_URSELL)
        sw_warn_and_keep(
            "these waves are too steep for the theory that makes them, with ka = %.2g and an "
            "Ursell number of %.2g, and will "
            "change shape; try lower --waves",
            k * a, ursell);
    return true;
}

bool sw_waves_read(sw_waves *waves, const sw_case *file)
{
    if (sw_has_waves(waves))
        return true;
    return sw_attributes_read(NUMBERS, waves, file) && sw_attributes_check(NUMBERS, waves) &&
           (!sw_has_waves(waves) ||
            (!isnan(waves->wave_heading) &&
             (sw_is_regular(waves) || !isnan(waves->wave_height + waves->wave_seed))) ||
            sw_fail(
                "%s: has wave_length, but not the rest of the waves' attributes; run sw-init again",
                file->name));
}

void sw_waves_write(const sw_waves *waves, sw_writer *writer)
{
    sw_attributes_write(NUMBERS, waves, writer);
}
