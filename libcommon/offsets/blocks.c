#include "offsets/blocks.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"

enum { NAMES = SW_SAYS_LINE | SW_SAYS_LEVEL | SW_SAYS_PERPENDICULAR | SW_SAYS_PLACE };

/* What a row is made of. */
typedef struct {
    const sw_offsets_cell *lead; /* the first cell that is not blank */
    int filled;                  /* cells that are not blank */
    int positions, lengths;      /* the first counts labels such as WL 2 too */
    int terms, units;            /* labels in the field's words alone; and mere units */
    int interruptions;           /* other labels after the first position */
    int first_position;
    unsigned position_words;
    bool is_named; /* a label before the first position names one station or curve */
} census;

static census census_of(const sw_worksheet *sheet, const sw_worksheet_row *row)
{
    census n = {.lead = sw_worksheet_cell(sheet, row, -1)};
    for (int c = 0; c < row->count; c++) {
        const sw_offsets_cell *cell = sw_worksheet_cell(sheet, row, c);
        if (cell->content == SW_BLANK || (sw_cell_is_void(cell) && n.positions))
            continue;
        n.lead = n.filled++ ? n.lead : cell;
        if (sw_cell_is_position(cell)) {
            n.first_position = n.positions++ ? n.first_position : c;
            n.lengths += cell->content == SW_LENGTH;
            n.position_words |= cell->says;
        } else if (cell->content == SW_LABEL) {
            n.terms += (cell->says & (SW_SAYS_AXIS | NAMES)) && !(cell->says & SW_SAYS_UNKNOWN);
            n.units += !cell->says && cell->unit[SW_ANY_AXIS];
            n.interruptions +=
                n.positions && !(cell->says & (NAMES | SW_SAYS_ASIDE | SW_SAYS_BUTTOCK));
            n.is_named |= !n.positions && sw_cell_names_one(cell);
        }
    }
    return n;
}

/* A station or a waterline with nothing but blanks, as against a footer such as "Draught 2 m". */
static bool is_bare_position(const sw_offsets_cell *cell)
{
    return cell->content == SW_LENGTH ||
           (sw_cell_is_position(cell) &&
            (!(cell->says & ~(unsigned)(SW_SAYS_STATION | SW_SAYS_WATERLINE)) ||
             (strchr("xXzZhH", cell->text.text[0]) &&
              !isalpha((unsigned char)cell->text.text[1]))));
}

/* As against a title, or particulars such as "LOA,30,m" and "Length 30 m,Draught 2 m". */
static bool has_offsets(const sw_worksheet_row *row, const census *n)
{
    if (row->is_comment || n->positions == 0 || (row->whole.says & SW_SAYS_SPACING))
        return false;
    if (n->positions == 1 && !n->interruptions && row->count > n->first_position + 2)
        return true; /* its offsets are dashes */
    if (n->filled == 1)
        return is_bare_position(n->lead);
    if ((n->position_words & SW_SAYS_ALONG) && (n->position_words & (SW_SAYS_UP | SW_SAYS_BREADTH)))
        return false;
    if (is_bare_position(n->lead) || n->lead->content != SW_LABEL)
        return true;
    if ((n->lead->says & NAMES) && !(n->lead->says & SW_SAYS_UNKNOWN) && row->written > 3)
        return true;
    return n->positions == 1
               ? n->first_position > n->lead->column && !n->interruptions && n->filled == 2
               : 2 * n->interruptions < n->positions;
}

/* Whether a row of words heads the columns of a table that is `width` cells wide. */
static bool is_heading(const sw_worksheet *sheet, const sw_worksheet_row *row, int width)
{
    const census n = census_of(sheet, row);
    const bool is_known = 2 * n.terms >= n.filled && n.terms >= 2;
    if (n.filled < 2 || (n.lengths && n.terms < 2) || (row->whole.says & SW_SAYS_SPACING))
        return false;
    if (n.units == n.filled)
        return true;
    if (sheet->separator == ' ' || row->is_comment)
        return (is_known || (n.positions >= 2 && n.positions + 1 >= n.filled)) &&
               row->count <= width && row->count + 1 >= width;
    return row->written + 1 >= width && (is_known || (n.filled + 1 >= width && n.filled > 3));
}

typedef struct {
    sw_reading *reading;
    sw_blocks blocks;
    sw_block_rows
        waiting; /* rows of words, which the next row of offsets shows to be headings or not */
    const sw_offsets_cell *caption;
    const sw_worksheet_row *first_numbers; /* of the latest block */
    bool has_body;                         /* the latest block has rows under its headings */
    const sw_worksheet_row *numeric_note;
    int numeric_notes;
} sorter;

static bool is_caption(const sw_offsets_cell *note)
{
    const bool across = note->says & SW_SAYS_ACROSS, up = note->says & SW_SAYS_HEIGHT;
    if (note->says & (SW_SAYS_SPACING | SW_SAYS_CHINE | SW_SAYS_DECK))
        return false;
    if (!isnan(note->length.value) && !(note->says & SW_SAYS_Y) &&
        strncasecmp(note->text.text, "table", 5) != 0)
        return false;
    return across != up || strncasecmp(note->text.text, "diag", 4) == 0 ||
           (!across && !(note->says & SW_SAYS_UNKNOWN) &&
            (note->says & (SW_SAYS_WATERLINE | SW_SAYS_BUTTOCK)));
}

static void take_as_note(sorter *s, const sw_worksheet_row *row)
{
    sw_reading_heed_note(s->reading, &row->whole);
    if (is_caption(&row->whole))
        s->caption = &row->whole;
    if (!row->is_comment && !(row->whole.says & SW_SAYS_SPACING) &&
        census_of(s->reading->sheet, row).positions && !s->numeric_notes++)
        s->numeric_note = row;
}

/* Whether a row with numbers heads a new table, under the body of another. */
static bool heads_another(const sorter *s, const census *n, bool has_new_caption)
{
    const census first = census_of(s->reading->sheet, s->first_numbers);
    if (n->positions - n->lengths > 2)
        return true;
    if (n->lead->content == SW_LENGTH)
        return has_new_caption && n->lead->column > 1 && n->lead->column == first.lead->column;
    return !n->is_named && !sw_cell_is_position(n->lead) &&
           (n->lead->says & (SW_SAYS_ALONG | SW_SAYS_WATERLINE | SW_SAYS_Z));
}

/* "Stations in m, heights in mm" falls into cells as headings do. */
static bool states_units(const sw_worksheet_row *row)
{
    const sw_word text = row->whole.text;
    for (size_t at = 0; at + 4 < text.length; at++)
        if (strncmp(text.text + at, " in ", 4) == 0)
            return row->count <= 3;
    return false;
}

/* A comment, or such a sentence, is a heading only if the table has no other. */
static void sort_waiting(sorter *s, const sw_worksheet_row *next, const census *n,
                         sw_block_rows *headings)
{
    const bool lacks_heading =
        s->blocks.count == 0 && n->lead->content == SW_LENGTH && n->lead->column == 1;
    for (size_t w = 0; w < s->waiting.count; w++) {
        const sw_worksheet_row *row = s->waiting.items[w].row;
        const bool is_last_resort = lacks_heading && !headings->count && w + 1 == s->waiting.count;
        const bool may_head = states_units(row)
                                  ? is_last_resort && s->reading->sheet->separator == ','
                                  : is_last_resort || !row->is_comment;
        const census own = census_of(s->reading->sheet, row);
        const bool heads = is_heading(s->reading->sheet, row, next->count) ||
                           (row->is_comment && row->count == next->count && own.terms == 1 &&
                            own.positions + 1 == own.filled && own.lead->content == SW_LABEL);
        if (may_head && heads)
            SW_APPEND(headings, ((sw_block_row){row, s->caption}));
        else
            take_as_note(s, row);
    }
    s->waiting.count = 0;
}

static void add_offsets(sorter *s, const sw_worksheet_row *row, const census *n)
{
    const sw_offsets_cell *caption = s->caption;
    sw_block_rows headings = {0};
    sort_waiting(s, row, n, &headings);
    if (s->blocks.count == 0 ||
        (s->has_body && (headings.count || heads_another(s, n, s->caption != caption)))) {
        SW_APPEND(&s->blocks, (sw_block_rows){0});
        s->first_numbers = row;
        s->has_body = false;
    } else {
        s->has_body |= n->is_named || sw_cell_is_position(n->lead);
    }
    sw_block_rows *block = &s->blocks.items[s->blocks.count - 1];
    for (size_t h = 0; h < headings.count; h++)
        SW_APPEND(block, headings.items[h]);
    SW_APPEND(block, ((sw_block_row){row, s->caption}));
    free(headings.items);
}

/* A first row of numbers that is far narrower than the next, as "Model,5415,1998", is a title. */
static bool is_too_narrow(const sorter *s, size_t r, const census *n)
{
    const sw_worksheet *sheet = s->reading->sheet;
    const sw_worksheet_row *row = &sheet->rows.items[r];
    const bool follows_heading =
        s->waiting.count && r + 1 < sheet->rows.count &&
        is_heading(sheet, s->waiting.items[s->waiting.count - 1].row, row[1].count);
    return !follows_heading &&
           (n->filled == 1 || (r + 1 < sheet->rows.count && 2 * row->count <= row[1].count));
}

sw_blocks sw_blocks_of(sw_reading *reading)
{
    const sw_worksheet *sheet = reading->sheet;
    sorter s = {.reading = reading};
    for (size_t r = 0; r < sheet->rows.count; r++) {
        const sw_worksheet_row *row = &sheet->rows.items[r];
        const census n = census_of(sheet, row);
        if (has_offsets(row, &n) && (s.blocks.count || !is_too_narrow(&s, r, &n)))
            add_offsets(&s, row, &n);
        else
            SW_APPEND(&s.waiting, ((sw_block_row){row, NULL}));
    }
    for (size_t w = 0; w < s.waiting.count; w++)
        take_as_note(&s, s.waiting.items[w].row);
    free(s.waiting.items);
    if (s.numeric_notes)
        sw_reading_note(reading,
                        "left out %d line%s with numbers as titles or notes, from line %d: '%.*s'",
                        s.numeric_notes, s.numeric_notes > 1 ? "s" : "", s.numeric_note->whole.line,
                        SW_QUOTED(&s.numeric_note->whole));
    return s.blocks;
}

void sw_blocks_destroy(sw_blocks *blocks)
{
    for (size_t b = 0; b < blocks->count; b++)
        free(blocks->items[b].items);
    free(blocks->items);
}
