#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"

enum { LONGEST_NUMBER = 400 }; /* enough for any double written with %f */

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
    return (sw_is_number(text, length, value) && isfinite(*value)) ||
           sw_fail("'%.*s' is not a finite number%s", (int)length, text,
                   memchr(text, ',', length) ? "; write decimals with a point" : "");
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
