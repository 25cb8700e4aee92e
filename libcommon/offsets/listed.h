/* Sections from a list of points that do not lie on common waterlines. */
#ifndef SW_OFFSETS_LISTED_H
#define SW_OFFSETS_LISTED_H

#include "offsets/section.h"
#include "offsets/tabulate.h"

/* Each station's points are in their order along it, from the keel or from the deck. */
bool sw_listed_sections(sw_reading *reading, const sw_tabulation *table, sw_sections *sections);

#endif
