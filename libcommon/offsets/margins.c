#include "offsets/margins.h"

#include <math.h>
#include <string.h>

#include "base/real.h"

/* A hull is at least this many times as long as it is deep, which tells the two axes apart. */
static const double SLENDER = 1.5;

/* The half-breadths of one station are within this factor of the next one's. Chosen by judgement.
 */
static const double ALIKE = 3;

enum {
    STATION_WORDS = SW_SAYS_ALONG | SW_SAYS_PERPENDICULAR | SW_SAYS_PLACE,
    CURVE_WORDS = SW_SAYS_UP | SW_SAYS_WATERLINE | SW_SAYS_BUTTOCK | SW_SAYS_LINE | SW_SAYS_LEVEL
};

static int end_of_layers(const sw_margin *m)
{
    return m->is_top ? m->matrix->rows : m->matrix->columns;
}

bool sw_margin_is_void(const sw_margin *margin, int item)
{
    for (int layer = margin->layers; layer < end_of_layers(margin); layer++)
        if (!sw_cell_is_void(sw_margin_cell(margin, layer, item)))
            return false;
    return true;
}

const sw_offsets_cell *sw_margin_label(const sw_margin *margin, int item)
{
    for (int layer = 0; layer < margin->layers; layer++)
        if (sw_cell_names_one(sw_margin_cell(margin, layer, item)))
            return sw_margin_cell(margin, layer, item);
    int layer = 0;
    while (layer + 1 < end_of_layers(margin) && !sw_margin_cell(margin, layer, item)->text.length)
        layer++;
    return sw_margin_cell(margin, layer, item);
}

bool sw_margin_repeats_corner(const sw_margin *m, const sw_offsets_cell *label)
{
    const sw_word corner = sw_matrix_cell(m->matrix, 0, 0)->text;
    return (label->says & SW_SAYS_ALONG) && label->text.length == corner.length &&
           memcmp(label->text.text, corner.text, corner.length) == 0;
}

/* Whether the first item has a name or a position of its own, and offsets rather than labels. */
static bool starts_rightly(const sw_margin *m)
{
    bool is_named = false;
    int labels = 0, lengths = 0;
    for (int layer = 0; layer < m->layers; layer++)
        is_named |= sw_cell_names_one(sw_margin_cell(m, layer, m->first));
    for (int layer = m->layers; layer < end_of_layers(m); layer++) {
        const sw_offsets_cell *cell = sw_margin_cell(m, layer, m->first);
        labels += cell->content == SW_LABEL && !sw_cell_is_void(cell);
        lengths += cell->content == SW_LENGTH;
    }
    return is_named && labels <= lengths;
}

static bool follows_zero(const sw_margin *m)
{
    if (m->end < 3)
        return true;
    const double first = sw_margin_cell(m, 0, 1)->length.value;
    return !(first * (sw_margin_cell(m, 0, 2)->length.value - first) <= 0);
}

/* A matrix may have a zero in its corner. So has a table with no headings whose first station is at
 * zero, but there the other stations follow on from it. */
static bool is_corner(const sw_margin *top, const sw_margin *left)
{
    const sw_matrix *m = top->matrix;
    const sw_offsets_cell *cell = sw_matrix_cell(m, 0, 0);
    if (top->layers == 1 && left->layers == 1 && cell->content == SW_LENGTH)
        return cell->length.value == 0 && !follows_zero(top) && !follows_zero(left);

    for (int r = 0; r < top->layers; r++)
        for (int c = 0; c < left->layers; c++) {
            cell = sw_matrix_cell(m, r, c);
            if (sw_cell_is_position(cell) || ((cell->says & (SW_SAYS_PERPENDICULAR | SW_SAYS_PLACE |
                                                             SW_SAYS_LINE | SW_SAYS_LEVEL)) &&
                                              !(cell->says & (SW_SAYS_AXIS | SW_SAYS_UNKNOWN))))
                return false;
        }
    return true;
}

/* The thinnest margins that leave a name for the first row and the first column of offsets. */
static bool find_corner(const sw_matrix *m, sw_margin *top, sw_margin *left)
{
    for (int sum = 2; sum <= 2 * SW_MOST_LAYERS; sum++)
        for (int rows = sw_imin(sum - 1, SW_MOST_LAYERS); rows >= 1 && sum - rows <= SW_MOST_LAYERS;
             rows--) {
            *top = (sw_margin){m, true, rows, sum - rows, m->columns};
            *left = (sw_margin){m, false, sum - rows, rows, m->rows};
            if (top->first < top->end && left->first < left->end && is_corner(top, left) &&
                starts_rightly(top) && starts_rightly(left))
                return true;
        }
    return false;
}

static double cell_before(const sw_margin *m, int item)
{
    return sw_margin_cell(m, 0, item - 1)->length.value;
}

/* With its heading lost, a table starts with a station whose name may pass for a corner. Its
 * offsets are like those of the next, and are not spaced as waterlines are, by multiples of one
 * step. */
static bool are_offsets(const sw_margin *m)
{
    double least = INFINITY;
    for (int item = m->first; item < m->end; item++) {
        const sw_offsets_cell *cell = sw_margin_cell(m, 0, item);
        const double own = cell->length.value, next = sw_margin_cell(m, 1, item)->length.value;
        if (m->layers > 1 || cell->content != SW_LENGTH || own < 0 || own > ALIKE * next ||
            next > ALIKE * own)
            return false;
        if (item > m->first)
            least = fmin(least, fabs(own - cell_before(m, item)));
    }
    for (int item = m->first + 1; item < m->end; item++) {
        const double steps =
            (sw_margin_cell(m, 0, item)->length.value - cell_before(m, item)) / least;
        if (fabs(2 * steps - round(2 * steps)) > 0.05)
            return true;
    }
    return false;
}

static double span_of_layer(const sw_margin *m, int layer)
{
    double low = INFINITY, high = -INFINITY;
    for (int item = m->first; item < m->end; item++) {
        const sw_offsets_cell *cell = sw_margin_cell(m, layer, item);
        const double value =
            cell->length.value * (cell->length.unit ? cell->length.unit->factor : 1);
        low = fmin(low, sw_cell_is_position(cell) ? value : NAN);
        high = fmax(high, sw_cell_is_position(cell) ? value : NAN);
    }
    return fmax(0, high - low);
}

static double span(const sw_margin *m)
{
    double most = 0;
    for (int layer = 0; layer < m->layers; layer++)
        most = fmax(most, span_of_layer(m, layer));
    return most;
}

static int vote(unsigned says)
{
    return ((says & STATION_WORDS) != 0) - ((says & CURVE_WORDS) != 0);
}

/* Positive if the items' own labels speak of stations, and negative if of other curves. */
static int votes_of_items(const sw_margin *m)
{
    int votes = 0;
    for (int layer = 0; layer < m->layers; layer++)
        for (int item = m->first; item < m->end; item++)
            if (sw_cell_names_one(sw_margin_cell(m, layer, item)))
                votes += vote(sw_margin_cell(m, layer, item)->says);
    return votes;
}

/* The same for words over several items, and for those in the corner. A corner of one cell may
 * speak of either margin, but in a margin with several layers of numbers each has its own. */
static int votes_of_layers(const sw_margin *m)
{
    int votes = 0, corner = 0, numeric = 0;
    for (int layer = 0; layer < m->layers; layer++) {
        const bool has_numbers = span_of_layer(m, layer) > 0;
        numeric += has_numbers;
        for (int item = 0; item < m->end; item++) {
            const unsigned says = sw_margin_cell(m, layer, item)->says;
            if (item >= m->first && !(says & SW_SAYS_ACROSS) &&
                !sw_margin_repeats_corner(m, sw_margin_cell(m, layer, item)))
                votes += vote(says);
            else if (item < m->first && has_numbers)
                corner += vote(says);
        }
    }
    return votes + (numeric > 1 ? corner : 0);
}

static bool has_words(const sw_matrix *m)
{
    for (int i = 0; i < m->rows * m->columns; i++)
        if (m->cells[i]->says & (STATION_WORDS | CURVE_WORDS | SW_SAYS_ACROSS))
            return true;
    return false;
}

static bool names_an_axis(const sw_matrix *m)
{
    const unsigned says = sw_matrix_cell(m, 0, 0)->says;
    return (says & SW_SAYS_AXIS) && !(says & (SW_SAYS_UNKNOWN | SW_SAYS_PERPENDICULAR));
}

bool sw_margins_find(sw_reading *reading, const sw_matrix *matrix, bool contrary,
                     sw_margin *stations, sw_margin *curves)
{
    sw_margin top, left;
    const sw_offsets_cell *line = sw_matrix_line(matrix, 0);
    if (!find_corner(matrix, &top, &left) ||
        (!names_an_axis(matrix) && (are_offsets(&top) || are_offsets(&left))))
        return sw_cell_fail(
            reading->sheet, line,
            "'%.*s' is no heading for a table of offsets; start with x and the "
            "waterlines' heights, as x,0,0.5,1, or with x,y,z above a list of points",
            SW_QUOTED(line));
    if (!has_words(matrix) && sw_imin(top.end - top.first, left.end - left.first) < 3)
        return sw_cell_fail(reading->sheet, line,
                            "this looks like one curve, and not a table of offsets; give "
                            "half-breadths at three waterlines or more, or label them, as z=0.5");
    reading->has_heading |= has_words(matrix) || sw_matrix_cell(matrix, 0, 0)->content != SW_LABEL;
    double votes = votes_of_items(&top) - votes_of_items(&left);
    if (votes == 0)
        votes = votes_of_layers(&top) - votes_of_layers(&left);
    if (votes == 0) {
        const double across = span(&top), down = span(&left);
        reading->is_unlabelled = true;
        if (!contrary && fmax(across, down) < SLENDER * fmin(across, down))
            return sw_fail("%s: its rows span %g and its columns %g, so either could be the "
                           "stations; give their distances, and label the waterlines, as z=0.5",
                           reading->sheet->name, down, across);
        votes = contrary ? down - across : across - down;
    }
    *stations = votes > 0 ? top : left;
    *curves = votes > 0 ? left : top;
    return true;
}
