#include "offsets/cell.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/real.h"
#include "table/cells.h"

enum { LONGEST_QUOTE = 40, NO_AXIS = -1 };

static const struct {
    unsigned says;
    int axis;
    const char *words;
} VOCABULARY[] = {
    {SW_SAYS_X, SW_X, "x distance distances dist position positions pos longitudinal length"},
    {SW_SAYS_STATION, SW_X,
     "station stations sta stn stat st section sections sec sect ordinate ord frame frames fr "
     "spant"},
    {SW_SAYS_Y, SW_Y, "y half hb halfbreadth halfbreadths halfbeam halfwidth transverse"},
    {SW_SAYS_BREADTH, SW_Y, "breadth breadths width widths beam beams"},
    {SW_SAYS_FULL, NO_AXIS, "full whole"},
    {SW_SAYS_BUTTOCK, SW_Y, "buttock buttocks butt butts btk"},
    {SW_SAYS_Z, SW_Z, "z draught draughts draft drafts t vertical"},
    {SW_SAYS_HEIGHT, SW_Z, "height heights h ht hts elevation"},
    {SW_SAYS_WATERLINE, SW_Z,
     "waterline waterlines wl wls water waterplane waterplanes wp level wasserlinie"},
    {SW_SAYS_BELOW, NO_AXIS, "below"},
    {SW_SAYS_BASELINE, NO_AXIS, "baseline base bl"},
    {SW_SAYS_DESIGN_WATERLINE, NO_AXIS, "dwl lwl cwl kwl design load"},
    {SW_SAYS_KEEL, NO_AXIS, "keel bottom profile rabbet fairbody centreline centerline cl skeg"},
    {SW_SAYS_CHINE, NO_AXIS, "chine chines knuckle"},
    {SW_SAYS_DECK, NO_AXIS,
     "deck dk sheer shear sheerline gunwale gunnel rail bulwark coaming forecastle poop"},
    {SW_SAYS_PERPENDICULAR, NO_AXIS, "ap fp app fpp perpendicular"},
    {SW_SAYS_PLACE, NO_AXIS, "stem stern transom bow midship midships amidships"},
    {SW_SAYS_NUMBER, NO_AXIS, "no nos nr num number numbers index idx id"},
    {SW_SAYS_SPACING, NO_AXIS, "spacing spaced apart interval intervals"},
    {SW_SAYS_RATIO, NO_AXIS,
     "ratio ratios fraction fractions percent percentage nondimensional dimensionless normalised "
     "normalized"},
    {SW_SAYS_ASIDE, NO_AXIS,
     "area areas volume sum total totals mean average max min sm simpson multiplier product lever "
     "moment girth remark remarks note notes comment comments diagonal diagonals diag"},
    {0, NO_AXIS,
     "of the at in and to from above abv ab aft fwd forward abaft line lines edge side moulded "
     "molded offset offsets table all dimensions unit units eighths sixteenths"}};

static unsigned meaning_of(sw_word word, int *axis)
{
    for (size_t v = 0; v < SW_COUNT(VOCABULARY); v++)
        if (sw_word_among(word, VOCABULARY[v].words)) {
            *axis = VOCABULARY[v].axis;
            return VOCABULARY[v].says;
        }
    *axis = NO_AXIS;
    return SW_SAYS_UNKNOWN;
}

/* A label, as it is read from left to right. */
typedef struct {
    sw_offsets_cell *cell;
    sw_word rest;
    int inch_parts;
    int axis;      /* the latest that was named */
    bool is_datum; /* after "above" or "from", the keel or the AP is only what is measured from */
    int numbers;
} label;

/* Letters, or an abbreviation such as W.L. or A/B without its marks. */
static sw_word take_word(sw_word *rest, char joined[2])
{
    const sw_word word = sw_take_letters(rest);
    sw_word ahead = *rest;
    if (word.length != 1 || !(sw_take(&ahead, ".") || sw_take(&ahead, "/")))
        return word;
    const sw_word second = sw_take_letters(&ahead);
    if (second.length != 1)
        return word;
    joined[0] = word.text[0];
    joined[1] = second.text[0];
    if (!sw_word_among((sw_word){joined, 2}, "wl ap fp bl cl ab hb sm"))
        return word;
    *rest = ahead;
    return (sw_word){joined, 2};
}

/* "in" is the inch only at the end, as in "x (in)". */
static const sw_unit *unit_in_label(sw_word word, sw_word rest)
{
    const bool goes_on =
        rest.length > 1 && rest.text[0] == ' ' && isalpha((unsigned char)rest.text[1]);
    return sw_word_is(word, "in") && goes_on ? NULL : sw_unit_named(word);
}

/* An initial counts only with its number: S3, W2, B1. */
static sw_word spelt_out(sw_word word, sw_word rest)
{
    static const char *const words[] = {"station", "waterline", "buttock"};
    for (size_t w = 0; w < SW_COUNT(words); w++)
        if (word.length == 1 && tolower((unsigned char)word.text[0]) == words[w][0] &&
            rest.length && isdigit((unsigned char)rest.text[0]))
            return (sw_word){words[w], strlen(words[w])};
    return word;
}

static void read_word(label *l)
{
    char joined[2];
    sw_offsets_cell *cell = l->cell;
    const sw_word word = take_word(&l->rest, joined);
    const sw_unit *unit = unit_in_label(word, l->rest);
    if (unit) {
        if (l->numbers && !cell->length.unit && !(cell->says & SW_SAYS_ACROSS))
            cell->length.unit = unit;  /* WL 0.5 (m) */
        else if (!cell->unit[l->axis]) /* the first of "feet, inches and eighths" */
            cell->unit[l->axis] = unit;
        return;
    }
    int axis = NO_AXIS;
    const unsigned says = meaning_of(spelt_out(word, l->rest), &axis);
    if (l->is_datum && (says & (SW_SAYS_KEEL | SW_SAYS_LEVEL | SW_SAYS_PERPENDICULAR |
                                SW_SAYS_PLACE | SW_SAYS_WATERLINE)))
        return;
    l->is_datum |= sw_word_among(word, "above abv below from aft fwd forward abaft") &&
                   (l->axis != SW_ANY_AXIS || l->numbers);
    cell->says |= sw_word_among(word, "above ab abv") && l->numbers ? SW_SAYS_Z : says;
    l->axis = axis == NO_AXIS ? l->axis : axis;
    cell->is_numbered[l->axis] |= says == SW_SAYS_NUMBER || sw_word_among(word, "frame frames fr");

    if (l->numbers && sw_word_among(word, "t l lpp lbp")) /* 0.25 T */
        cell->says = (cell->says & ~(unsigned)SW_SAYS_UNKNOWN) | SW_SAYS_RATIO |
                     (axis == SW_Z ? 0 : SW_SAYS_X);
    sw_word ahead = l->rest; /* x/L, y/B, z/T */
    if (axis != NO_AXIS && sw_take(&ahead, "/") &&
        sw_word_among(sw_take_letters(&ahead), "l lpp lbp lwl b bmax ymax t d")) {
        cell->says |= SW_SAYS_RATIO;
        l->rest = ahead;
    }
}

/* Of two numbers, as in "WL 1 (0.5 m)" or "St 2, x=6", the one that is marked as a length holds. */
static bool read_number(label *l)
{
    sw_offsets_cell *cell = l->cell;
    const char *first = cell->text.text, *at = l->rest.text;
    const bool is_abbreviation = at > first && at[0] == '.' && isalpha((unsigned char)at[-1]);
    if (is_abbreviation || (at > first && at[0] == ','))
        return false;
    sw_length length = sw_take_length(&l->rest, l->inch_parts);
    if (isnan(length.value))
        return false;
    const bool has_dash = at > first && at[-1] == '-';
    cell->has_hyphen =
        has_dash && at - 1 > first && (isalpha((unsigned char)at[-2]) || at[-2] == '.');
    if (has_dash && !cell->has_hyphen)
        length.value = 0 - length.value;
    const bool is_marked = length.unit || memchr(first, '=', (size_t)(at - first));
    if (l->numbers++ && (!is_marked || cell->length.unit))
        cell->says |= SW_SAYS_UNKNOWN;
    cell->length = length;
    return true;
}

static void read_sign(label *l)
{
    const char sign = l->rest.text[0];
    l->rest = (sw_word){l->rest.text + 1, l->rest.length - 1};
    if (sign == '#') {
        l->cell->says |= SW_SAYS_NUMBER;
        l->cell->is_numbered[l->axis] = true;
    } else if (sign == '%') {
        l->cell->says |= SW_SAYS_RATIO;
    } else if (!strchr(" \n_-+=:.,;()[]/\\@*\"", sign)) {
        l->cell->says |= SW_SAYS_UNKNOWN;
    }
}

static void read_label(sw_offsets_cell *cell, int inch_parts)
{
    label l = {cell, cell->text, inch_parts, SW_ANY_AXIS, false, 0};
    while (l.rest.length)
        if (isalpha((unsigned char)l.rest.text[0]))
            read_word(&l);
        else if (!read_number(&l))
            read_sign(&l);
    if (l.numbers && (cell->says & SW_SAYS_BASELINE) && cell->length.value != 0) /* BL 1.5 */
        cell->says = (cell->says & ~(unsigned)SW_SAYS_BASELINE) | SW_SAYS_BUTTOCK;
}

static bool is_rule(sw_word text)
{
    while (sw_take(&text, "-") || sw_take(&text, "=") || sw_take(&text, "_") ||
           sw_take(&text, ":") || sw_take(&text, ".") || sw_take(&text, "\u2014") ||
           sw_take(&text, "\u2026"))
        ;
    return text.length == 0;
}

sw_offsets_cell sw_offsets_cell_of(sw_word text, int inch_parts)
{
    sw_offsets_cell cell = {.text = text, .content = SW_LENGTH, .length = {NAN, NULL}};
    sw_word rest = text;
    const double sign = sw_take(&rest, "-") ? -1 : 1;
    sw_take(&rest, "+");
    const sw_length length = sw_take_length(&rest, inch_parts);
    if (!isnan(length.value) && rest.length == 0)
        cell.length = (sw_length){0 + sign * length.value, length.unit};
    else if (sw_is_spreadsheet_error(text) && !sw_word_among(text, "#n/a #nv"))
        cell.content = SW_SPREADSHEET_ERROR;
    else if (sw_means_missing(text) || is_rule(text))
        cell.content = SW_BLANK;
    else
        cell.content = SW_LABEL;
    if (cell.content == SW_LABEL)
        read_label(&cell, inch_parts);
    return cell;
}

bool sw_cell_is_position(const sw_offsets_cell *cell)
{
    const unsigned other = SW_SAYS_UNKNOWN | SW_SAYS_LINE | SW_SAYS_ASIDE | SW_SAYS_SPACING;
    return cell->content == SW_LENGTH ||
           (!isnan(cell->length.value) && !(cell->says & other) &&
            (cell->length.unit || (cell->says & (SW_SAYS_AXIS | SW_SAYS_LEVEL | SW_SAYS_NUMBER |
                                                 SW_SAYS_PERPENDICULAR | SW_SAYS_PLACE))));
}

bool sw_cell_names_one(const sw_offsets_cell *cell)
{
    const unsigned names = SW_SAYS_LINE | SW_SAYS_LEVEL | SW_SAYS_PERPENDICULAR | SW_SAYS_PLACE;
    return !isnan(cell->length.value) || (cell->says & names) ||
           ((cell->says & (SW_SAYS_UNKNOWN | SW_SAYS_ASIDE)) && !(cell->says & SW_SAYS_AXIS));
}

bool sw_cell_is_void(const sw_offsets_cell *cell)
{
    return cell->content == SW_BLANK || cell->content == SW_SPREADSHEET_ERROR ||
           (cell->content == SW_LABEL && sw_word_among(cell->text, "x \u00D7 nil"));
}

void sw_cell_line_name(const sw_offsets_cell *cell, char name[SW_LONGEST_LINE_NAME])
{
    size_t used = 0;
    name[0] = '\0';
    for (sw_word rest = cell->text; rest.length;) {
        sw_word word = sw_take_letters(&rest);
        int axis = NO_AXIS;
        if (sw_word_among(word, "above from below"))
            break;
        bool is_part = word.length && !sw_unit_named(word) &&
                       (meaning_of(word, &axis) & (SW_SAYS_LINE | SW_SAYS_UNKNOWN));
        if (word.length == 0) {
            word.length = 1;
            rest = (sw_word){rest.text + 1, rest.length - 1};
            is_part = isdigit((unsigned char)word.text[0]) || (word.text[0] & 0x80);
        }
        for (size_t i = 0; is_part && i < word.length && used + 1 < SW_LONGEST_LINE_NAME; i++)
            name[used++] = (char)tolower((unsigned char)word.text[i]);
        name[used] = '\0';
    }
}

size_t sw_cell_quoted_length(const sw_offsets_cell *cell)
{
    size_t length = 0;
    while (length < cell->text.length && cell->text.text[length] != '\n' &&
           (length < LONGEST_QUOTE || (cell->text.text[length] & 0xC0) == 0x80))
        length++;
    return length;
}
