/* Brings a table's offsets to one unit, and checks that they then have a hull's proportions. */
#ifndef SW_OFFSETS_UNITS_H
#define SW_OFFSETS_UNITS_H

#include "offsets/reading.h"

/* The unit is that of the stations; NULL if the table states none. */
bool sw_units_unify(sw_reading *reading, const sw_unit **unit);

#endif
