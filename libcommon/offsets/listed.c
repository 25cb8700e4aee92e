#include "offsets/listed.h"

#include <math.h>

#include "base/memory.h"
#include "offsets/guides.h"

/* So few points to every section are its corners, such as keel, chine and sheer. */
enum { MOST_CORNERS = 4 };

static double turn(const sw_offset *a, const sw_offset *b, const sw_offset *c)
{
    return (b->y - a->y) * (c->z - a->z) - (b->z - a->z) * (c->y - a->y);
}

/* Points out of order make an outline that crosses itself, or one that goes up and down again. */
static bool is_tangled(const sw_section *section)
{
    const sw_offset *o = section->items;
    double climb = 0, low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < section->count; i++) {
        climb += i ? fabs(o[i].z - o[i - 1].z) : 0;
        low = fmin(low, o[i].z);
        high = fmax(high, o[i].z);
        for (size_t j = i + 2; j + 1 < section->count; j++)
            if (turn(o + i, o + i + 1, o + j) * turn(o + i, o + i + 1, o + j + 1) < 0 &&
                turn(o + j, o + j + 1, o + i) * turn(o + j, o + j + 1, o + i + 1) < 0)
                return true;
    }
    return climb > 2.001 * (high - low);
}

static void start_at_keel(sw_section *section)
{
    sw_offset *o = section->items;
    if (section->count == 0 || o[0].z <= o[section->count - 1].z)
        return;
    for (size_t i = 0, j = section->count - 1; i < j; i++, j--) {
        const sw_offset other = o[i];
        o[i] = o[j];
        o[j] = other;
    }
}

static bool rises(const sw_section *section)
{
    for (size_t k = 1; k < section->count; k++)
        if (section->items[k].z < section->items[k - 1].z ||
            (section->items[k].z == section->items[k - 1].z &&
             section->items[k].y != section->items[k - 1].y &&
             section->items[k].z > section->items[0].z &&
             section->items[k].z < section->items[section->count - 1].z))
            return false;
    return true;
}

/* Of the points across a flat bottom or a flat deck, the outermost is enough. */
static void keep_outermost(sw_section *section)
{
    size_t kept = 0;
    for (size_t k = 0; k < section->count; k++)
        if (kept && section->items[kept - 1].z == section->items[k].z)
            section->items[kept - 1].y = fmax(section->items[kept - 1].y, section->items[k].y);
        else
            section->items[kept++] = section->items[k];
    section->count = kept;
}

/* Whether every station has the same half-breadths, as it would have the same heights. */
static bool repeats_breadths(const sw_sections *sections)
{
    const sw_section *first = sections->items;
    for (const sw_section *section = first + 1; section < first + sections->count; section++)
        for (size_t k = 0; k < section->count; k++)
            if (section->count != first->count || section->items[k].y != first->items[k].y)
                return false;
    return first->count > MOST_CORNERS;
}

bool sw_listed_sections(sw_reading *reading, const sw_tabulation *table, sw_sections *sections)
{
    const char *name = reading->sheet->name;
    for (size_t s = 0; s < table->x.count; s++)
        SW_APPEND(sections, ((sw_section){.x = table->x.items[s]}));
    for (size_t e = 0; e < reading->entries.count; e++) {
        const sw_entry *entry = &reading->entries.items[e];
        if (!isnan(entry->at[SW_Y].value))
            SW_APPEND(&sections->items[sw_station_of(table, entry)],
                      ((sw_offset){entry->at[SW_Y].value, entry->at[SW_Z].value, false}));
    }
    if (sections->count > 2 && repeats_breadths(sections))
        sw_reading_warn(reading, "its y are the same at every station, as waterlines are, but are "
                                 "taken as half-breadths; if y is up, head that column z");
    bool are_corners = true, all_rise = true;
    for (size_t s = 0; s < sections->count; s++) {
        sw_section *section = &sections->items[s];
        if (section->count < (s == 0 || s + 1 == sections->count ? 1U : 2U) ||
            section->count > SW_MOST_SECTION_POINTS)
            return sw_fail(
                "%s: the station at %g has %zu point%s; give from 2 to %d with the same x", name,
                section->x, section->count, section->count == 1 ? "" : "s", SW_MOST_SECTION_POINTS);
        if (is_tangled(section))
            return sw_fail("%s: the points of the station at %g are out of order; list them from "
                           "the keel to the deck",
                           name, section->x);
        start_at_keel(section);
        are_corners &= section->count <= MOST_CORNERS;
        all_rise &= rises(section);
    }
    if (are_corners || !all_rise) {
        sections->kind = SW_OUTLINES;
        sw_reading_note(reading, "its points are joined by straight lines");
        return true;
    }
    for (size_t s = 0; s < sections->count; s++)
        keep_outermost(&sections->items[s]);
    sw_guides_find(sections, reading, table);
    return true;
}
