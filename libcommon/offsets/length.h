/* A length as a table of offsets writes it: 0.5, 0,5, 500 mm, 9 1/2, 1'6", or 2-6-3 for feet,
 * inches and eighths. */
#ifndef SW_OFFSETS_LENGTH_H
#define SW_OFFSETS_LENGTH_H

#include "base/number.h"
#include "io/scanner.h"

typedef struct {
    double value;        /* NaN for none */
    const sw_unit *unit; /* one of SW_LENGTH_UNITS; NULL if it is not stated */
} sw_length;

/* The unit that a word names, such as "mm" or "Feet"; or NULL. */
const sw_unit *sw_unit_named(sw_word word);

/* Takes a length without a sign from the start of `text`, which is left after it. If there is none,
 * the value is NaN and the text is untouched. `inch_parts` is what the last figure of 2-6-3 counts:
 * 8 or 16 to the inch. */
sw_length sw_take_length(sw_word *text, int inch_parts);

/* Steps over `prefix` if the text starts with it. */
bool sw_take(sw_word *text, const char *prefix);

/* Takes the run of letters at the start, which may be empty. */
sw_word sw_take_letters(sw_word *text);

/* Whether the word is among those of a list with spaces between them, in any letter case. */
bool sw_word_among(sw_word word, const char *list);

#endif
