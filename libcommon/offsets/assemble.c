#include "offsets/assemble.h"

#include <math.h>

#include "base/memory.h"
#include "offsets/guides.h"
#include "offsets/keel.h"
#include "offsets/lines.h"
#include "offsets/listed.h"
#include "offsets/spline.h"

/* An offset this many times those on all four sides of it is a slip of the decimal point. */
static const double SPIKE = 4;

typedef struct {
    sw_reading *reading;
    const sw_tabulation *table;
    sw_sections *sections;
    sw_keel_bound *bounds;
    size_t *first, *end; /* for each waterline, the stations between which it has breadth */
    bool marks_keel; /* it has both blanks and zeros under its sections, so a zero is the keel */
    size_t filled, unused;
} assembly;

static double breadth_at(const sw_tabulation *table, size_t station, size_t level)
{
    return station < table->x.count && level < table->z.count
               ? table->breadth[station * table->z.count + level]
               : NAN;
}

static size_t lowest_with_breadth(const sw_tabulation *table, size_t station)
{
    size_t level = 0;
    while (level < table->z.count && !(breadth_at(table, station, level) > 0))
        level++;
    return level;
}

static void survey(assembly *a)
{
    const sw_tabulation *table = a->table;
    bool has_blank = false, has_zero = false;
    for (size_t s = 0; s < table->x.count; s++) {
        const size_t lowest = lowest_with_breadth(table, s);
        if (lowest > 0 && lowest < table->z.count)
            *(isnan(breadth_at(table, s, lowest - 1)) ? &has_blank : &has_zero) = true;
        for (size_t k = 0; k < table->z.count; k++)
            if (breadth_at(table, s, k) > 0) {
                a->first[k] = a->end[k] ? a->first[k] : s;
                a->end[k] = s + 1;
            }
    }
    a->marks_keel = has_blank && has_zero;
}

static void check_slips(assembly *a, size_t s)
{
    const sw_tabulation *t = a->table;
    for (size_t k = 0; k < t->z.count; k++) {
        const double y = breadth_at(t, s, k);
        const double ahead = breadth_at(t, s + 1, k), astern = breadth_at(t, s - 1, k),
                     above = breadth_at(t, s, k + 1), below = breadth_at(t, s, k - 1);
        const double most = fmax(fmax(ahead, astern), fmax(above, below)),
                     least = fmin(fmin(ahead, astern), fmin(above, below));
        if ((most > 0 && !isnan(ahead + astern) && y > SPIKE * most) ||
            (!isnan(ahead + astern + above + below) && SPIKE * y < least))
            sw_reading_warn(a->reading,
                            "the half-breadth %g, at x = %g and z = %g, is far from all those "
                            "around it; check its decimal point",
                            y, t->x.items[s], t->z.items[k]);
    }
}

/* One blank in a waterline, between stations that have breadth there, is faired along it. A zero
 * there is more likely a slip than a notch in the keel, but is kept. */
static void fill_along_waterlines(assembly *a, size_t s, double keel, double deck)
{
    const sw_tabulation *t = a->table;
    const size_t lowest = lowest_with_breadth(t, s), from = s < 2 ? 0 : s - 2,
                 end = s + 3 < t->x.count ? s + 3 : t->x.count;
    for (size_t k = 0; k < t->z.count; k++) {
        const double z = t->z.items[k];
        double *y = &t->breadth[s * t->z.count + k];
        if (*y > 0 || z <= keel || z >= deck ||
            !(breadth_at(t, s - 1, k) > 0 && breadth_at(t, s + 1, k) > 0))
            continue;
        if (k + 1 == lowest && isnan(keel))
            sw_reading_warn(a->reading,
                            "the station at %g has no breadth at z = %g, though those on each side "
                            "have, so %s; check its offsets",
                            t->x.items[s], z,
                            isnan(*y) ? "that is filled in" : "the keel jumps up there");
        if (!isnan(*y))
            continue;
        sw_fair((sw_samples){t->x.items + from, t->breadth + from * t->z.count + k, end - from,
                             t->z.count},
                (sw_samples){t->x.items + s, y, 1, 1});
        a->filled++;
    }
}

/* Adds the named lines, and gives the heights of the keel and the deck, or NaN. */
static void add_lines(assembly *a, size_t s, double *keel, double *deck)
{
    *keel = *deck = NAN;
    for (size_t l = 0; l < a->table->lines; l++) {
        const sw_named_line *line = &a->reading->lines.items[l];
        const double y = a->table->line[SW_Y][s * a->table->lines + l],
                     z = a->table->line[SW_Z][s * a->table->lines + l];
        const bool is_keel = sw_line_is_keel(line);
        if (isnan(z) || (isnan(y) && !is_keel)) {
            a->unused += !isnan(z) || (y > 0 && !is_keel);
            continue;
        }
        sw_section_insert(&a->sections->items[s],
                          (sw_offset){fmax(0, y), z, is_keel || (line->says & SW_SAYS_CHINE)});
        *keel = is_keel ? fmin(*keel, z) : *keel;
        *deck = line->says & SW_SAYS_DECK ? fmax(*deck, z) : *deck;
    }
}

/* Above a section's lowest offset, a blank is a gap in the table if that waterline has breadth
 * ahead and astern, or none anywhere; or if the section widens up to it and goes on widening. Any
 * other blank is outside the hull, as above a bulb. */
static bool is_gap_at(const assembly *a, size_t s, size_t k)
{
    const double below = breadth_at(a->table, s, k - 1);
    return a->end[k] == 0 || (a->first[k] < s && s + 1 < a->end[k]) ||
           (below > 0 && breadth_at(a->table, s, k + 1) >= below &&
            breadth_at(a->table, s, k - 2) <= below);
}

static void add_waterlines(assembly *a, size_t s, double keel, double deck)
{
    const sw_tabulation *table = a->table;
    sw_section *section = &a->sections->items[s];
    for (size_t k = lowest_with_breadth(table, s); k < table->z.count; k++) {
        const double y = breadth_at(table, s, k), z = table->z.items[k];
        if (y > 0 && z < keel)
            sw_reading_warn(a->reading,
                            "the station at %g has breadth below its keel; check the "
                            "keel's heights, their unit and their baseline",
                            section->x);
        if (!(y > 0) && (z >= deck || z <= keel))
            continue;
        const bool is_gap = isnan(y) && is_gap_at(a, s, k);
        a->filled += is_gap;
        if (!is_gap)
            sw_section_insert(section, (sw_offset){fmax(0, y), z, false});
    }
}

/* Where the table gives no keel, the waterline under the lowest offset bounds it. */
static void bound_keel(assembly *a, size_t s)
{
    const sw_tabulation *table = a->table;
    sw_section *section = &a->sections->items[s];
    size_t level = lowest_with_breadth(table, s);
    while (level > 0 && section->count && table->z.items[level - 1] >= section->items[0].z)
        level--;
    /* Under a deck with no breadth, zeros leave the stem to be found, as blanks do that may be
     * zeros. */
    if (section->count == 1 && section->items[0].y == 0 &&
        (breadth_at(table, s, 0) == 0 || !a->marks_keel))
        section->count = 0;
    if (level == 0 || (section->count && section->items[0].y == 0))
        return;
    if (section->count == 0) { /* the head of a raked stem may be a zero above blanks */
        size_t k = 0;
        while (k < table->z.count && isnan(breadth_at(table, s, k)))
            k++;
        if (k > 0 && k < table->z.count && a->marks_keel)
            sw_section_insert(section, (sw_offset){0, table->z.items[k], false});
    } else if (a->marks_keel && breadth_at(table, s, level - 1) == 0 &&
               !(breadth_at(table, s, level - 2) == 0)) {
        sw_section_insert(section, (sw_offset){0, table->z.items[level - 1], false});
    } else {
        a->bounds[s] = (sw_keel_bound){table->z.items[level - 1], level == 1 && !a->marks_keel};
    }
}

/* A buttock's height is taken where it agrees with the offsets above and below it. */
static void add_buttock(assembly *a, const sw_entry *entry)
{
    const size_t s = sw_station_of(a->table, entry);
    sw_section *section = &a->sections->items[s];
    const sw_offset offset = {entry->at[SW_Y].value, entry->at[SW_Z].value, false};
    size_t above = 0;
    while (above < section->count && section->items[above].z <= offset.z)
        above++;
    if (above < section->count && offset.y <= section->items[above].y &&
        (above ? section->items[above - 1].y <= offset.y : offset.z > a->bounds[s].floor))
        sw_section_insert(section, offset);
    else
        a->unused += !isnan(offset.z) && !(above && section->items[above - 1].z == offset.z);
}

static bool is_blank(const sw_tabulation *table, size_t s)
{
    for (size_t k = 0; k < table->z.count; k++)
        if (!isnan(breadth_at(table, s, k)))
            return false;
    return table->z.count > 0;
}

/* A blank between a zero and the lowest half-breadth is a gap in the section. */
static void fill_over_keel(assembly *a, size_t s)
{
    const sw_tabulation *t = a->table;
    const size_t k = lowest_with_breadth(t, s) - 1;
    if (k + 1 == 0 || k + 1 >= t->z.count || !isnan(breadth_at(t, s, k)) ||
        breadth_at(t, s, k - 1) != 0)
        return;
    double *own = t->breadth + s * t->z.count;
    sw_fair((sw_samples){t->z.items + k - 1, own + k - 1, t->z.count - k + 1, 1},
            (sw_samples){t->z.items + k, own + k, 1, 1});
    a->filled++;
}

static bool make_section(assembly *a, size_t s)
{
    double keel = NAN, deck = NAN;
    SW_APPEND(a->sections, ((sw_section){.x = a->table->x.items[s]}));
    a->bounds[s].floor = NAN;
    add_lines(a, s, &keel, &deck);
    /* Only an end may be blank: it is then a point. */
    if (s > 0 && s + 1 < a->table->x.count && is_blank(a->table, s) && isnan(keel + deck))
        return sw_fail("%s: the station at %g has no offsets; drop it, or give it zeros",
                       a->reading->sheet->name, a->table->x.items[s]);
    check_slips(a, s);
    fill_along_waterlines(a, s, keel, deck);
    add_waterlines(a, s, keel, deck);
    if (isnan(keel))
        bound_keel(a, s);
    return true;
}

/* Many tables start one waterline above the baseline, and leave the bottom to the body plan. */
static void check_bottom(const assembly *a)
{
    const sw_numbers *z = &a->table->z;
    if (z->count < 2 || z->items[0] <= 0 || z->items[0] > 2 * (z->items[1] - z->items[0]))
        return;
    for (size_t s = 0; s < a->sections->count; s++)
        if (breadth_at(a->table, s, 0) > 0 && a->sections->items[s].items[0].z == z->items[0])
            sw_reading_warn(a->reading,
                            "its lowest waterline is at z = %g, so the hull is cut off flat "
                            "there; give the half-breadths at the baseline, or the keel's heights",
                            z->items[0]);
}

static bool make_fair_sections(sw_reading *reading, const sw_tabulation *table,
                               sw_sections *sections)
{
    assembly a = {reading,
                  table,
                  sections,
                  SW_NEW(sw_keel_bound, table->x.count),
                  SW_NEW(size_t, table->z.count + 1),
                  SW_NEW(size_t, table->z.count + 1),
                  false,
                  0,
                  0};
    for (size_t s = 0; s < table->x.count; s++)
        fill_over_keel(&a, s);
    survey(&a);
    bool ok = !sw_lines_are_inverted(reading, table) ||
              sw_fail("%s: its sheer lies below its keel or chine; give heights above the baseline",
                      reading->sheet->name);
    for (size_t s = 0; ok && s < table->x.count; s++)
        ok = make_section(&a, s);
    for (size_t e = 0; ok && e < reading->entries.count; e++)
        if (reading->entries.items[e].curve == SW_ON_BUTTOCK)
            add_buttock(&a, &reading->entries.items[e]);
    if (ok) {
        check_bottom(&a);
        sw_keel_fair(sections, a.bounds);
        for (size_t k = 0; k < table->z.count; k++)
            SW_APPEND(&sections->waterlines, table->z.items[k]);
        sw_guides_find(sections, reading, table);
    }
    if (a.filled)
        sw_reading_note(reading, "filled in %zu blank%s from the offsets around", a.filled,
                        a.filled > 1 ? "s" : "");
    if (a.unused)
        sw_reading_note(reading,
                        "left out %zu offset%s of buttocks or lines, for lack of a pair or of "
                        "agreement with the waterlines",
                        a.unused, a.unused > 1 ? "s" : "");
    free(a.bounds);
    free(a.first);
    free(a.end);
    return ok;
}

static size_t count_on(const sw_reading *reading, int curve)
{
    size_t count = 0;
    for (size_t e = 0; e < reading->entries.count; e++)
        count += reading->entries.items[e].curve == curve;
    return count;
}

bool sw_assemble_sections(sw_sections *sections, sw_reading *reading)
{
    sw_tabulation table;
    *sections = (sw_sections){0};
    bool ok = sw_tabulate(&table, reading);
    if (ok && count_on(reading, SW_ON_SECTION))
        ok = (count_on(reading, SW_ON_SECTION) == reading->entries.count ||
              sw_fail("%s: has both a list of points and a table; keep one",
                      reading->sheet->name)) &&
             sw_listed_sections(reading, &table, sections);
    else if (ok && (table.z.count || count_on(reading, SW_ON_BUTTOCK)))
        ok = (table.z.count >= 2 || table.lines >= 2 ||
              sw_fail("%s: needs two waterlines or more; label each, as z=0.5",
                      reading->sheet->name)) &&
             make_fair_sections(reading, &table, sections);
    else if (ok)
        ok = sw_lines_make_sections(reading, &table, sections);
    sw_tabulation_destroy(&table);
    return ok;
}
