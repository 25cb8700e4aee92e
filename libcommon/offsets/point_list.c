#include "offsets/point_list.h"

#include <math.h>
#include <strings.h>

#include "base/memory.h"

typedef struct {
    int first; /* row of points */
    int column[3];
    const sw_offsets_cell *heading[3];
    const sw_unit *unit[3];
} columns;

static bool has_lengths(const sw_matrix *m, int row)
{
    for (int c = 0; c < m->columns; c++)
        if (sw_cell_is_position(sw_matrix_cell(m, row, c)))
            return true;
    return false;
}

/* How well a heading suits an axis: 3 for its distance, 2 for its station or waterline, 1 for that
 * one's number, or 0. */
static int suitability(const sw_offsets_cell *cell, int axis)
{
    static const unsigned distance[3] = {SW_SAYS_X, SW_SAYS_ACROSS, SW_SAYS_UP},
                          curve[3] = {SW_SAYS_STATION, 0, SW_SAYS_WATERLINE};
    if ((cell->says & (SW_SAYS_LINE | SW_SAYS_ASIDE | SW_SAYS_BUTTOCK)) ||
        (cell->says & SW_SAYS_AXIS & ~(distance[axis] | curve[axis])))
        return 0;
    if (axis == SW_Y && !cell->says && cell->content == SW_LABEL &&
        strncasecmp(cell->text.text, "offset", 6) == 0)
        return 3;
    if (cell->says & (distance[axis] | curve[axis]))
        return cell->is_numbered[axis]                             ? 1
               : (cell->says & distance[axis]) || cell->unit[axis] ? 3
                                                                   : 2;
    return 0;
}

static bool find_headings(const sw_matrix *m, columns *found)
{
    *found = (columns){0};
    while (found->first < m->rows && !has_lengths(m, found->first))
        found->first++;
    for (int r = 0; r < found->first; r++)
        for (int c = 0; c < m->columns; c++)
            if (sw_matrix_cell(m, r, c)->says & (SW_SAYS_LINE | SW_SAYS_LEVEL))
                return false;
    for (int a = 0; a < 3; a++) {
        int best = 0;
        for (int i = 0; i < found->first * m->columns; i++)
            if (suitability(m->cells[i], a) > best) {
                best = suitability(m->cells[i], a);
                found->heading[a] = m->cells[i];
                found->column[a] = i % m->columns;
            }
        if (!found->heading[a])
            return false;
        found->unit[a] = found->heading[a]->unit[a];
        for (int r = 0; r < found->first && !found->unit[a]; r++)
            found->unit[a] = sw_matrix_cell(m, r, found->column[a])->unit[SW_ANY_AXIS];
    }
    /* In a cross table these words may stand over a row of waterlines, with no station beside it.
     */
    return found->first < m->rows &&
           sw_cell_is_position(sw_matrix_cell(m, found->first, found->column[SW_X])) &&
           sw_cell_is_position(sw_matrix_cell(m, found->first, found->column[SW_Z]));
}

/* Nothing but rows of three numbers, of which the first stays the same for a whole station. */
static bool is_bare_list(const sw_reading *reading, const sw_matrix *m)
{
    int stations = 1, rows = 0;
    for (size_t r = 0; r < reading->sheet->rows.count; r++)
        rows += !reading->sheet->rows.items[r].is_comment;
    if (m->columns != 3 || rows != m->rows)
        return false;
    for (int i = 0; i < 3 * m->rows; i++)
        if (m->cells[i]->content != SW_LENGTH)
            return false;
    for (int r = 1; r < m->rows; r++)
        stations +=
            sw_matrix_cell(m, r, 0)->length.value != sw_matrix_cell(m, r - 1, 0)->length.value;
    return stations >= 3 && m->rows >= 3 * stations;
}

bool sw_is_point_list(const sw_reading *reading, const sw_matrix *matrix)
{
    columns found;
    return find_headings(matrix, &found) || is_bare_list(reading, matrix);
}

/* Whether a column's values in the first station come again in the second, as waterlines do. */
static bool comes_again(const sw_matrix *m, int column)
{
    int count = 1, repeats = 0;
    while (sw_matrix_cell(m, count, 0)->length.value == sw_matrix_cell(m, 0, 0)->length.value)
        count++;
    for (int r = count; r < m->rows; r++)
        repeats += sw_matrix_cell(m, r, column)->length.value ==
                   sw_matrix_cell(m, r - count, column)->length.value;
    return repeats == m->rows - count;
}

static bool take_as_xyz(sw_reading *reading, const sw_matrix *m, columns *found)
{
    *found = (columns){.column = {0, 1, 2}};
    if (comes_again(m, 1) && !comes_again(m, 2))
        return sw_cell_fail(reading->sheet, sw_matrix_line(m, 0),
                            "this list of offsets has no headings, and its second column may be z; "
                            "head it x,z,y or x,y,z");
    sw_reading_warn(reading,
                    "its columns have no headings, and are taken as x, y and z; head them x,y,z");
    return true;
}

/* What a column is multiplied by. */
static bool find_scale(sw_reading *reading, const columns *found, int axis, sw_length *scale)
{
    const sw_offsets_cell *heading = found->heading[axis];
    *scale = (sw_length){1, found->unit[axis]};
    if (!heading)
        return true;
    if (heading->says & SW_SAYS_RATIO)
        return sw_cell_fail(reading->sheet, heading,
                            "'%.*s' is a ratio, not a length; multiply it out", SW_QUOTED(heading));
    if (axis == SW_Y)
        scale->value = sw_reading_half(reading, heading->says);
    else if (axis == SW_Z && (heading->says & SW_SAYS_BELOW))
        scale->value = -1;
    if (suitability(heading, axis) == 3 || (suitability(heading, axis) == 2 && scale->unit))
        return true;
    if (suitability(heading, axis) == 1 && !isnan(reading->spacing[axis].value))
        *scale = reading->spacing[axis];
    else if (suitability(heading, axis) == 1)
        return sw_cell_fail(reading->sheet, heading,
                            "'%.*s' only numbers them, and their spacing is not given; add their "
                            "distances, or a line such as '%s spacing 0.5 m'",
                            SW_QUOTED(heading), axis == SW_X ? "station" : "waterline");
    else
        sw_reading_warn(reading, "'%.*s' may be numbered, and is taken as a distance; head it %c",
                        SW_QUOTED(heading), "xyz"[axis]);
    return true;
}

/* Only the first row of a station need give its x. */
static bool read_point(sw_reading *reading, const sw_matrix *m, int row, const columns *found,
                       const sw_length scale[3], sw_entry *entry)
{
    for (int a = 0; a < 3; a++) {
        const sw_offsets_cell *cell = sw_matrix_cell(m, row, found->column[a]);
        if (a == SW_X && cell->text.length == 0 && row > found->first)
            continue;
        if (cell->content != SW_LENGTH && !(a == SW_Y && sw_cell_is_void(cell)))
            return sw_cell_fail(reading->sheet, sw_matrix_line(m, row),
                                "'%.*s' is no %c; give a number", SW_QUOTED(cell), "xyz"[a]);
        sw_length length = cell->length;
        if (sw_cell_is_void(cell) && !sw_reading_offset(reading, cell, a, &length))
            return false;
        entry->at[a] =
            (sw_length){scale[a].value * length.value, length.unit ? length.unit : scale[a].unit};
    }
    entry->cell = sw_matrix_line(m, row);
    return true;
}

bool sw_point_list_read(sw_reading *reading, const sw_matrix *matrix)
{
    columns found;
    sw_length scale[3];
    reading->has_heading = true;
    if (!find_headings(matrix, &found) && !take_as_xyz(reading, matrix, &found))
        return false;
    for (int a = 0; a < 3; a++)
        if (!find_scale(reading, &found, a, &scale[a]))
            return false;
    for (int c = 0; c < matrix->columns; c++)
        if (c != found.column[SW_X] && c != found.column[SW_Y] && c != found.column[SW_Z])
            sw_reading_note(reading, "left out column %d, '%.*s'", c + 1,
                            SW_QUOTED(sw_matrix_cell(matrix, 0, c)));
    sw_entry entry = {.curve = SW_ON_SECTION};
    for (int r = found.first; r < matrix->rows; r++) {
        if (!read_point(reading, matrix, r, &found, scale, &entry))
            return false;
        SW_APPEND(&reading->entries, entry);
    }
    return true;
}
