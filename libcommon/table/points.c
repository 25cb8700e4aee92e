#include "table/points.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/real.h"
#include "base/report.h"
#include "table/table.h"

enum { ROLES = 3, ABSENT = -1 };
static const char *const ROLE_NAMES[ROLES] = {"x", "y", "eta"};

/* Acquisition systems write such numbers for "no reading". No wave is a hundred ships high. */
static const double FILL_VALUES[] = {-999, -9999, -99999, 999, 9999, 99999, -999.9, -999.99};
static const double HUGE_FILL = 1e20;

bool sw_option_table_length(const char *text, void *target)
{
    sw_table_frame *frame = target;
    frame->length_unit = 1;
    if (sw_is_number(text, strlen(text), &frame->length))
        return sw_option_positive(text, &frame->length);
    if (!sw_parse_quantity(text, SW_LENGTH_UNITS, &frame->length))
        return false;
    frame->length_unit = frame->length / strtod(text, NULL);
    return true;
}

bool sw_option_table_ends(const char *text, void *target)
{
    double *ends = target;
    return sw_parse_fields(text, 2, ends, "BOW:STERN") &&
           (ends[0] != ends[1] || sw_fail("the bow and the stern are at the same x"));
}

bool sw_option_eta_unit(const char *text, void *target)
{
    char *named = sw_format("eta(%s)", text);
    sw_heading *unit = target;
    *unit = sw_heading_of((sw_word){named, strlen(named)});
    free(named);
    if (strcasecmp(text, "head") == 0)
        unit->scale = SW_SCALE_HEAD;
    if (unit->scale == SW_SCALE_UNKNOWN)
        *unit = sw_heading_of((sw_word){text, strlen(text)}); /* as in 2g*eta/U^2 */
    return (unit->scale != SW_SCALE_UNKNOWN && unit->scale != SW_SCALE_UNSTATED) ||
           sw_fail("'%s' is not a unit; choose L, m, cm, mm, ft, in or head", text);
}

bool sw_table_frame_is_set(const sw_table_frame *frame)
{
    return frame->columns || frame->length > 0 || frame->ends[0] != frame->ends[1] ||
           frame->eta_unit.scale != SW_SCALE_UNSTATED || frame->froude > 0;
}

static sw_heading heading_of(const sw_table *table, int column)
{
    const char *text = table->heading[column] ? table->heading[column] : "";
    return sw_heading_of((sw_word){text, strlen(text)});
}

static bool find_named(const sw_table *table, sw_word name, int *column)
{
    double number = 0;
    if (sw_is_number(name.text, name.length, &number)) {
        if (number < 1 || number > table->columns || number != floor(number))
            return sw_fail("has no column %g, only %d; mend --columns", number, table->columns);
        *column = (int)number - 1;
        return true;
    }
    for (*column = 0; table->has_header && *column < table->columns; ++*column) {
        const char *heading = table->heading[*column];
        if (strncasecmp(heading, name.text, name.length) == 0 &&
            strchr("([", heading[name.length + strspn(heading + name.length, " ")]))
            return true; /* the whole heading, or all but its unit */
    }
    return sw_fail("has no column called '%.*s'; mend --columns", (int)name.length, name.text);
}

static bool columns_from_option(const sw_table *table, const char *list, sw_table_use use,
                                int column[ROLES])
{
    int given[ROLES], count = 0;
    for (const char *name = list;; name++) {
        const size_t length = strcspn(name, ",");
        if (count == ROLES)
            return sw_fail("--columns takes three at most: x, y and eta");
        if (!find_named(table, (sw_word){name, length}, &given[count++]))
            return false;
        name += length;
        if (!*name)
            break;
    }
    if (count < 2)
        return sw_fail("--columns needs two or three, as in 1,3");
    column[SW_COLUMN_X] = given[0];
    column[SW_COLUMN_Y] = count == 3 || use == SW_READ_POSITIONS ? given[1] : ABSENT;
    column[SW_COLUMN_ETA] = use == SW_READ_POSITIONS ? ABSENT : given[count - 1];
    return true;
}

static bool columns_from_headings(const sw_table *table, sw_table_use use, int column[ROLES])
{
    int other = ABSENT, others = 0;
    for (int c = 0; c < table->columns; c++) {
        const sw_column_role role = heading_of(table, c).role;
        if (role == SW_COLUMN_OTHER) {
            other = c;
            others += !table->has_header || table->heading[c][0];
        } else if (column[role] == ABSENT) {
            column[role] = c;
        } else if (role != SW_COLUMN_ETA || use == SW_READ_ELEVATIONS) {
            return sw_fail("both '%s' and '%s' could be %s; choose with --columns",
                           table->heading[column[role]], table->heading[c], ROLE_NAMES[role]);
        }
    }
    const int second = use == SW_READ_POSITIONS ? SW_COLUMN_Y : SW_COLUMN_ETA;
    const bool any_known = column[0] != ABSENT || column[1] != ABSENT || column[2] != ABSENT;
    if (!any_known && (table->columns == 2 || (table->columns == 3 && !table->has_header))) {
        column[SW_COLUMN_X] = 0;
        column[table->columns == 2 ? second : SW_COLUMN_Y] = 1;
        column[SW_COLUMN_ETA] = use == SW_READ_POSITIONS ? ABSENT : table->columns - 1;
    } else if (use == SW_READ_POSITIONS) {
        column[SW_COLUMN_ETA] = ABSENT;
    } else if (column[SW_COLUMN_ETA] == ABSENT && others == 1) {
        column[SW_COLUMN_ETA] = other;
    } else if (column[SW_COLUMN_X] == ABSENT && column[SW_COLUMN_Y] == ABSENT && others == 1) {
        column[SW_COLUMN_X] = other;
    }
    const bool placed = column[SW_COLUMN_X] != ABSENT ||
                        (column[SW_COLUMN_Y] != ABSENT && use == SW_READ_ELEVATIONS);
    return (placed && column[second] != ABSENT) ||
           sw_fail("no column is clearly %s; name the columns, or choose them with --columns",
                   ROLE_NAMES[placed ? second : SW_COLUMN_X]);
}

/* A value in the table becomes (value - origin) * factor. */
typedef struct {
    double origin, factor;
} conversion;

static bool convert_unit(sw_heading heading, const char *text, const sw_table_frame *frame,
                         double *factor)
{
    const double head = frame->froude * frame->froude / 2;
    switch (heading.scale) {
    case SW_SCALE_UNSTATED:
        *factor = frame->length > 0 ? frame->length_unit / frame->length : 1;
        return true;
    case SW_SCALE_SHIP_LENGTH:
    case SW_SCALE_HALF_LENGTH:
        *factor = heading.scale == SW_SCALE_SHIP_LENGTH ? 1 : 0.5;
        return true;
    case SW_SCALE_METRES:
        *factor = heading.metres / frame->length;
        return frame->length > 0 || sw_fail("'%s' has dimensions; give the ship's --length", text);
    case SW_SCALE_HEAD:
    case SW_SCALE_TWICE_HEAD:
        *factor = heading.scale == SW_SCALE_HEAD ? head : 2 * head;
        return frame->froude > 0 || sw_fail("'%s' is scaled by the speed; give --froude", text);
    default:
        return sw_fail("the unit of '%s' is not known; rename the column, or give --x-ends and "
                       "--eta-unit",
                       text);
    }
}

static bool plan_conversion(const sw_table *table, int column, sw_column_role role,
                            const sw_table_frame *frame, conversion *result)
{
    const char *text = table->heading[column] ? table->heading[column] : ROLE_NAMES[role];
    const double span = frame->ends[1] - frame->ends[0];
    sw_heading heading = heading_of(table, column);
    *result = (conversion){0, 1};
    if (role == SW_COLUMN_ETA && frame->eta_unit.scale != SW_SCALE_UNSTATED)
        heading = frame->eta_unit;
    if (role == SW_COLUMN_ETA && frame->froude > 0 && heading.scale != SW_SCALE_HEAD &&
        heading.scale != SW_SCALE_TWICE_HEAD)
        return sw_fail("--froude converts from head, and '%s' is not in it; add --eta-unit head",
                       text);
    if (role == SW_COLUMN_X && span != 0) {
        *result = (conversion){frame->ends[0], 1 / span};
        return true;
    }
    if (role == SW_COLUMN_X && heading.scale == SW_SCALE_HALF_LENGTH)
        return sw_fail("'%s' does not say where the bow is; give --x-ends -1:1 if it is at -1",
                       text);
    return convert_unit(heading, text, frame, &result->factor);
}

static bool is_fill_value(double value, sw_column_role role)
{
    for (size_t i = 0; i < SW_COUNT(FILL_VALUES) && role == SW_COLUMN_ETA; i++)
        if (value == FILL_VALUES[i])
            return true;
    return fabs(value) >= HUGE_FILL;
}

/* The number after "x =" or "y =" in the title of a Tecplot zone; or NaN. */
static double position_in_title(sw_word title, char axis)
{
    for (size_t i = 0; i < title.length; i++) {
        if (tolower((unsigned char)title.text[i]) != axis ||
            (i > 0 && isalpha((unsigned char)title.text[i - 1])))
            continue;
        const char *equals = title.text + i + 1 + strspn(title.text + i + 1, " /LPlp");
        char *end = NULL;
        const double value = *equals == '=' ? strtod(equals + 1, &end) : 0;
        if (end && end > equals + 1 && !(end[0] == ',' && isdigit((unsigned char)end[1])))
            return fabs(value) < HUGE_FILL ? value : NAN;
    }
    return NAN;
}

/* A position that has no column may stand in each zone's title, in ship lengths. */
static bool positions_from_titles(const sw_table *table, sw_column_role role, double *values)
{
    const sw_table_row *rows = table->rows.items;
    for (size_t r = 0; r < table->rows.count; r++) {
        values[r] = position_in_title(rows[r].zone_title, ROLE_NAMES[role][0]);
        if (isnan(values[r]) && rows[r].zone != rows[0].zone)
            return sw_fail("%s:%ld: a new zone starts, with no %s to tell it from the last; put "
                           "%s=VALUE in each zone's title, or add a column",
                           table->name, rows[r].line, ROLE_NAMES[role], ROLE_NAMES[role]);
    }
    return true;
}

static bool read_column(const sw_table *table, int column, sw_column_role role,
                        const sw_table_frame *frame, double *values)
{
    conversion change;
    if (column == ABSENT)
        return role == SW_COLUMN_ETA || positions_from_titles(table, role, values);
    if (!plan_conversion(table, column, role, frame, &change))
        return sw_fail_at("%s", table->name);
    if (!sw_table_column(table, column, values))
        return false;
    for (size_t r = 0; r < table->rows.count; r++)
        values[r] =
            is_fill_value(values[r], role) ? NAN : (values[r] - change.origin) * change.factor;
    return true;
}

static bool take_rows(sw_points *points, const sw_table *table, const sw_table_frame *frame,
                      const int column[ROLES])
{
    const size_t rows = table->rows.count;
    double *values = SW_NEW(double, ROLES *rows);
    bool ok = true;
    for (size_t role = 0; ok && role < ROLES; role++)
        ok = read_column(table, column[role], (sw_column_role)role, frame, values + role * rows);

    size_t incomplete = 0;
    for (size_t r = 0; ok && r < rows; r++) {
        bool whole = true;
        for (size_t role = 0; role < ROLES; role++)
            whole &= column[role] == ABSENT || !isnan(values[role * rows + r]);
        if (whole)
            SW_APPEND(points, ((sw_point){{values[r], values[rows + r]}, values[2 * rows + r]}));
        incomplete += !whole;
    }
    free(values);
    if (ok && incomplete == rows)
        return sw_fail("%s: every row has a value missing", table->name);
    if (ok && incomplete)
        sw_note("%s: left out %zu of %zu rows, with a value missing", table->name, incomplete,
                rows);
    return ok;
}

bool sw_points_read(sw_points *points, const sw_input *input, const sw_table_frame *frame,
                    sw_table_use use)
{
    sw_table table;
    int column[ROLES] = {ABSENT, ABSENT, ABSENT};
    const bool ok = sw_table_read(&table, input, sw_heading_is_known) &&
                    ((frame->columns ? columns_from_option(&table, frame->columns, use, column)
                                     : columns_from_headings(&table, use, column)) ||
                     sw_fail_at("%s", table.name)) &&
                    take_rows(points, &table, frame, column);
    sw_table_destroy(&table);
    return ok;
}

bool sw_points_read_path(sw_points *points, const char *path, const sw_table_frame *frame,
                         sw_table_use use)
{
    sw_input input;
    const bool ok = sw_input_open(&input, path, NULL, SW_MOST_TABLE_BYTES) &&
                    sw_points_read(points, &input, frame, use);
    sw_input_close(&input);
    return ok;
}

void sw_points_print(FILE *out, const sw_points *points)
{
    fputs("x,y,eta\n", out);
    for (const sw_point *p = points->items; p < points->items + points->count; p++)
        fprintf(out, "%.9g,%.9g,%.7g\n", p->at[0], p->at[1], p->eta);
}
