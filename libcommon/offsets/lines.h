/* The named lines of a table: keel, chines and sheer, each with its heights and half-breadths. */
#ifndef SW_OFFSETS_LINES_H
#define SW_OFFSETS_LINES_H

#include "offsets/section.h"
#include "offsets/tabulate.h"

/* Leaves out, with a notice, the lines that lack heights or half-breadths. A keel needs only its
 * heights. Refuses such a line if its name is not known, since it may be a garbled waterline. */
bool sw_lines_check(sw_reading *reading);

/* Puts the indices of the lines in `order`, from the keel up, and returns how many there are. */
size_t sw_lines_order(const sw_reading *reading, const sw_tabulation *table, size_t *order);

bool sw_line_is_keel(const sw_named_line *line);

/* Whether the keel lies above the sheer, as when heights are measured down from a building jig. */
bool sw_lines_are_inverted(const sw_reading *reading, const sw_tabulation *table);

/* The sections of a hull that is given by its lines alone. */
bool sw_lines_make_sections(sw_reading *reading, sw_tabulation *table, sw_sections *sections);

#endif
