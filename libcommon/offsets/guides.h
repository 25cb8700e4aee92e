/* The lines along which fair sections are lofted: the keel, any chines, and the top. */
#ifndef SW_OFFSETS_GUIDES_H
#define SW_OFFSETS_GUIDES_H

#include "offsets/section.h"
#include "offsets/tabulate.h"

/* Sets the sections' `guides` and `guide`. */
void sw_guides_find(sw_sections *sections, const sw_reading *reading, const sw_tabulation *table);

#endif
