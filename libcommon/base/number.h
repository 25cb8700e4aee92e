/* Numbers in text. No tool calls setlocale, so the decimal mark is always a point. */
#ifndef SW_BASE_NUMBER_H
#define SW_BASE_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double *items;
    size_t count, capacity;
} sw_numbers;

/* Whether the `length` characters are one decimal number, Fortran's 1D-3 included. It may be
 * infinite or NaN. Records no error. */
bool sw_is_number(const char *text, size_t length, double *value);

/* One finite number. */
bool sw_parse_number(const char *text, double *value);

/* Exactly `count` finite numbers between colons; `form` shows the user what was expected. */
bool sw_parse_fields(const char *text, int count, double *values, const char *form);

/* Finite numbers between commas, appended to the list. */
bool sw_parse_list(const char *text, sw_numbers *list);

typedef struct {
    const char *name;
    double factor;
} sw_unit;

extern const sw_unit SW_LENGTH_UNITS[]; /* in metres */

/* A positive number followed by one of the units, whose list ends with a null name. */
bool sw_parse_quantity(const char *text, const sw_unit *units, double *value);

/* A time in seconds, from 90, 90s, 15m, 1h30m, 2d, HH:MM:SS or DAYS-HH:MM:SS. */
bool sw_parse_duration(const char *text, double *seconds);

#endif
