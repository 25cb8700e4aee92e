#include "offsets/lines.h"

#include <math.h>

#include "base/memory.h"
#include "offsets/spline.h"

bool sw_line_is_keel(const sw_named_line *line)
{
    return (line->says & SW_SAYS_LINE) == SW_SAYS_KEEL;
}

static bool is_usable(const sw_named_line *line)
{
    return line->has[SW_Z] && (line->has[SW_Y] || sw_line_is_keel(line));
}

bool sw_lines_check(sw_reading *reading)
{
    bool has_waterlines = false;
    for (size_t e = 0; e < reading->entries.count; e++)
        has_waterlines |= reading->entries.items[e].curve == SW_ON_WATERLINE;
    for (size_t l = 0; l < reading->lines.count; l++) {
        const sw_named_line *line = &reading->lines.items[l];
        const char *lack = line->has[SW_Y]   ? "has half-breadths but no heights"
                           : line->has[SW_Z] ? "has heights but no half-breadths"
                                             : "is not headed as heights or as half-breadths";
        if (is_usable(line))
            continue;
        if (!(line->says & SW_SAYS_LINE))
            return sw_cell_fail(reading->sheet, line->heading,
                                "the heading '%.*s' in column %d cannot be read; write a waterline "
                                "as z=0.5, or give this line both heights and half-breadths",
                                SW_QUOTED(line->heading), line->heading->column);
        /* Only a deck can be spared without changing the hull under water. */
        const bool is_spare =
            (line->says & SW_SAYS_DECK) && (has_waterlines || (line->says & SW_SAYS_KEEL));
        if (!is_spare && !has_waterlines)
            return sw_cell_fail(reading->sheet, line->heading,
                                "'%.*s' %s; give it under both 'Heights' and 'Half-breadths'",
                                SW_QUOTED(line->heading), lack);
        (is_spare ? sw_reading_note : sw_reading_warn)(reading, "left out '%.*s', which %s",
                                                       SW_QUOTED(line->heading), lack);
    }
    size_t kept = 0;
    for (size_t e = 0; e < reading->entries.count; e++) {
        const sw_entry entry = reading->entries.items[e];
        if (entry.curve < 0 || is_usable(&reading->lines.items[entry.curve]))
            reading->entries.items[kept++] = entry;
    }
    reading->entries.count = kept;
    return true;
}

/* How far line a is beyond line b along an axis, summed over the stations that have both. */
static double excess(const sw_tabulation *table, int axis, size_t a, size_t b)
{
    double sum = 0;
    for (size_t s = 0; s < table->x.count; s++) {
        const double step =
            table->line[axis][s * table->lines + a] - table->line[axis][s * table->lines + b];
        sum += isnan(step) ? 0 : step;
    }
    return sum;
}

/* A keel comes first even if it is above the chine, as in a tunnel. */
static bool comes_before(const sw_reading *reading, const sw_tabulation *table, size_t a, size_t b)
{
    const bool is_keel = sw_line_is_keel(&reading->lines.items[a]);
    if (is_keel != sw_line_is_keel(&reading->lines.items[b]))
        return is_keel;
    const double higher = excess(table, SW_Z, a, b);
    return higher < 0 || (higher == 0 && excess(table, SW_Y, a, b) < 0);
}

size_t sw_lines_order(const sw_reading *reading, const sw_tabulation *table, size_t *order)
{
    size_t count = 0;
    for (size_t l = 0; l < table->lines; l++) {
        if (!is_usable(&reading->lines.items[l]))
            continue;
        size_t place = count++;
        for (; place > 0 && comes_before(reading, table, l, order[place - 1]); place--)
            order[place] = order[place - 1];
        order[place] = l;
    }
    return count;
}

bool sw_lines_are_inverted(const sw_reading *reading, const sw_tabulation *table)
{
    const sw_named_line *line = reading->lines.items;
    for (size_t deck = 0; deck < table->lines; deck++)
        for (size_t low = 0; low < table->lines; low++)
            if ((line[deck].says & SW_SAYS_DECK) && (line[low].says & SW_SAYS_LINE) &&
                !(line[low].says & SW_SAYS_DECK) && excess(table, SW_Z, low, deck) > 0)
                return true;
    return false;
}

/* Fills the blanks between a line's first and last offsets, and returns how many there were. */
static size_t fill_gaps(const sw_tabulation *table, double *values)
{
    size_t first = 0, end = table->x.count, filled = 0;
    while (first < end && isnan(values[first * table->lines]))
        first++;
    while (first < end && isnan(values[(end - 1) * table->lines]))
        end--;
    double *faired = SW_NEW(double, table->x.count);
    sw_fair((sw_samples){table->x.items, values, table->x.count, table->lines},
            (sw_samples){table->x.items, faired, table->x.count, 1});
    for (size_t s = first; s < end; s++)
        if (isnan(values[s * table->lines])) {
            values[s * table->lines] = faired[s];
            filled++;
        }
    free(faired);
    return filled;
}

/* A line that has ended short of a station has run into the next one up, as at a raked stem; or, if
 * there is none, into the one below. Fails if the station has no line at all. */
static bool close_up(sw_section *section)
{
    for (size_t k = section->count - 1; k-- > 0;)
        if (isnan(section->items[k].z))
            section->items[k] = section->items[k + 1];
    for (size_t k = 1; k < section->count; k++)
        if (isnan(section->items[k].z))
            section->items[k] = section->items[k - 1];
    return !isnan(section->items[0].z);
}

static bool make_section(sw_reading *reading, const sw_tabulation *table, const size_t *order,
                         size_t lines, size_t s, sw_section *section)
{
    const bool is_end = s == 0 || s + 1 == table->x.count;
    for (size_t k = 0; k < lines; k++) {
        const sw_named_line *line = &reading->lines.items[order[k]];
        const double y = table->line[SW_Y][s * table->lines + order[k]],
                     z = table->line[SW_Z][s * table->lines + order[k]];
        if (isnan(y) != isnan(z) &&
            (isnan(z) ? y > 0 && !sw_line_is_keel(line) : !is_end && !sw_line_is_keel(line)))
            return sw_cell_fail(
                reading->sheet, line->heading,
                "'%.*s' has no %s at the station at %g; give both offsets, or neither",
                SW_QUOTED(line->heading), isnan(y) ? "half-breadth" : "height", section->x);
        SW_APPEND(section, ((sw_offset){fmax(0, y), z, true}));
    }
    return close_up(section) ||
           sw_fail("%s: the station at %g has no heights; drop it, or give them",
                   reading->sheet->name, section->x);
}

bool sw_lines_make_sections(sw_reading *reading, sw_tabulation *table, sw_sections *sections)
{
    if (sw_lines_are_inverted(reading, table)) {
        sw_reading_warn(reading,
                        "its sheer has the least heights, so they are taken as measured "
                        "downward, and z is their negative; head them 'Heights below base'");
        for (size_t i = 0; i < table->x.count * table->lines; i++)
            table->line[SW_Z][i] = 0 - table->line[SW_Z][i];
    }
    size_t *order = SW_NEW(size_t, table->lines + 1), filled = 0;
    const size_t lines = sw_lines_order(reading, table, order);
    for (size_t k = 0; k < lines; k++)
        filled += fill_gaps(table, table->line[SW_Y] + order[k]) +
                  fill_gaps(table, table->line[SW_Z] + order[k]);
    if (filled)
        sw_reading_note(reading, "filled in %zu blank%s from the stations ahead and astern", filled,
                        filled > 1 ? "s" : "");
    bool ok =
        lines >= 2 || sw_fail("%s: has no waterlines, so it needs two lines or more, such as a "
                              "keel and a sheer",
                              reading->sheet->name);
    sections->kind = SW_CHINED_SECTIONS;
    for (size_t s = 0; ok && s < table->x.count; s++) {
        SW_APPEND(sections, ((sw_section){.x = table->x.items[s]}));
        ok = make_section(reading, table, order, lines, s, &sections->items[s]);
    }
    if (ok && !sw_line_is_keel(&reading->lines.items[order[0]]))
        sw_reading_note(reading, "it has no keel, so its bottom is flat across at '%.*s'",
                        SW_QUOTED(reading->lines.items[order[0]].heading));
    free(order);
    return ok;
}
