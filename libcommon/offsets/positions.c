#include "offsets/positions.h"

#include <math.h>

static const struct {
    const char *noun, *example;
    unsigned distance, curve; /* the words for the coordinate, and for what may be numbered */
    unsigned foreign;         /* those that such a label cannot have */
} AXES[3] = {{"station", "x=3", SW_SAYS_X, SW_SAYS_STATION,
              SW_SAYS_UP | SW_SAYS_WATERLINE | SW_SAYS_BUTTOCK},
             {"buttock", "y=0.5", SW_SAYS_Y, SW_SAYS_BUTTOCK, SW_SAYS_ALONG},
             {"waterline", "z=0.5", SW_SAYS_UP, SW_SAYS_WATERLINE, SW_SAYS_ALONG}};

/* From the least to the most sure. */
typedef enum { NO_POSITIONS, NUMBERS, MAY_BE_NUMBERS, DISTANCES, STATED_DISTANCES } layer_kind;

typedef struct {
    sw_reading *reading;
    const sw_margin *margin;
    int axis;
    const bool *wanted;
} request;

typedef struct {
    int index;
    layer_kind kind;
    const sw_unit *unit;
    int steps_of_one;
    bool hyphens_are_minus, is_ratio, has_below;
    double low, high, widest_step;

} layer;

static const sw_offsets_cell *position_cell(const request *r, int index, int item)
{
    const sw_offsets_cell *cell = sw_margin_cell(r->margin, index, item);
    return r->wanted[item] && sw_cell_is_position(cell) ? cell : NULL;
}

static double value_of(const layer *l, const sw_offsets_cell *cell)
{
    const bool is_negative = (cell->has_hyphen && l->hyphens_are_minus) ||
                             ((cell->says & SW_SAYS_BELOW) && cell->length.value > 0);
    return is_negative ? 0 - cell->length.value : cell->length.value;
}

/* Numbers go up by one, with halves and quarters where the shape changes fast. Stations run from 0
 * to 10 or 20, and some may be skipped. */
static bool looks_numbered(const layer *l, int axis, bool is_called_so)
{
    const bool has_ten = axis == SW_X && l->low == 0 && (l->high == 10 || l->high == 20);
    if (l->widest_step == 1 && l->low <= 1 && l->steps_of_one >= (axis == SW_Y ? 1 : 2))
        return is_called_so || has_ten;
    return is_called_so &&
           ((has_ten && l->widest_step <= 2) || (axis == SW_Y && l->low == 1 && l->high == 1));
}

static void measure(const request *r, layer *l)
{
    double last = NAN;
    l->low = INFINITY;
    l->high = -INFINITY;
    for (int item = r->margin->first; item < r->margin->end; item++) {
        const sw_offsets_cell *cell = position_cell(r, l->index, item);
        if (!cell)
            continue;
        const double value = value_of(l, cell);
        l->low = fmin(l->low, value);
        l->high = fmax(l->high, value);
        l->widest_step = fmax(l->widest_step, fabs(value - last));
        l->steps_of_one += fabs(value - last) == 1;
        last = value;
    }
}

/* Whether the corner gives this layer to the other axis, and another layer to this one. */
static bool is_foreign(const request *r, int index)
{
    const unsigned own = AXES[r->axis].distance | AXES[r->axis].curve,
                   says = sw_margin_cell(r->margin, index, 0)->says;
    bool has_other = false;
    for (int other = 0; other < r->margin->layers; other++)
        has_other |= (sw_margin_cell(r->margin, other, 0)->says & own) != 0;
    return r->axis == SW_X && r->margin->first == 1 && has_other && !(says & own) &&
           (says & AXES[r->axis].foreign);
}

static layer layer_of(const request *r, int index)
{
    const sw_margin *m = r->margin;
    const unsigned own_words = AXES[r->axis].distance | AXES[r->axis].curve;
    layer l = {.index = index};
    int designs = 0;
    unsigned says = 0;
    bool is_numbered = is_foreign(r, index), has_unit = false, has_positions = false;
    for (int item = 0; item < m->end; item++) {
        const sw_offsets_cell *cell = sw_margin_cell(m, index, item);
        const bool is_position = item >= m->first && r->wanted[item] && sw_cell_is_position(cell);
        /* A word that names no axis is the stations', unless each layer has its own corner. */
        const bool takes_any =
            is_position || (!(cell->says & SW_SAYS_AXIS) &&
                            (m->layers > 1 ? m->first == 1 || r->axis == SW_X : r->axis == SW_X));
        if (!is_position &&
            (item >= m->first || (r->axis == SW_Y && !(cell->says & SW_SAYS_BUTTOCK))))
            continue;
        says |= cell->says;
        is_numbered |= cell->is_numbered[r->axis] || (takes_any && cell->is_numbered[SW_ANY_AXIS]);
        l.is_ratio |= (cell->says & SW_SAYS_RATIO) && (cell->says & own_words);
        has_positions |= is_position;
        designs += is_position && (cell->says & SW_SAYS_DESIGN_WATERLINE) && !cell->length.unit;
        has_unit |= is_position && cell->length.unit;
        l.has_below |= is_position && (cell->says & SW_SAYS_BELOW);
        /* In WL-0.5, WL-1 the hyphen only joins. Beside WL0 or WL1 it is a minus sign. */
        l.hyphens_are_minus |= is_position && !cell->has_hyphen;
        if (!is_position && !l.unit)
            l.unit =
                cell->unit[r->axis] || !takes_any ? cell->unit[r->axis] : cell->unit[SW_ANY_AXIS];
    }
    l.is_ratio |= designs > 2; /* 0.25 DWL, 0.5 DWL, 0.75 DWL */
    measure(r, &l);
    if (!has_positions)
        l.kind = NO_POSITIONS;
    else if (l.is_ratio ||
             (is_numbered && !has_unit && !((says & AXES[r->axis].distance) && l.unit)))
        l.kind = NUMBERS;
    else if (has_unit || l.unit || (says & AXES[r->axis].distance))
        l.kind = STATED_DISTANCES;
    else
        l.kind =
            looks_numbered(&l, r->axis, says & AXES[r->axis].curve) ? MAY_BE_NUMBERS : DISTANCES;
    return l;
}

/* Words over the items, as "Waterlines (mm)" is, speak for the layers under them. */
static void heed_groups(const request *r, layer *l)
{
    for (int index = 0; index < l->index; index++)
        for (int item = r->margin->first; item < r->margin->end; item++) {
            const sw_offsets_cell *cell = sw_margin_cell(r->margin, index, item);
            if (!r->wanted[item] || sw_cell_names_one(cell) || l->kind < MAY_BE_NUMBERS ||
                !(cell->says &
                  (AXES[r->axis].curve | (r->axis == SW_Y ? 0 : AXES[r->axis].distance))))
                continue;
            l->unit = l->unit ? l->unit : cell->unit[r->axis];
            if (cell->is_numbered[r->axis] && l->kind != STATED_DISTANCES)
                l->kind = NUMBERS;
            else if (l->unit || (cell->says & AXES[r->axis].distance & ~(unsigned)SW_SAYS_Y))
                l->kind = STATED_DISTANCES;
            else if (l->kind == DISTANCES && looks_numbered(l, r->axis, true))
                l->kind = MAY_BE_NUMBERS;
        }
}

/* Whether one layer gives the other's positions again, in another unit or from another origin. */
static bool repeats(const request *r, const layer *a, const layer *b)
{
    double worst[2] = {0, 0};
    for (int item = r->margin->first; item < r->margin->end; item++) {
        const sw_offsets_cell *own = position_cell(r, a->index, item),
                              *other = position_cell(r, b->index, item);
        if (!own || !other)
            continue;
        const double s = (value_of(a, own) - a->low) / (a->high - a->low),
                     t = (value_of(b, other) - b->low) / (b->high - b->low);
        if (!isfinite(s + t))
            return false;
        worst[0] = fmax(worst[0], fabs(s - t));
        worst[1] = fmax(worst[1], fabs(s + t - 1));
    }
    return fmin(worst[0], worst[1]) < 0.01;
}

/* The layer with the distances. Any other with numbers must only count them, or repeat them. */
static bool choose_layer(const request *r, layer *best)
{
    layer all[SW_MOST_LAYERS] = {{0}};
    *best = (layer){0};
    for (int index = 0; index < r->margin->layers; index++) {
        all[index] = layer_of(r, index);
        heed_groups(r, &all[index]);
        if (all[index].kind > best->kind ||
            (all[index].kind == DISTANCES && best->kind == DISTANCES &&
             looks_numbered(best, r->axis, true)))
            *best = all[index];
    }
    for (int index = 0; index < r->margin->layers; index++) {
        const layer *l = &all[index];
        if (l->kind == NO_POSITIONS && !best->unit)
            best->unit = sw_margin_cell(r->margin, index, 0)->unit[r->axis];
        if (index == best->index || l->kind <= MAY_BE_NUMBERS || looks_numbered(l, r->axis, true) ||
            (l->kind < best->kind &&
             (sw_margin_cell(r->margin, index, 0)->says & AXES[r->axis].curve)) ||
            ((l->kind < best->kind || best->kind == STATED_DISTANCES) && repeats(r, l, best)))
            continue;
        int item = r->margin->first;
        while (!position_cell(r, index, item))
            item++;
        const sw_offsets_cell *cell = position_cell(r, index, item);
        return sw_cell_fail(r->reading->sheet, cell,
                            "'%.*s' in column %d starts a second set of positions for the %ss, or "
                            "offsets with no label; label it, or drop it",
                            SW_QUOTED(cell), cell->column, AXES[r->axis].noun);
    }
    return true;
}

/* What numbers are multiplied by: the spacing that a note gives, or 1 for distances. NaN leaves
 * the buttocks out, since the waterlines can do without them. */
static bool find_scale(const request *r, const layer *l, const sw_offsets_cell *first,
                       sw_length *scale)
{
    const sw_length spacing = r->reading->spacing[r->axis];
    const char *noun = AXES[r->axis].noun;
    *scale = (sw_length){1, l->unit};
    if (l->kind == NO_POSITIONS || l->kind == STATED_DISTANCES)
        return true;
    const bool has_spacing = !isnan(spacing.value) && !l->is_ratio;
    if (has_spacing && (l->kind == NUMBERS ||
                        (looks_numbered(l, r->axis, true) && l->widest_step != spacing.value) ||
                        l->widest_step == 1)) {
        *scale = spacing;
        sw_reading_note(r->reading, "its %ss are numbered, and are spaced by %g%s%s", noun,
                        spacing.value, spacing.unit ? " " : "",
                        spacing.unit ? spacing.unit->name : "");
    } else if (l->kind != DISTANCES && r->axis == SW_Y) {
        scale->value = NAN;
        sw_reading_note(r->reading, "left out the buttocks, which are only numbered");
    } else if (l->kind == NUMBERS) {
        return sw_cell_fail(r->reading->sheet, first,
                            l->is_ratio
                                ? "its %ss are ratios, not distances; multiply them out%.0s"
                                : "its %ss are numbered, and their spacing is not given; add "
                                  "their distances, or a line such as '%s spacing 0.5 m'",
                            noun, noun);
    } else if (l->kind == MAY_BE_NUMBERS && !has_spacing) {
        r->reading->may_be_numbered = true;
        sw_reading_warn(r->reading,
                        "its %ss look numbered, and are taken as distances; label them, as %s, or "
                        "add a line such as '%s spacing 0.5 m'",
                        noun, AXES[r->axis].example, noun);
    }
    return true;
}

/* A perpendicular at an end, with no distance: as far from its neighbour as that is from the next.
 * That is no guess if it comes to zero. */
static bool place_perpendicular(const request *r, int item, sw_length *at)
{
    const sw_margin *m = r->margin;
    const bool is_last = item + 1 == m->end || !r->wanted[item + 1];
    const int way = is_last ? -1 : 1, far = item + 2 * way;
    if ((!is_last && item > m->first && r->wanted[item - 1]) || far < m->first || far >= m->end ||
        at[item + way].unit != at[far].unit)
        return false;
    const double step = at[item + way].value - at[far].value, x = at[item + way].value + step;
    const bool is_origin = fabs(x) < 0.01 * fabs(step);
    at[item] = (sw_length){is_origin ? 0 : x, at[far].unit};
    if (isnan(x))
        return false;
    (is_origin ? sw_reading_note : sw_reading_warn)(
        r->reading,
        "'%.*s' has no distance, and is put at %g, by the spacing of the stations next to it%s",
        SW_QUOTED(sw_margin_label(m, item)), at[item].value,
        is_origin ? "" : "; give its distance");
    return true;
}

/* An item with a name, and no number. */
static bool place_by_name(const request *r, const layer *l, int item, sw_length *at)
{
    const sw_offsets_cell *label = sw_margin_label(r->margin, item),
                          *own = sw_margin_cell(r->margin, l->index, item);
    const unsigned says =
        own->content == SW_SPREADSHEET_ERROR || (label->says & SW_SAYS_UNKNOWN) ? 0 : label->says;
    if (r->axis == SW_X && (says & SW_SAYS_PERPENDICULAR) && place_perpendicular(r, item, at))
        return true;
    if (r->axis == SW_Z && (says & (l->has_below ? SW_SAYS_DESIGN_WATERLINE : SW_SAYS_BASELINE)))
        at[item].value = 0;
    else if (r->axis == SW_Z && (says & SW_SAYS_LEVEL))
        sw_reading_warn(r->reading,
                        "left out '%.*s', whose height is not given; label it, as 'DWL 2.5'",
                        SW_QUOTED(label));
    else if (r->axis == SW_Y)
        sw_reading_note(r->reading, "left out '%.*s', whose half-breadth is not given",
                        SW_QUOTED(label));
    else if (!sw_margin_is_void(r->margin, item) ||
             ((label->content == SW_LABEL || own->content != SW_BLANK) && !(says & SW_SAYS_PLACE)))
        return sw_cell_fail(
            r->reading->sheet, own->text.length ? own : label,
            "'%.*s' in column %d gives no position for its %s; write a distance, as %s",
            SW_QUOTED(own->text.length ? own : label), (own->text.length ? own : label)->column,
            AXES[r->axis].noun, AXES[r->axis].example);
    return true;
}

static bool check_order(const request *r, const sw_length *at)
{
    sw_length last = {NAN, NULL};
    double way = 0;
    for (int item = r->margin->first; item < r->margin->end; item++) {
        if (!r->wanted[item] || isnan(at[item].value))
            continue;
        const bool has_units = last.unit && at[item].unit;
        const double step =
            at[item].value -
            last.value * (has_units ? last.unit->factor / at[item].unit->factor : 1);
        const sw_offsets_cell *label = sw_margin_label(r->margin, item);
        if (step == 0 || step * way < 0)
            return sw_cell_fail(r->reading->sheet, label,
                                "the %s '%.*s' in column %d is out of order; give the %ss once "
                                "each, in rising or falling order",
                                AXES[r->axis].noun, SW_QUOTED(label), label->column,
                                AXES[r->axis].noun);
        way = isnan(step) ? 0 : copysign(1, step);
        last = at[item];
    }
    return true;
}

bool sw_positions_read(sw_reading *reading, const sw_margin *margin, int axis, const bool *wanted,
                       sw_length *at)
{
    const request r = {reading, margin, axis, wanted};
    layer l;
    sw_length scale;
    if (!choose_layer(&r, &l) ||
        !find_scale(&r, &l, sw_margin_label(margin, margin->first), &scale))
        return false;
    for (int item = margin->first; item < margin->end; item++) {
        const sw_offsets_cell *cell = position_cell(&r, l.index, item);
        if (cell && (cell->says & AXES[axis].foreign))
            return sw_cell_fail(reading->sheet, cell,
                                "'%.*s' stands among the %ss, but is not one; move it",
                                SW_QUOTED(cell), AXES[axis].noun);
        if (cell)
            at[item] = (sw_length){scale.value * value_of(&l, cell),
                                   cell->length.unit ? cell->length.unit : scale.unit};
    }
    for (int item = margin->first; item < margin->end; item++)
        if (wanted[item] && !position_cell(&r, l.index, item) && !place_by_name(&r, &l, item, at))
            return false;
    return check_order(&r, at);
}
