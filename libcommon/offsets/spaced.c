#include "offsets/spaced.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/real.h"

enum { LONGEST_LABEL = 100 };

static sw_offsets_cell joined(const sw_worksheet *sheet, const sw_offsets_cell *a,
                              const sw_offsets_cell *b)
{
    sw_offsets_cell cell = sw_offsets_cell_of(
        (sw_word){a->text.text, (size_t)(b->text.text + b->text.length - a->text.text)},
        sheet->inch_parts);
    cell.line = a->line;
    return cell;
}

static bool is_bare_word(const sw_offsets_cell *cell, unsigned says)
{
    return cell->content == SW_LABEL && isnan(cell->length.value) && (cell->says & says) &&
           !(cell->says & ~says);
}

static bool ends_in_preposition(sw_word text)
{
    size_t from = text.length;
    while (from > 0 && text.text[from - 1] != ' ')
        from--;
    return sw_word_among((sw_word){text.text + from, text.length - from}, "above below from at of");
}

/* Whether b only finishes a, as in "0.5 m", "x (m)", "z = 1" or "Deck height". */
static bool finishes(const sw_offsets_cell *a, const sw_offsets_cell *b)
{
    if (a->text.length == 0 || a->text.length > LONGEST_LABEL ||
        a->text.text + a->text.length + 1 != b->text.text)
        return false;
    const char last = a->text.text[a->text.length - 1];
    const bool is_filler = b->content == SW_LABEL && !b->says && isnan(b->length.value);
    if (a->content == SW_LENGTH && is_filler)
        return !a->length.unit && b->unit[SW_ANY_AXIS];
    if (last == '\'') /* 1' 6" */
        return b->text.text[b->text.length - 1] == '"' &&
               !memchr(b->text.text, '\'', b->text.length);
    if (a->content != SW_LABEL)
        return false;
    const bool is_letter = b->text.length == 1 && isupper((unsigned char)b->text.text[0]) &&
                           b->says == SW_SAYS_UNKNOWN;
    return ((is_filler || is_letter) && a->says) || sw_word_among(a->text, "diag diag. diagonal") ||
           last == '=' || b->text.text[0] == '=' ||
           (b->content == SW_LABEL && ends_in_preposition(a->text)) ||
           (is_bare_word(a, SW_SAYS_STATION | SW_SAYS_WATERLINE) &&
            is_bare_word(b, SW_SAYS_NUMBER)) ||
           (sw_word_among(a->text, "half full") && is_bare_word(b, SW_SAYS_BREADTH)) ||
           (is_bare_word(a, SW_SAYS_LINE) && is_bare_word(b, SW_SAYS_ACROSS | SW_SAYS_UP));
}

/* "WL 0 WL 1" and "0 WL 1 WL" are two headings each, but "WL 0 1" is three cells.
 */
void sw_join_repeated_labels(sw_worksheet *sheet, sw_worksheet_row *row)
{
    const unsigned axis = SW_SAYS_STATION | SW_SAYS_WATERLINE | SW_SAYS_BUTTOCK;
    sw_offsets_cell *cell = sheet->cells.items + row->first;
    int leading = 0, trailing = 0, kept = 0;
    for (int c = 0; c + 1 < row->written; c++) {
        leading += is_bare_word(&cell[c], axis) && cell[c + 1].content == SW_LENGTH;
        trailing += cell[c].content == SW_LENGTH && is_bare_word(&cell[c + 1], axis);
    }
    if (leading < 2 && trailing < 2)
        return;
    const int word = trailing >= leading;
    for (int c = 0; c < row->written; c++, kept++) {
        const bool is_pair = c + 1 < row->written && is_bare_word(&cell[c + word], axis) &&
                             cell[c + 1 - word].content == SW_LENGTH;
        cell[kept] = is_pair ? joined(sheet, &cell[c], &cell[c + 1]) : cell[c];
        c += is_pair;
    }
    row->written = kept;
    sheet->cells.count = row->first + (size_t)kept;
}

static bool starts_with_label(const sw_worksheet *sheet, const sw_worksheet_row *row, unsigned says)
{
    const sw_offsets_cell *word = sw_worksheet_cell(sheet, row, 0),
                          *number = sw_worksheet_cell(sheet, row, 1);
    return is_bare_word(word, says) && number->content == SW_LENGTH &&
           word->text.text + word->text.length + 1 == number->text.text;
}

/* Whether a row goes on from one such as "Sheer 2-6-0 2-6-4", with a label that is set off from its
 * offsets, or that would give it one cell too many. */
static bool follows_named_row(const sw_worksheet *sheet, const sw_worksheet_row *row, unsigned says)
{
    const sw_offsets_cell *name = sw_worksheet_cell(sheet, row - 1, 0);
    const sw_word number = sw_worksheet_cell(sheet, row, 1)->text;
    const bool is_set_off =
        says != SW_SAYS_STATION && strncmp(number.text + number.length, "  ", 2) == 0;
    return name->content == SW_LABEL && sw_cell_names_one(name) && row->count > 3 &&
           sw_worksheet_cell(sheet, row - 1, row[-1].count - 1)->content != SW_LABEL &&
           (is_set_off || row[-1].count + 1 == row->count);
}

/* "WL 0.5" at the start of a row is one label if other rows start in the same way. */
void sw_join_row_labels(sw_worksheet *sheet)
{
    static const unsigned words[] = {SW_SAYS_STATION, SW_SAYS_WATERLINE, SW_SAYS_BUTTOCK};
    for (size_t w = 0; w < SW_COUNT(words); w++) {
        const unsigned says = words[w];
        int count = 0;
        for (size_t r = 0; r < sheet->rows.count; r++)
            count += starts_with_label(sheet, &sheet->rows.items[r], says);
        for (size_t r = 0; r < sheet->rows.count; r++) {
            sw_worksheet_row *row = &sheet->rows.items[r];
            if (!starts_with_label(sheet, row, says) ||
                !(count > 2 || (r > 0 && follows_named_row(sheet, row, says))))
                continue;
            sw_offsets_cell *cell = &sheet->cells.items[row->first++];
            cell[1] = joined(sheet, cell, cell + 1);
            row->count = --row->written;
            for (int c = 1; c <= row->count; c++)
                cell[c].column = c;
        }
    }
}

bool sw_join_to_last(sw_worksheet *sheet, const sw_worksheet_row *row, const sw_offsets_cell *cell)
{
    sw_offsets_cell *last = row->written ? &sheet->cells.items[sheet->cells.count - 1] : NULL;
    if (!last || !finishes(last, cell))
        return false;
    *last = joined(sheet, last, cell);
    return true;
}
