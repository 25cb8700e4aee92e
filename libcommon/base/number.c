#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"

enum { LONGEST_NUMBER = 400 }; /* enough for any double written with %f */

/* What is given in an option must fit a float, with room to spare. */
static const double LEAST_SIZE = 1e-30, MOST_SIZE = 1e30;

const sw_unit SW_LENGTH_UNITS[] = {{"m", 1},       {"cm", 0.01},   {"mm", 0.001},
                                   {"ft", 0.3048}, {"in", 0.0254}, {0}};

bool sw_is_number(const char *text, size_t length, double *value)
{
    char copy[LONGEST_NUMBER + 1];
    if (length == 0 || length > LONGEST_NUMBER)
        return false;
    for (size_t i = 0; i < length; i++) {
        if (text[i] == 'x' || text[i] == 'X') /* strtod would read hexadecimal */
            return false;
        copy[i] = text[i];
        if (text[i] == 'd' || text[i] == 'D')
            copy[i] = 'e';
    }
    copy[length] = '\0';
    char *end = NULL;
    *value = strtod(copy, &end);
    return end == copy + length;
}

static bool parse_span(const char *text, size_t length, double *value)
{
    if (!sw_is_number(text, length, value) || !isfinite(*value))
        return sw_fail("'%.*s' is not a finite number%s", (int)length, text,
                       memchr(text, ',', length) ? "; write decimals with a point" : "");
    return *value == 0 || (fabs(*value) >= LEAST_SIZE && fabs(*value) <= MOST_SIZE) ||
           sw_fail("%g is out of range; a number's size must be from %g to %g", *value, LEAST_SIZE,
                   MOST_SIZE);
}

bool sw_parse_number(const char *text, double *value)
{
    return parse_span(text, strlen(text), value);
}

bool sw_parse_fields(const char *text, int count, double *values, const char *form)
{
    const char *field = text;
    for (int i = 0; i < count; i++) {
        const size_t length = strcspn(field, ":");
        if ((field[length] == ':') != (i < count - 1))
            return sw_fail("'%s' does not have the form %s", text, form);
        if (!parse_span(field, length, &values[i]))
            return false;
        field += length + 1;
    }
    return true;
}

bool sw_parse_list(const char *text, sw_numbers *list)
{
    for (;;) {
        const size_t length = strcspn(text, ",");
        double value = 0;
        if (!parse_span(text, length, &value))
            return false;
        SW_APPEND(list, value);
        if (text[length] == '\0')
            return true;
        text += length + 1;
    }
}

bool sw_parse_quantity(const char *text, const sw_unit *units, double *value)
{
    char *end = NULL;
    const double number = strtod(text, &end);
    if (end == text || !isfinite(number) || number <= 0)
        return sw_fail("'%s' does not start with a positive number", text);
    end += strspn(end, " ");

    char names[128] = "";
    for (const sw_unit *unit = units; unit->name; unit++) {
        if (strcasecmp(end, unit->name) == 0) {
            *value = number * unit->factor;
            return true;
        }
        const size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, " %s", unit->name);
    }
    return sw_fail("'%s' has no known unit; end it with one of:%s", text, names);
}

/* Reads digits, with any decimals, and steps over them. NAN if there are none. */
static double take_digits(const char **text)
{
    const size_t length = strspn(*text, "0123456789.");
    double value = NAN;
    const bool ok = sw_is_number(*text, length, &value);
    *text += length;
    return ok ? value : NAN;
}

/* Batch systems disagree on what two fields mean, so there must be three. */
static double clock_duration(const char *text)
{
    double total = 0;
    for (const char *separator = strchr(text, '-') ? "-::" : "::"; *separator; separator++) {
        total = (total + take_digits(&text)) * (*separator == '-' ? 24 : 60);
        if (*text++ != *separator)
            return NAN;
    }
    total += take_digits(&text);
    return *text ? NAN : total;
}

static double duration_in_units(const char *text)
{
    static const sw_unit units[] = {{"min", 60}, {"s", 1},     {"m", 60},
                                    {"h", 3600}, {"d", 86400}, {0}};
    double total = 0;
    while (*text) {
        const double count = take_digits(&text);
        const sw_unit *unit = units;
        while (unit->name && strncasecmp(text, unit->name, strlen(unit->name)) != 0)
            unit++;
        if (!unit->name)
            return NAN;
        total += count * unit->factor;
        text += strlen(unit->name);
    }
    return total;
}

bool sw_parse_duration(const char *text, double *seconds)
{
    if (!sw_is_number(text, strlen(text), seconds))
        *seconds = strchr(text, ':') ? clock_duration(text) : duration_in_units(text);
    return (*seconds > 0 && isfinite(*seconds)) ||
           sw_fail("'%s' is not a duration; write it as 90s, 15m, 1h30m, 2d or HH:MM:SS", text);
}
