#include "table/cells.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "base/real.h"

static bool is_padding(char c, char separator)
{
    return c == ' ' || (c == '\t' && separator != '\t');
}

/* Excel's end in ! or ? in every language. A column too narrow for its number shows ###. */
bool sw_is_spreadsheet_error(sw_word word)
{
    if (word.length > 4 && sw_word_is((sw_word){word.text, 4}, "err:")) /* LibreOffice's */
        return true;
    if (word.length < 3 || word.text[0] != '#' || memchr(word.text, ' ', word.length))
        return false;
    return strchr("!?#", word.text[word.length - 1]) || sw_word_is(word, "#n/a") ||
           sw_word_is(word, "#nv") || sw_word_is(word, "#n/d");
}

bool sw_means_missing(sw_word word)
{
    static const char *const marks[] = {"",     "-",    "--",   "---", "\u2014", "?",
                                        ".",    "*",    "na",   "n/a", "n.a.",   "nan",
                                        "-nan", "null", "none", "\\n", "missing"};
    for (size_t i = 0; i < SW_COUNT(marks); i++)
        if (sw_word_is(word, marks[i]))
            return true;
    return sw_is_spreadsheet_error(word);
}

static sw_table_cell classify(sw_word word)
{
    sw_table_cell cell = {word, SW_CELL_TEXT, NAN, 0};
    char copy[64];
    if (sw_means_missing(word))
        cell.kind = SW_CELL_MISSING;
    if (cell.kind == SW_CELL_MISSING || word.length >= sizeof copy)
        return cell;

    memcpy(copy, word.text, word.length);
    char *comma = memchr(copy, ',', word.length - 1);
    cell.decimal_mark = comma ? ',' : memchr(copy, '.', word.length) ? '.' : '\0';
    if (comma)
        *comma = '.';
    if (sw_is_number(copy, word.length, &cell.value) && isfinite(cell.value))
        cell.kind = SW_CELL_NUMBER;
    return cell;
}

/* Reads the cell at `*next`, and leaves that at the separator after it. */
static sw_word next_cell(const char **next, const char *end, char separator)
{
    const char *start = *next, *stop = start;
    const char *closing = start < end && (*start == '"' || *start == '\'')
                              ? memchr(start + 1, *start, (size_t)(end - start - 1))
                              : NULL;
    if (closing)
        stop = closing + 1;
    while (stop < end && *stop != separator && !(separator == ' ' && *stop == '\t') &&
           !(*stop == '#' && stop > start && *start != '#'))
        stop++;
    *next = stop;
    while (stop > start && is_padding(stop[-1], separator))
        stop--;
    if (closing && stop == closing + 1) {
        start++;
        stop--;
    }
    while (start < stop && *start == ' ')
        start++;
    while (stop > start && stop[-1] == ' ')
        stop--;
    return (sw_word){start, (size_t)(stop - start)};
}

void sw_split_line(sw_word line, char separator, sw_line_cells *cells)
{
    const char *next = line.text, *end = line.text + line.length;
    cells->count = cells->numbers = cells->texts = 0;
    cells->is_too_wide = false;
    for (int c = 0;; c++, next++) {
        while (next < end && is_padding(*next, separator))
            next++;
        const sw_table_cell cell = classify(next_cell(&next, end, separator));
        if (cell.kind == SW_CELL_TEXT && cell.word.text[0] == '#')
            break;
        if (c < SW_MOST_COLUMNS) {
            cells->cell[c] = cell;
            cells->count = cell.word.length ? c + 1 : cells->count;
            cells->numbers += cell.kind == SW_CELL_NUMBER;
            cells->texts += cell.kind == SW_CELL_TEXT;
        } else if (cell.word.length) {
            cells->is_too_wide = true;
            break;
        }
        if (next == end || *next == '#')
            break;
    }
}
