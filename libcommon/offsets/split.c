#include "offsets/split.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "offsets/spaced.h"
#include "table/cells.h"

enum { MOST_BYTES = 4000000, MOST_CELLS = 1000000, MOST_ROWS = 200000 };

/* The separator is chosen from this much of the text. */
enum { SAMPLE_BYTES = 30000 };

enum { LONGEST_QUOTED_CELL = 400, LONGEST_NOTE = 400 };

typedef struct {
    sw_worksheet *sheet;
    const char *next, *end;
    int line;
} splitter;

static bool parts_cells(char c, char separator)
{
    return c == separator || c == '\n' || (separator == ' ' && c == '\t');
}

static sw_word trimmed(const char *from, const char *to)
{
    while (from < to && isspace((unsigned char)*from))
        from++;
    while (to > from && isspace((unsigned char)to[-1]))
        to--;
    return (sw_word){from, (size_t)(to - from)};
}

static void skip_padding(splitter *s)
{
    while (s->next < s->end &&
           (*s->next == ' ' || (*s->next == '\t' && s->sheet->separator != '\t')))
        s->next++;
}

/* The quote that ends the cell which starts at `next`; or NULL. A quoted cell may span lines. */
static const char *closing_quote(const splitter *s)
{
    const char quote = *s->next;
    if (quote != '"' && quote != '\'')
        return NULL;
    for (const char *c = s->next + 1; c < s->end && c < s->next + LONGEST_QUOTED_CELL; c++) {
        if (*c != quote)
            continue;
        if (c + 1 < s->end && c[1] == quote) {
            c++;
            continue;
        }
        while (s->sheet->separator != ' ' && c + 1 < s->end && c[1] == ' ')
            c++;
        if (c + 1 < s->end && !parts_cells(c[1], s->sheet->separator))
            return NULL;
        return c;
    }
    return NULL;
}

/* Leaves `next` at the separator after the cell. */
static sw_word take_cell(splitter *s)
{
    skip_padding(s);
    const char *start = s->next, *closing = s->next < s->end ? closing_quote(s) : NULL;
    if (closing) {
        for (; s->next <= closing; s->next++)
            s->line += *s->next == '\n';
        while (*closing == ' ')
            closing--;
        return trimmed(start + 1, closing);
    }
    while (s->next < s->end && !parts_cells(*s->next, s->sheet->separator))
        s->next++;
    return trimmed(start, s->next);
}

static void skip_line(splitter *s)
{
    while (s->next < s->end && *s->next != '\n')
        s->next++;
}

/* A # begins a comment after an offset. In "Station #" and "#REF!" it does not. */
static bool cut_comment(const splitter *s, const sw_worksheet_row *row, sw_word *text)
{
    const char *hash = memchr(text->text, '#', text->length);
    if (!hash || sw_is_spreadsheet_error(*text))
        return false;
    const sw_word before = trimmed(text->text, hash);
    const sw_offsets_cell last = before.length
                                     ? sw_offsets_cell_of(before, s->sheet->inch_parts)
                                     : *sw_worksheet_cell(s->sheet, row, row->written - 1);
    if (row->written == 0 || last.content == SW_LABEL)
        return false;
    *text = before;
    return true;
}

static bool take_comment_mark(splitter *s)
{
    splitter ahead = *s;
    const sw_word first = take_cell(&ahead);
    sw_word rest = {s->next, (size_t)(s->end - s->next)};
    if (sw_is_spreadsheet_error(first) || (sw_word_is(first, "#") && s->sheet->separator != ' ') ||
        !(sw_take(&rest, "#") || sw_take(&rest, "%") || sw_take(&rest, "!") ||
          sw_take(&rest, "//")))
        return false;
    s->next = rest.text;
    return true;
}

static void take_cells(splitter *s, sw_worksheet_row *row)
{
    sw_worksheet *sheet = s->sheet;
    for (bool more = true; more && sheet->cells.count <= MOST_CELLS; s->next += more) {
        const int line = s->line;
        sw_word text = take_cell(s);
        if (cut_comment(s, row, &text))
            skip_line(s);
        more = s->next < s->end && *s->next != '\n';
        sw_offsets_cell cell = sw_offsets_cell_of(text, sheet->inch_parts);
        cell.line = line;
        if (sheet->separator == ' ' && (text.length == 0 || sw_join_to_last(sheet, row, &cell)))
            continue;
        SW_APPEND(&sheet->cells, cell);
        row->written++;
    }
    if (sheet->separator == ' ' && row->written)
        sw_join_repeated_labels(sheet, row);
}

static void take_row(splitter *s)
{
    sw_worksheet *sheet = s->sheet;
    sw_worksheet_row row = {.start = s->next, .first = sheet->cells.count};
    const int line = s->line;
    skip_padding(s);
    row.is_comment = take_comment_mark(s);
    take_cells(s, &row);
    const char *from = NULL, *to = NULL;
    bool has_words = false, is_empty = true;
    for (int c = 0; c < row.written; c++) {
        sw_offsets_cell *cell = &sheet->cells.items[row.first + (size_t)c];
        cell->column = c + 1;
        has_words |= cell->content == SW_LABEL;
        is_empty &= cell->content == SW_BLANK;
        if (cell->text.length) {
            row.count = c + 1;
            from = from ? from : cell->text.text;
            to = cell->text.text + cell->text.length;
        }
    }
    if (is_empty) {
        sheet->cells.count = row.first;
    } else {
        row.whole = has_words && to - from <= LONGEST_NOTE
                        ? sw_offsets_cell_of(trimmed(from, to), sheet->inch_parts)
                        : *sw_worksheet_cell(sheet, &row, -1);
        row.whole.text = trimmed(from, to);
        row.whole.line = line;
        SW_APPEND(&sheet->rows, row);
    }
    s->next += s->next < s->end;
    s->line++;
}

static void split(sw_worksheet *sheet, sw_word text)
{
    splitter s = {sheet, text.text, text.text + text.length, 1};
    while (s.next < s.end && sheet->cells.count <= MOST_CELLS && sheet->rows.count <= MOST_ROWS)
        take_row(&s);
    if (sheet->separator == ' ')
        sw_join_row_labels(sheet);
}

/* Decimal commas seem to part the cells of a row that tabs or semicolons part. */
static bool is_parted_otherwise(const sw_worksheet *sheet, const sw_worksheet_row *row)
{
    int marks = 0;
    for (int c = 0; c < row->count; c++) {
        const sw_word text = sw_worksheet_cell(sheet, row, c)->text;
        for (size_t i = 0; i < text.length; i++)
            marks += text.text[i] == '\t' || text.text[i] == ';' || text.text[i] == '|';
    }
    return sheet->separator == ',' && marks > 1;
}

/* How many rows have two positions or lengths, or more. One with nothing else counts double. */
static int score(sw_word sample, char separator)
{
    sw_worksheet sheet = {.separator = separator, .inch_parts = 16};
    split(&sheet, sample);
    int total = 0;
    for (size_t r = 0; r < sheet.rows.count; r++) {
        const sw_worksheet_row *row = &sheet.rows.items[r];
        int lengths = 0, strange = 0;
        for (int c = 0; c < row->count; c++) {
            const sw_offsets_cell *cell = sw_worksheet_cell(&sheet, row, c);
            lengths += sw_cell_is_position(cell);
            strange += !sw_cell_is_position(cell) && !isnan(cell->length.value) && c > 0;
        }
        if (lengths >= 2 && !row->is_comment && !is_parted_otherwise(&sheet, row))
            total += strange ? 1 : 2;
    }
    sw_worksheet_destroy(&sheet);
    return total;
}

/* Spaces are the last resort: they split the notes too, and lose the blank cells. */
static int choose_separator(sw_word text, char *separator)
{
    const sw_word sample = {text.text, text.length < SAMPLE_BYTES ? text.length : SAMPLE_BYTES};
    int best = 0;
    *separator = ' ';
    for (const char *trial = ";\t|, "; *trial; trial++) {
        const int own = memchr(sample.text, *trial, sample.length) ? score(sample, *trial) : 0;
        if (*trial == ' ' ? 2 * own > 3 * best : own > best) {
            best = own;
            *separator = *trial;
        }
    }
    return best;
}

bool sw_worksheet_is_likely(sw_word text)
{
    char separator = ' ';
    return choose_separator(text, &separator) >= 4;
}

/* Whether the text has this word, with or without a capital. */
static bool mentions(sw_word text, const char *word)
{
    while (text.length) {
        const sw_word letters = sw_take_letters(&text);
        if (letters.length == 0)
            text = (sw_word){text.text + 1, text.length - 1};
        else if (sw_word_is(letters, word))
            return true;
    }
    return false;
}

/* 1,250 beside 750 is no decimal, unless another number with that mark shows that it is. */
static bool check_thousands(const sw_worksheet *sheet, char mark)
{
    const sw_offsets_cell *grouped = NULL;
    bool has_reason = false;
    for (size_t c = 0; c < sheet->cells.count; c++) {
        const sw_offsets_cell *cell = &sheet->cells.items[c];
        if (cell->content != SW_LENGTH)
            continue;
        const char *text = cell->text.text + (cell->text.text[0] == '-');
        const char *at = memchr(cell->text.text, mark, cell->text.length);
        if (!at)
            has_reason |= (mark == ',' && memchr(cell->text.text, '.', cell->text.length)) ||
                          (cell->length.value >= 100 && cell->length.value < 1000);
        else if (text[0] == '0' || at == text || at - text > 3 || strspn(at + 1, "0123456789") != 3)
            return true;
        else if (!grouped)
            grouped = cell;
    }
    return !grouped || !has_reason ||
           sw_cell_fail(sheet, grouped,
                        "the '%c' in '%.*s' may mark thousands or decimals; save the numbers with "
                        "no thousands separator",
                        mark, SW_QUOTED(grouped));
}

bool sw_worksheet_read(sw_worksheet *sheet, const char *name, sw_word text)
{
    *sheet = (sw_worksheet){.name = name};
    if (text.length <= MOST_BYTES) {
        sheet->inch_parts = mentions(text, "sixteenths") && !mentions(text, "eighths") ? 16 : 8;
        choose_separator(text, &sheet->separator);
        split(sheet, text);
    }
    if (text.length > MOST_BYTES || sheet->cells.count > MOST_CELLS ||
        sheet->rows.count > MOST_ROWS)
        return sw_fail("%s: is over the limit for a table of offsets, of %d bytes, %d cells and %d "
                       "rows; give fewer offsets",
                       name, MOST_BYTES, MOST_CELLS, MOST_ROWS);
    return check_thousands(sheet, ',') && check_thousands(sheet, '.');
}
