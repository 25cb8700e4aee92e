#include "offsets/crosstab.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "offsets/positions.h"

enum { MOST_LINES = 40 };

typedef enum { NOTHING, WATERLINE, BUTTOCK, NAMED_LINE } curve_kind;

/* The labels that bear on one curve, from the nearest: its own; those over a group of curves, which
 * a spreadsheet writes only at the first of them; the caption; and the table's corner. */
typedef struct {
    const sw_offsets_cell *label[2 * SW_MOST_LAYERS + 2];
    int own, count;
    curve_kind kind;
    int axis; /* of its offsets */
    int line;
} curve;

typedef struct {
    sw_reading *reading;
    sw_margin stations, margin;
    curve *curves;
    bool *wanted;
    sw_length *x, *level; /* of each station; and of each waterline or buttock */
} crosstab;

static unsigned said_by(const curve *c, int count)
{
    unsigned says = 0;
    for (int l = 0; l < count && c->label[l]; l++)
        says |= c->label[l]->says;
    return says;
}

/* The words of the nearest label that has just one of two meanings; or 0. */
static unsigned nearest(const curve *c, unsigned one, unsigned other)
{
    for (int l = 0; l < c->count; l++)
        if (!(c->label[l]->says & one) != !(c->label[l]->says & other))
            return c->label[l]->says;
    return 0;
}

/* `group` holds the latest label of each layer. A name carries on only to a curve that has none. */
static void gather_labels(const sw_margin *m, int item, const sw_offsets_cell **group, curve *c)
{
    bool is_named = false;
    for (int layer = m->layers - 1; layer >= 0; layer--) {
        const sw_offsets_cell *cell = sw_margin_cell(m, layer, item);
        is_named |= sw_cell_names_one(cell);
        if (cell->content != SW_BLANK)
            group[layer] = c->label[c->count++] = cell;
    }
    for (int layer = m->layers - 1; layer >= 0 && !is_named && c->count; layer--)
        if (group[layer] && (group[layer]->says & (SW_SAYS_LINE | SW_SAYS_UNKNOWN)) &&
            sw_margin_cell(m, layer, item)->content == SW_BLANK)
            c->label[c->count++] = group[layer];
    c->own = c->count;
    for (int layer = m->layers - 1; layer >= 0; layer--)
        if (group[layer] && sw_margin_cell(m, layer, item)->content == SW_BLANK &&
            (!sw_cell_names_one(group[layer]) ||
             (layer + 1 < m->layers && (group[layer]->says & SW_SAYS_ASIDE))))
            c->label[c->count++] = group[layer];
    const sw_offsets_cell *caption = m->matrix->block->items[m->is_top ? m->layers : item].caption;
    if (caption)
        c->label[c->count++] = caption;
    const sw_offsets_cell *corner = sw_matrix_cell(m->matrix, 0, 0);
    if (corner->says & (SW_SAYS_ACROSS | SW_SAYS_HEIGHT))
        c->label[c->count++] = corner;
}

static const sw_offsets_cell *position_label(const curve *c)
{
    for (int l = 0; l < c->own; l++)
        if (sw_cell_is_position(c->label[l]))
            return c->label[l];
    return NULL;
}

/* "Deck" over a number in a row of heights is that waterline's name. */
static bool has_height(const sw_margin *m, int item)
{
    for (int layer = 0; layer < m->layers; layer++)
        if (sw_margin_cell(m, layer, item)->content == SW_LENGTH &&
            (sw_margin_cell(m, layer, 0)->says & SW_SAYS_UP))
            return true;
    return false;
}

static bool is_aside(const curve *c)
{
    const unsigned ours = SW_SAYS_LINE | SW_SAYS_LEVEL | SW_SAYS_WATERLINE | SW_SAYS_BUTTOCK;
    for (int l = 0; l < c->count; l++)
        if ((c->label[l]->says & SW_SAYS_ASIDE) &&
            (l < c->own || !(c->label[l]->says & (SW_SAYS_AXIS | SW_SAYS_UNKNOWN))))
            return !(said_by(c, c->own) & ours);
    return false;
}

static curve_kind kind_of(const sw_margin *m, int item, const curve *c)
{
    const unsigned own = said_by(c, c->own), level = SW_SAYS_WATERLINE | SW_SAYS_LEVEL | SW_SAYS_Z;
    const sw_offsets_cell *position = position_label(c);
    if ((own & SW_SAYS_LINE) && !has_height(m, item))
        return NAMED_LINE;
    if (position && (position->says & SW_SAYS_Y) && !(position->says & (level | SW_SAYS_UP)))
        return BUTTOCK;
    if (nearest(c, SW_SAYS_BUTTOCK, level) & SW_SAYS_BUTTOCK)
        return position || !(own & SW_SAYS_UNKNOWN) || (own & SW_SAYS_BUTTOCK) ? BUTTOCK
                                                                               : NAMED_LINE;
    return !position && (own & SW_SAYS_UNKNOWN) && !(own & (SW_SAYS_WATERLINE | SW_SAYS_LEVEL))
               ? NAMED_LINE
               : WATERLINE;
}

static bool find_line(sw_reading *reading, curve *c)
{
    const sw_offsets_cell *heading = NULL;
    for (int l = 0; l < c->own; l++)
        if ((c->label[l]->says & SW_SAYS_LINE) ||
            ((c->label[l]->says & SW_SAYS_UNKNOWN) && !(heading && (heading->says & SW_SAYS_LINE))))
            heading = c->label[l];
    heading = heading ? heading : c->label[0];
    sw_named_line line = {.says = heading->says, .heading = heading};
    sw_cell_line_name(heading, line.name);
    for (c->line = 0; c->line < (int)reading->lines.count; c->line++)
        if (strcmp(reading->lines.items[c->line].name, line.name) == 0)
            break;
    if (c->line == MOST_LINES)
        return sw_cell_fail(
            reading->sheet, heading,
            "'%.*s' is past the limit of %d named lines; label a waterline as z=0.5",
            SW_QUOTED(heading), MOST_LINES);
    if (c->line == (int)reading->lines.count)
        SW_APPEND(&reading->lines, line);
    const unsigned quantity = nearest(c, SW_SAYS_ACROSS, SW_SAYS_UP);
    c->axis = quantity & SW_SAYS_UP ? SW_Z : SW_Y;
    reading->lines.items[c->line].has[c->axis] |= quantity != 0;
    c->kind = quantity ? NAMED_LINE : NOTHING;
    return true;
}

static void leave_out(sw_reading *reading, const sw_margin *m, int item)
{
    sw_reading_note(reading, "left out the %s '%.*s'", m->is_top ? "column" : "row",
                    SW_QUOTED(sw_margin_label(m, item)));
}

static bool has_lengths(const crosstab *t, int item)
{
    for (int s = t->stations.first; s < t->stations.end; s++)
        if (sw_margin_cell(&t->margin, s, item)->content == SW_LENGTH)
            return true;
    return false;
}

static bool sort_curves(crosstab *t)
{
    const sw_margin *m = &t->margin;
    const sw_offsets_cell *group[SW_MOST_LAYERS] = {0};
    for (int item = m->first; item < m->end; item++) {
        curve *c = &t->curves[item];
        const sw_offsets_cell *label = sw_margin_label(m, item);
        gather_labels(m, item, group, c);
        if (!position_label(c) && sw_margin_is_void(m, item))
            continue;
        if (is_aside(c) || sw_margin_repeats_corner(m, label) ||
            (!position_label(c) && !has_lengths(t, item))) {
            leave_out(t->reading, m, item);
            continue;
        }
        if (c->own == 0)
            return sw_cell_fail(
                t->reading->sheet, label,
                "'%.*s' in column %d has no heading; give its waterline, or drop it",
                SW_QUOTED(label), label->column);
        c->kind = kind_of(m, item, c);
        c->axis = c->kind == BUTTOCK ? SW_Z : SW_Y;
        if (c->kind == NAMED_LINE && !find_line(t->reading, c))
            return false;
    }
    return true;
}

static bool place_curves(crosstab *t, curve_kind kind)
{
    bool has_any = false;
    for (int item = t->margin.first; item < t->margin.end; item++) {
        t->wanted[item] = t->curves[item].kind == kind;
        has_any |= t->wanted[item];
    }
    return !has_any || sw_positions_read(t->reading, &t->margin, kind == BUTTOCK ? SW_Y : SW_Z,
                                         t->wanted, t->level);
}

static bool place_stations(crosstab *t)
{
    const sw_margin *m = &t->stations;
    for (int item = m->first; item < m->end; item++) {
        const sw_offsets_cell *label = sw_margin_label(m, item);
        t->wanted[item] = !(label->says & SW_SAYS_ASIDE);
        if (!t->wanted[item])
            leave_out(t->reading, m, item);
    }
    return sw_positions_read(t->reading, m, SW_X, t->wanted, t->x);
}

/* The unit in "Waterlines (m)" or "WL 0.5 m" is the waterline's own, and not that of its offsets.
 */
static const sw_unit *unit_of_offsets(const curve *c)
{
    for (int l = 0; l < c->count; l++) {
        const sw_offsets_cell *label = c->label[l];
        if (label->unit[c->axis])
            return label->unit[c->axis];
        if (label->unit[SW_ANY_AXIS] && isnan(label->length.value))
            return label->unit[SW_ANY_AXIS];
    }
    return NULL;
}

/* What its numbers are multiplied by: for full breadths, or for heights that run downward. */
static double factor_of(sw_reading *reading, const curve *c)
{
    if (c->axis == SW_Y)
        return sw_reading_half(reading, nearest(c, SW_SAYS_ACROSS, 0));
    const unsigned says = nearest(c, SW_SAYS_UP, 0);
    return (says & SW_SAYS_BELOW) && !(says & SW_SAYS_UNKNOWN) ? -1 : 1;
}

static bool read_curve(crosstab *t, int item)
{
    const curve *c = &t->curves[item];
    const sw_unit *unit = unit_of_offsets(c);
    const double factor = factor_of(t->reading, c);
    const unsigned quantity = nearest(c, SW_SAYS_ACROSS, 0);
    if (quantity & SW_SAYS_RATIO)
        return sw_cell_fail(t->reading->sheet, c->label[0],
                            "its offsets are ratios, not lengths; multiply them out");
    for (int s = t->stations.first; s < t->stations.end; s++) {
        sw_entry entry = {{t->x[s], {NAN, NULL}, {NAN, NULL}},
                          c->kind == NAMED_LINE ? c->line
                          : c->kind == BUTTOCK  ? SW_ON_BUTTOCK
                                                : SW_ON_WATERLINE,
                          sw_margin_cell(&t->margin, s, item)};
        sw_length offset;
        if (isnan(t->x[s].value))
            continue;
        if (!sw_reading_offset(t->reading, entry.cell, c->axis, &offset))
            return false;
        entry.at[c->axis] = (sw_length){factor * offset.value, offset.unit ? offset.unit : unit};
        if (c->kind != NAMED_LINE)
            entry.at[c->kind == BUTTOCK ? SW_Y : SW_Z] = t->level[item];
        SW_APPEND(&t->reading->entries, entry);
    }
    return true;
}

/* Bare numbers under "Heights" head waterlines only in a table that has no other half-breadths. */
static bool check_caption(const crosstab *t, int item)
{
    const curve *c = &t->curves[item];
    bool has_others = false;
    for (size_t r = 0; r < t->reading->sheet->rows.count; r++) {
        const sw_worksheet_row *row = &t->reading->sheet->rows.items[r];
        has_others |= (row->whole.says & (SW_SAYS_Y | SW_SAYS_HEIGHT)) == SW_SAYS_Y &&
                      !(row->whole.says & SW_SAYS_UNKNOWN) && isnan(row->whole.length.value);
    }
    const sw_offsets_cell *caption =
        t->margin.matrix->block->items[t->margin.is_top ? t->margin.layers : item].caption;
    if (!has_others || !caption ||
        (caption->says & (SW_SAYS_HEIGHT | SW_SAYS_WATERLINE | SW_SAYS_UNKNOWN)) !=
            SW_SAYS_HEIGHT ||
        (said_by(c, c->own) & (SW_SAYS_AXIS | SW_SAYS_LEVEL)))
        return true;
    return sw_cell_fail(
        t->reading->sheet, c->label[0],
        "'%.*s' stands under the heights; label it as a waterline, z=0.5, or as a buttock, y=0.5",
        SW_QUOTED(c->label[0]));
}

static bool read_all(crosstab *t)
{
    if (!sort_curves(t) || !place_curves(t, WATERLINE) || !place_curves(t, BUTTOCK) ||
        !place_stations(t))
        return false;
    for (int item = t->margin.first; item < t->margin.end; item++) {
        const curve_kind kind = t->curves[item].kind;
        if (kind == NOTHING || (kind != NAMED_LINE && isnan(t->level[item].value)))
            continue;
        const bool is_first_waterline = kind == WATERLINE && t->curves[item - 1].kind != WATERLINE;
        if ((is_first_waterline && !check_caption(t, item)) || !read_curve(t, item))
            return false;
    }
    return true;
}

bool sw_crosstab_read(sw_reading *reading, const sw_matrix *matrix, bool contrary)
{
    crosstab t = {.reading = reading};
    if (!sw_margins_find(reading, matrix, contrary, &t.stations, &t.margin))
        return false;
    const sw_offsets_cell *corner = sw_matrix_cell(matrix, 0, 0);
    if (corner->unit[SW_ANY_AXIS])
        reading->unit[SW_ANY_AXIS] = corner->unit[SW_ANY_AXIS];
    const int items = t.stations.end + t.margin.end;
    t.curves = SW_NEW(curve, t.margin.end);
    t.wanted = SW_NEW(bool, items);
    t.x = SW_NEW(sw_length, items);
    t.level = t.x + t.stations.end;
    for (int i = 0; i < items; i++)
        t.x[i].value = NAN;
    const bool ok = read_all(&t);
    free(t.curves);
    free(t.wanted);
    free(t.x);
    return ok;
}
