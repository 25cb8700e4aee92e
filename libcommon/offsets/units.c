#include "offsets/units.h"

#include <math.h>
#include <string.h>

/* The lengths that share a unit, unless their cells say otherwise: x, y, the z of waterlines and
 * points, and the heights of lines and buttocks, which are measured as half-breadths are. */
enum { HEIGHTS = 3, GROUPS };

/* Nearly every hull is within the first limits; a slip between feet and inches, or worse, takes
 * most outside them. Past the second limits it can only be such a slip. Both were chosen by
 * judgement. */
typedef struct {
    double length[2];  /* over the greater of the beam and the depth */
    double breadth[2]; /* over the depth */
} proportions;
static const proportions USUAL = {{1.4, 25}, {0.2, 10}}, POSSIBLE = {{0.25, 80}, {0.03, 40}};

static const double LARGEST = 1e30;

static int group_of(const sw_entry *entry, int axis)
{
    return axis == SW_Z && entry->curve != SW_ON_WATERLINE && entry->curve != SW_ON_SECTION
               ? HEIGHTS
               : axis;
}

static double in_metres(sw_length length, const sw_unit *otherwise)
{
    const sw_unit *unit = length.unit ? length.unit : otherwise;
    return length.value * (unit ? unit->factor : 1);
}

/* The hull's length, beam and depth, if lengths with no unit have those of their groups. */
static sw_vector size_with(const sw_reading *reading, const sw_unit *const unit[GROUPS])
{
    double low[3] = {INFINITY, 0, INFINITY}, high[3] = {-INFINITY, 0, -INFINITY};
    for (size_t e = 0; e < reading->entries.count; e++)
        for (int a = 0; a < 3; a++) {
            const sw_entry *entry = &reading->entries.items[e];
            const int group = group_of(entry, a);
            const double value =
                in_metres(entry->at[a], unit[group] || group != HEIGHTS ? unit[group] : unit[SW_Y]);
            low[a] = fmin(low[a], a == SW_Y ? -fabs(value) : value);
            high[a] = fmax(high[a], a == SW_Y ? fabs(value) : value);
        }
    return (sw_vector){{high[0] - low[0], high[1] - low[1], high[2] - low[2]}};
}

static bool is_within(sw_vector size, const proportions *limits)
{
    const double length = size.e[SW_X] / fmax(size.e[SW_Y], size.e[SW_Z]),
                 breadth = size.e[SW_Y] / size.e[SW_Z];
    return length >= limits->length[0] && length <= limits->length[1] &&
           breadth >= limits->breadth[0] && breadth <= limits->breadth[1];
}

/* What the notes say of a group comes first; then the largest unit that its own cells have. */
static void find_stated(const sw_reading *reading, const sw_unit *unit[GROUPS])
{
    const sw_unit *own[GROUPS] = {0};
    bool has_bare[GROUPS] = {0};
    for (size_t e = 0; e < reading->entries.count; e++)
        for (int a = 0; a < 3; a++) {
            const sw_length length = reading->entries.items[e].at[a];
            const int group = group_of(&reading->entries.items[e], a);
            has_bare[group] |= !length.unit && fabs(length.value) > 0;
            if (length.unit && (!own[group] || length.unit->factor > own[group]->factor))
                own[group] = length.unit;
        }
    for (int g = 0; g < GROUPS; g++) {
        const sw_unit *noted = reading->unit[g == HEIGHTS ? SW_Z : g];
        noted = noted ? noted : reading->unit[SW_ANY_AXIS];
        unit[g] = own[g] && !(noted && has_bare[g]) ? own[g] : noted;
    }
}

/* An axis with no unit has the others'. If they differ, only one of them must make a hull. */
static bool infer(sw_reading *reading, const sw_unit *unit[GROUPS])
{
    static const char *const nouns[3] = {"stations", "half-breadths", "waterlines"};
    const sw_unit *first = NULL, *second = NULL;
    for (int g = 0; g < GROUPS; g++) {
        first = first ? first : unit[g];
        second = unit[g] && unit[g] != first ? unit[g] : second;
    }
    if (!unit[SW_Z])
        unit[SW_Z] = unit[HEIGHTS];
    for (int a = 0; a < 3; a++) {
        if (unit[a] || !second) {
            unit[a] = unit[a] ? unit[a] : first;
            continue;
        }
        unit[a] = second;
        const bool second_fits = is_within(size_with(reading, unit), &USUAL);
        unit[a] = first;
        if (is_within(size_with(reading, unit), &USUAL) == second_fits)
            return sw_fail("%s: has lengths in %s and in %s, and does not say which its %s are in; "
                           "add a line such as '%s in %s'",
                           reading->sheet->name, first->name, second->name, nouns[a], nouns[a],
                           first->name);
        unit[a] = second_fits ? second : first;
        sw_reading_note(
            reading,
            "its %s have no unit, and are taken in %s, since in %s they would make no hull",
            nouns[a], unit[a]->name, second_fits ? first->name : second->name);
    }
    unit[HEIGHTS] = unit[HEIGHTS] ? unit[HEIGHTS] : unit[SW_Y];
    return true;
}

/* Drawings often give stations in metres and offsets in millimetres without saying so. If only one
 * choice of the two for the unstated axes makes a hull, it is taken. */
static void try_metres_and_millimetres(sw_reading *reading, const sw_unit *const stated[GROUPS],
                                       const sw_unit *unit[GROUPS])
{
    const sw_unit *metric[2] = {sw_unit_named((sw_word){"m", 1}),
                                sw_unit_named((sw_word){"mm", 2})};
    const sw_unit *found[GROUPS] = {0};
    int fits = 0;
    for (int choice = 0; choice < 8; choice++) {
        const sw_unit *trial[GROUPS];
        bool is_allowed = true;
        for (int a = 0; a < 3; a++) {
            trial[a] = metric[choice >> a & 1];
            is_allowed &= !stated[a] || stated[a] == trial[a];
        }
        trial[HEIGHTS] = stated[HEIGHTS] ? stated[HEIGHTS] : trial[SW_Y];
        if (is_allowed && is_within(size_with(reading, trial), &USUAL) && fits++ == 0)
            memcpy(found, trial, sizeof found);
    }
    if (fits != 1)
        return;
    memcpy(unit, found, sizeof found);
    sw_reading_warn(reading,
                    "in one unit its offsets would make no hull, so they are taken in these; add "
                    "the line 'x in %s, y in %s, z in %s', or mend it",
                    unit[SW_X]->name, unit[SW_Y]->name, unit[SW_Z]->name);
}

static bool check_proportions(sw_reading *reading, sw_vector size, bool is_stated)
{
    const char *name = reading->sheet->name;
    const double *e = size.e;
    if (!(e[SW_X] > 0 && e[SW_Y] > 0 && e[SW_Z] > 0))
        return sw_fail("%s: a table of offsets needs two stations or more, two heights or more, "
                       "and a half-breadth above zero",
                       name);
    reading->has_odd_proportions = !is_within(size, &USUAL);
    if (!reading->has_odd_proportions ||
        (is_stated && !reading->is_unlabelled && is_within(size, &POSSIBLE)))
        return true;
    sw_error_set(
        SW_BAD_INPUT, "its offsets make a hull %.4g long, %.4g broad and %.4g deep; %s", e[SW_X],
        e[SW_Y], e[SW_Z],
        reading->may_be_numbered
            ? "if its stations or waterlines are numbered, add a line such as 'station spacing 3 m'"
            : "if their units differ, state each, in a line such as 'x in m, y in mm, z in mm'");
    if (!is_within(size, &POSSIBLE))
        return sw_fail_at("%s", name);
    sw_reading_warn(reading, "%s", sw_last_error()->message);
    return true;
}

bool sw_units_unify(sw_reading *reading, const sw_unit **unit)
{
    const sw_unit *stated[GROUPS], *units[GROUPS];
    find_stated(reading, stated);
    memcpy(units, stated, sizeof units);
    const bool is_stated = units[SW_X] && units[SW_Y] && (units[SW_Z] || units[HEIGHTS]);
    if (!infer(reading, units))
        return false;
    if (!reading->may_be_numbered && !is_within(size_with(reading, units), &POSSIBLE))
        try_metres_and_millimetres(reading, stated, units);
    *unit = units[SW_X];
    bool is_mixed = false;
    for (size_t e = 0; e < reading->entries.count; e++)
        for (int a = 0; a < 3; a++) {
            sw_entry *entry = &reading->entries.items[e];
            const sw_unit *own = entry->at[a].unit ? entry->at[a].unit : units[group_of(entry, a)];
            const double factor = own && *unit ? own->factor / (*unit)->factor : 1;
            is_mixed |= factor != 1 && !isnan(entry->at[a].value);
            entry->at[a] = (sw_length){entry->at[a].value * factor, NULL};
            if (fabs(entry->at[a].value) > LARGEST)
                return sw_cell_fail(reading->sheet, entry->cell, "a length is over the limit of %g",
                                    LARGEST);
        }
    if (*unit)
        sw_reading_note(reading, "its lengths are %s %s", is_mixed ? "converted to" : "in",
                        (*unit)->name);
    return check_proportions(reading, size_with(reading, (const sw_unit *[GROUPS]){0}), is_stated);
}
