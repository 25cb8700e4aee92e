#include "offsets/guides.h"

#include <math.h>

#include "base/memory.h"
#include "offsets/lines.h"
#include "offsets/spline.h"

/* A section has a bulb if it narrows upward to this share of its breadth. Chosen by judgement. */
static const double WAIST = 0.5;

/* Of the last interval between stations. Chosen by trial. */
static const double SHORT = 0.1;

static double keel_of(const sw_section *section)
{
    return section->count ? section->items[0].z : NAN;
}

/* The height of the bulb's widest part; or NaN. */
static double bulb_of(const sw_section *section)
{
    size_t widest = 0;
    for (size_t k = 1; k < section->count; k++)
        if (section->items[k].y > section->items[widest].y)
            widest = k;
        else if (section->items[k].y < WAIST * section->items[widest].y)
            return section->items[widest].z;
    return NAN;
}

static double breadth_at(const sw_section *section, double z)
{
    for (size_t k = 0; k < section->count; k++)
        if (section->items[k].z == z)
            return section->items[k].y;
    return NAN;
}

/* The profile at an end with no breadth, from the three stations next to it; `way` leads inward. A
 * level keel meets an upright stem. A rising one goes on rising, and passes above each waterline
 * that is heading for the centreplane well short of the end. So does any keel under a stem head,
 * which is a deck over blanks. */
static double profile_at_end(const sw_section *end, ptrdiff_t way, bool is_stem_head)
{
    const sw_section *a = end + way, *b = a + way, *c = b + way;
    const double x = end->x + SHORT * (a->x - end->x), rise = keel_of(a) - keel_of(b);
    double z = keel_of(a) + fmax(0, rise) * (end->x - a->x) / (a->x - b->x);
    for (size_t k = 1; (rise > 0 || is_stem_head) && k + 1 < a->count; k++) {
        const double level = a->items[k].z, y = a->items[k].y;
        const double slope = (y - breadth_at(b, level)) / (a->x - b->x);
        const double bend =
            (slope - (breadth_at(b, level) - breadth_at(c, level)) / (b->x - c->x)) / (a->x - c->x);
        if (y + (x - a->x) * (slope + bend * (x - b->x)) < 0)
            z = fmax(z, a->items[k + 1].z);
    }
    return z;
}

/* A bulb ends along its own waterlines, and is not drawn up into the overhang at the next station.
 */
static double keel_guide(const sw_sections *sections, size_t s, bool is_stem_head)
{
    const sw_section *own = &sections->items[s];
    for (ptrdiff_t way = -1; way <= 1; way += 2)
        if (s + (size_t)way < sections->count && !isnan(bulb_of(own + way)) &&
            !(keel_of(own) <= bulb_of(own + way)))
            return keel_of(own + way);
    if (own->count == 0 && sections->count > 3 && (s == 0 || s + 1 == sections->count))
        return profile_at_end(own, s == 0 ? 1 : -1, is_stem_head);
    return keel_of(own);
}

static double deck_of(const sw_reading *reading, const sw_tabulation *table, size_t s)
{
    double z = NAN;
    for (size_t l = 0; l < table->lines; l++)
        if ((reading->lines.items[l].says & SW_SAYS_DECK) &&
            !isnan(table->line[SW_Y][s * table->lines + l]))
            z = fmax(z, table->line[SW_Z][s * table->lines + l]);
    return z;
}

/* With no deck in the table, the top is the highest waterline. */
static double top_of(const sw_section *section, const sw_tabulation *table)
{
    return fmax(section->count ? section->items[section->count - 1].z : NAN,
                table->z.count ? table->z.items[table->z.count - 1] : NAN);
}

/* Where a guide has no height, it takes one from the other stations. */
static void fill(const sw_sections *sections, const sw_tabulation *table, size_t g)
{
    const sw_samples guide = {table->x.items, sections->guide + g, sections->count,
                              sections->guides};
    sw_fair(guide, guide);
}

void sw_guides_find(sw_sections *sections, const sw_reading *reading, const sw_tabulation *table)
{
    size_t *order = SW_NEW(size_t, table->lines + 1), chines = 0;
    const size_t lines = sw_lines_order(reading, table, order);
    for (size_t k = 0; k < lines; k++)
        if (reading->lines.items[order[k]].says & SW_SAYS_CHINE)
            order[chines++] = order[k];
    bool has_deck = false;
    for (size_t s = 0; s < sections->count; s++)
        has_deck |= !isnan(deck_of(reading, table, s));
    const size_t guides = sections->guides = chines + 2;
    sections->guide = SW_NEW(double, guides * sections->count);
    for (size_t s = 0; s < sections->count; s++) {
        double *z = sections->guide + s * guides;
        const bool starts_blank = table->z.count && isnan(table->breadth[s * table->z.count]);
        z[0] = keel_guide(sections, s, starts_blank && !isnan(deck_of(reading, table, s)));
        for (size_t c = 0; c < chines; c++)
            z[c + 1] = table->line[SW_Z][s * table->lines + order[c]];
        z[guides - 1] = has_deck ? deck_of(reading, table, s) : top_of(&sections->items[s], table);
    }
    for (size_t g = 0; g < guides; g++)
        fill(sections, table, g);
    for (size_t s = 0; s < sections->count; s++) {
        double *z = sections->guide + s * guides;
        const sw_section *section = &sections->items[s];
        for (size_t k = 0; k < section->count; k++)
            if (section->items[k].y > 0 || k == 0)
                z[guides - 1] = fmax(z[guides - 1], section->items[k].z);
        z[0] = fmin(z[0], z[guides - 1]);
        for (size_t g = 1; g + 1 < guides; g++)
            z[g] = fmin(fmax(z[g], z[g - 1]), z[guides - 1]);
    }
    free(order);
}
