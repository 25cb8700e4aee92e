/* A ship that keeps pace with following waves, so that her response never repeats. */
#ifndef SW_SEA_PACE_H
#define SW_SEA_PACE_H

#include "sea/sea.h"

/* The encounter frequency is under a twentieth of the waves' own. Chosen by trial. */
static inline bool sw_keeps_pace(const sw_sea *sea, double stream)
{
    return sea->count > 0 && 20 * fabs(sw_encounter_frequency(sea, stream)) < sea->frequency;
}

#endif
