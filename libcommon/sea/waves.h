/* Incoming waves, as the user gave them. Each number is an attribute, or NAN if unused. */
#ifndef SW_SEA_WAVES_H
#define SW_SEA_WAVES_H

#include "base/options.h"
#include "io/writer.h"

typedef struct {
    double wave_length;    /* of a regular wave, or at a spectrum's peak */
    double wave_amplitude; /* of a regular wave's first harmonic */
    double wave_height;    /* a JONSWAP sea's significant height */
    double wave_heading;   /* in degrees: 180 is from ahead, and 90 from +y */
    double wave_seed;
} sw_waves;

sw_waves sw_waves_unset(void);

sw_option_parser sw_option_waves; /* sw_waves, from KIND:LENGTH:SIZE[:HEADING] */

#define SW_WAVES_HELP "regular:LENGTH:AMPLITUDE[:HEADING], or jonswap:LENGTH:HS[:HEADING]"

static inline bool sw_has_waves(const sw_waves *waves)
{
    return !isnan(waves->wave_length);
}

static inline bool sw_is_regular(const sw_waves *waves)
{
    return !isnan(waves->wave_amplitude);
}

/* The height of the crests that a grid must allow for. */
double sw_highest_crest(const sw_waves *waves);

/* The length of the shortest waves that matter. */
double sw_shortest_wave(const sw_waves *waves);

/* The direction in which they travel, as a unit vector. */
sw_vector sw_wave_direction(const sw_waves *waves);

/* Refuses waves that would break, or that the theory does not hold for, in water of this depth. */
bool sw_waves_check(const sw_waves *waves, double depth);

/* Reads them, unless they are already set. */
bool sw_waves_read(sw_waves *waves, const sw_case *file);
void sw_waves_write(const sw_waves *waves, sw_writer *writer);

#endif
