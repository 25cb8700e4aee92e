#include "offsets/tabulate.h"

#include <math.h>

#include "base/memory.h"

enum { MOST_CURVES = 2000, MOST_OFFSETS = 1000000 };

/* Of their whole span. Positions this close are one, written in two units. */
static const double SAME_POSITION = 1e-9;

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void keep_distinct(sw_numbers *list)
{
    if (list->count == 0)
        return;
    qsort(list->items, list->count, sizeof *list->items, by_value);
    const double least = SAME_POSITION * (list->items[list->count - 1] - list->items[0]);
    size_t kept = 1;
    for (size_t i = 1; i < list->count; i++)
        if (list->items[i] > list->items[kept - 1] + least)
            list->items[kept++] = list->items[i];
    list->count = kept;
}

/* The last that is not above the value. */
static size_t index_of(const sw_numbers *list, double value)
{
    size_t low = 0;
    for (size_t high = list->count; low + 1 < high;) {
        const size_t middle = (low + high) / 2;
        *(list->items[middle] <= value ? &low : &high) = middle;
    }
    return low;
}

size_t sw_station_of(const sw_tabulation *table, const sw_entry *entry)
{
    return index_of(&table->x, entry->at[SW_X].value);
}

static sw_numbers heights_on(const sw_reading *reading, int curve)
{
    sw_numbers z = {0};
    for (size_t e = 0; e < reading->entries.count; e++)
        if (reading->entries.items[e].curve == curve)
            SW_APPEND(&z, reading->entries.items[e].at[SW_Z].value);
    keep_distinct(&z);
    return z;
}

static double *blanks(size_t count)
{
    double *values = SW_NEW(double, count + 1);
    for (size_t i = 0; i < count; i++)
        values[i] = NAN;
    return values;
}

/* A list may give the port side, or both sides. Both must then agree in their breadth. */
static bool keep_one_side(sw_reading *reading, const sw_tabulation *table)
{
    double *widest = SW_NEW(double, 2 * table->x.count), most[2] = {0, 0};
    for (size_t e = 0; e < reading->entries.count; e++) {
        const double y = reading->entries.items[e].at[SW_Y].value;
        double *own = &widest[2 * sw_station_of(table, &reading->entries.items[e]) + (y < 0)];
        *own = fmax(*own, fabs(y));
        most[y < 0] = fmax(most[y < 0], fabs(y));
    }
    size_t odd = 0, kept = 0;
    const bool has_both = most[0] > 0 && most[1] > 0;
    while (odd < table->x.count &&
           (!has_both || fabs(widest[2 * odd] - widest[2 * odd + 1]) <= 0.01 * most[0]))
        odd++;
    free(widest);
    if (odd < table->x.count)
        return sw_fail("%s: has offsets on both sides of y = 0, which differ at the station at %g; "
                       "give half-breadths, or a mesh for a hull that is not symmetric",
                       reading->sheet->name, table->x.items[odd]);
    for (size_t e = 0; e < reading->entries.count; e++) {
        sw_entry entry = reading->entries.items[e];
        if (has_both && entry.at[SW_Y].value < 0)
            continue;
        entry.at[SW_Y].value = fabs(entry.at[SW_Y].value);
        reading->entries.items[kept++] = entry;
    }
    reading->entries.count = kept;
    if (has_both)
        sw_reading_note(reading, "left out the points at y < 0, as the mirror image of the others");
    return true;
}

/* Points lie on waterlines if they fill most of a table, with one in each place. */
static void find_waterlines_in_list(sw_reading *reading, const sw_tabulation *table)
{
    const sw_numbers z = heights_on(reading, SW_ON_SECTION);
    bool is_table = z.count > 1 && 2 * z.count * table->x.count < 3 * reading->entries.count;
    double *seen = blanks(is_table ? z.count * table->x.count : 0);
    for (size_t e = 0; is_table && e < reading->entries.count; e++) {
        const sw_entry *entry = &reading->entries.items[e];
        if (entry->curve != SW_ON_SECTION)
            continue;
        double *y =
            &seen[sw_station_of(table, entry) * z.count + index_of(&z, entry->at[SW_Z].value)];
        is_table = isnan(*y) || *y == entry->at[SW_Y].value;
        *y = entry->at[SW_Y].value;
    }
    for (size_t e = 0; is_table && e < reading->entries.count; e++)
        if (reading->entries.items[e].curve == SW_ON_SECTION)
            reading->entries.items[e].curve = SW_ON_WATERLINE;
    free(seen);
    free(z.items);
}

static bool store(const sw_reading *reading, const sw_entry *entry, double value, double *place)
{
    if (fabs(*place - value) > SAME_POSITION * fabs(value))
        return sw_cell_fail(
            reading->sheet, entry->cell,
            "'%.*s' gives an offset at the station at %g again, and differs; keep "
            "one table of one hull, with its heights and half-breadths headed as such",
            SW_QUOTED(entry->cell), entry->at[SW_X].value);
    *place = isnan(value) ? *place : value;
    return true;
}

bool sw_tabulate(sw_tabulation *table, sw_reading *reading)
{
    *table = (sw_tabulation){.lines = reading->lines.count};
    for (size_t e = 0; e < reading->entries.count; e++)
        SW_APPEND(&table->x, reading->entries.items[e].at[SW_X].value);
    keep_distinct(&table->x);
    if (!keep_one_side(reading, table))
        return false;
    find_waterlines_in_list(reading, table);
    table->z = heights_on(reading, SW_ON_WATERLINE);
    if (table->x.count > MOST_CURVES || table->z.count > MOST_CURVES ||
        table->x.count * table->z.count > MOST_OFFSETS)
        return sw_fail("%s: its %zu stations and %zu waterlines are over the limit of %d of each, "
                       "and %d offsets; give fewer",
                       reading->sheet->name, table->x.count, table->z.count, MOST_CURVES,
                       MOST_OFFSETS);
    table->breadth = blanks(table->x.count * table->z.count);
    table->line[SW_Y] = blanks(table->x.count * table->lines);
    table->line[SW_Z] = blanks(table->x.count * table->lines);
    bool ok = true;
    for (size_t e = 0; ok && e < reading->entries.count; e++) {
        const sw_entry *entry = &reading->entries.items[e];
        const size_t s = sw_station_of(table, entry);
        if (entry->curve == SW_ON_WATERLINE)
            ok = store(
                reading, entry, entry->at[SW_Y].value,
                &table->breadth[s * table->z.count + index_of(&table->z, entry->at[SW_Z].value)]);
        for (int a = SW_Y; ok && entry->curve >= 0 && a <= SW_Z; a++)
            ok = store(reading, entry, entry->at[a].value,
                       &table->line[a][s * table->lines + (size_t)entry->curve]);
    }
    return ok;
}

void sw_tabulation_destroy(sw_tabulation *table)
{
    free(table->x.items);
    free(table->z.items);
    free(table->breadth);
    free(table->line[SW_Y]);
    free(table->line[SW_Z]);
}
