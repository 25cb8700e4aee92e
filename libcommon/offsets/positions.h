/* Where the stations, the waterlines or the buttocks of a margin lie. */
#ifndef SW_OFFSETS_POSITIONS_H
#define SW_OFFSETS_POSITIONS_H

#include "offsets/margins.h"

/* Fills `at` for each item that is `wanted`; both are indexed by item. The axis is SW_X for
 * stations, SW_Y for buttocks and SW_Z for waterlines. An item that is left out, with a notice,
 * gets NaN. */
bool sw_positions_read(sw_reading *reading, const sw_margin *margin, int axis, const bool *wanted,
                       sw_length *at);

#endif
