#include "table/table.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/real.h"
#include "io/text.h"

enum { LONGEST_LINE = 100000 };

typedef struct {
    sw_word *items;
    size_t count, capacity;
} lines;

static lines split_lines(const char *text)
{
    lines all = {0};
    while (*text) {
        const sw_word line = {text, strcspn(text, "\n")};
        SW_APPEND(&all, line);
        text += line.length + (text[line.length] == '\n');
    }
    return all;
}

static sw_word skip(sw_word line, const char *characters)
{
    while (line.length && strchr(characters, line.text[0]))
        line = (sw_word){line.text + 1, line.length - 1};
    return line;
}

static bool starts_with(sw_word line, const char *prefix)
{
    line = skip(line, " \t");
    return line.length >= strlen(prefix) && strncasecmp(line.text, prefix, strlen(prefix)) == 0;
}

static bool is_comment(sw_word line)
{
    line = skip(line, " \t");
    const sw_word first = {line.text, strcspn(line.text, ",;|\t \n")};
    return (starts_with(line, "#") && !sw_is_spreadsheet_error(first)) || starts_with(line, "%") ||
           starts_with(line, "!") || starts_with(line, "//");
}

static bool is_tecplot_record(sw_word line)
{
    return starts_with(line, "zone") || starts_with(line, "title");
}

/* The separator that makes the most lines into rows of numbers; on a tie, the stricter. */
static char find_separator(const lines *all, sw_line_cells *cells)
{
    enum { SAMPLE = 1000 };
    char best = ',';
    long best_score = 0;
    for (const char *separator = ";\t,| "; *separator; separator++) {
        long score = 0;
        for (size_t n = 0; n < all->count && score < SAMPLE; n++) {
            sw_split_line(all->items[n], *separator, cells);
            if (cells->numbers >= 2 && !is_comment(all->items[n]))
                score += cells->texts ? 1 : 2;
        }
        if (score > best_score && best_score < SAMPLE) {
            best_score = score;
            best = *separator;
        }
    }
    return best;
}

/* A header may be commented out, or be Tecplot's VARIABLES record, and need not use the data's
 * separator. With spaces between headings, a unit in brackets belongs to the heading before it. */
static void split_header(sw_word line, char separator, sw_line_cells *cells)
{
    line = skip(line, " #%!/");
    if (starts_with(line, "variables"))
        line = skip((sw_word){line.text + strlen("variables"), line.length - strlen("variables")},
                    " \t=");
    if (separator == ' ' || !memchr(line.text, separator, line.length))
        separator = memchr(line.text, ',', line.length)    ? ','
                    : memchr(line.text, '\t', line.length) ? '\t'
                                                           : ' ';
    sw_split_line(line, separator, cells);
    int count = 0;
    for (int c = 0; c < cells->count; c++) {
        const sw_word word = cells->cell[c].word;
        sw_word *last = count ? &cells->cell[count - 1].word : NULL;
        if (separator == ' ' && last && strchr("([", word.text[0]) && !strchr("([", last->text[0]))
            last->length = (size_t)(word.text + word.length - last->text);
        else
            cells->cell[count++] = cells->cell[c];
    }
    cells->count = count;
}

static int count_known(const sw_line_cells *cells, bool (*is_known)(sw_word))
{
    int known = 0;
    for (int c = 0; c < cells->count; c++)
        known += is_known(cells->cell[c].word);
    return known;
}

static bool is_unit(sw_word word)
{
    return word.length == 0 || strchr("([-", word.text[0]) || sw_word_is(word, "m") ||
           sw_word_is(word, "cm") || sw_word_is(word, "mm") || sw_word_is(word, "ft") ||
           sw_word_is(word, "in");
}

static bool is_unit_row(const sw_line_cells *cells)
{
    for (int c = 0; c < cells->count; c++)
        if (!is_unit(cells->cell[c].word) || cells->cell[c].kind == SW_CELL_NUMBER)
            return false;
    return cells->count > 0;
}

/* Adds the cells to the headings: as new columns, or as the units of those already there. */
static void add_headings(sw_table *table, const sw_line_cells *cells, bool as_units)
{
    for (int c = 0; c < cells->count && table->columns < SW_MOST_COLUMNS; c++) {
        const sw_word word = cells->cell[c].word;
        const int length = (int)word.length;
        if (!as_units) {
            table->heading[table->columns++] = sw_format("%.*s", length, word.text);
        } else if (c < table->columns && length) {
            char *bare = table->heading[c];
            table->heading[c] = strchr("([", word.text[0])
                                    ? sw_format("%s %.*s", bare, length, word.text)
                                    : sw_format("%s (%.*s)", bare, length, word.text);
            free(bare);
        }
    }
}

/* How much a line looks like the header of a table `width` columns wide; 0 for not at all. */
static int header_score(sw_word line, const sw_line_cells *cells, int width,
                        bool (*is_known)(sw_word))
{
    if (starts_with(line, "variables"))
        return 4 * SW_MOST_COLUMNS;
    const int known = count_known(cells, is_known);
    const bool is_prose = cells->count > width && 2 * known < cells->count;
    if (is_tecplot_record(line) || is_prose || cells->numbers > 0 || cells->count < 2)
        return 0;
    const bool fits = cells->count == width && !is_unit_row(cells);
    return known > 0 ? 2 * known + fits : fits && !is_comment(line);
}

/* Reads the header from the lines before the first row of data, and returns the line after it:
 * the line with the most known headings, or else the last with a heading for every column. */
static size_t read_header(sw_table *table, const lines *all, size_t first_row, int width,
                          bool (*is_known)(sw_word), sw_line_cells *cells)
{
    size_t header = first_row;
    int best = 0;
    for (size_t n = 0; n < first_row; n++) {
        const sw_word line = all->items[n];
        split_header(line, table->separator, cells);
        const int score = header_score(line, cells, width, is_known);
        if (score > 0 && score >= best) {
            best = score;
            header = n;
        }
    }
    if (header == first_row)
        return first_row;

    table->has_header = true;
    split_header(all->items[header], table->separator, cells);
    add_headings(table, cells, false);
    const bool tecplot = starts_with(all->items[header], "variables");
    for (header++; header < first_row; header++) {
        split_header(all->items[header], table->separator, cells);
        if (tecplot && starts_with(all->items[header], "\"")) /* a name on each line */
            add_headings(table, cells, false);
        else if (is_unit_row(cells))
            add_headings(table, cells, true);
        else
            break;
    }
    return header;
}

static bool holds(sw_word line, const char *text)
{
    for (size_t i = 0; i + strlen(text) <= line.length; i++)
        if (strncasecmp(line.text + i, text, strlen(text)) == 0)
            return true;
    return false;
}

static bool add_row(sw_table *table, sw_table_row row, const sw_line_cells *cells)
{
    if (cells->is_too_wide)
        return sw_fail("%s:%ld: has over the limit of %d columns; give a row for each point",
                       table->name, row.line, SW_MOST_COLUMNS);
    if (table->rows.count == 0 && !table->has_header)
        table->columns = cells->count;
    /* Between spaces a gap leaves no trace, so a short row cannot be lined up. */
    const bool has_gap =
        table->separator == ' ' && cells->count < table->columns && cells->count > 1;
    if (cells->count > table->columns || has_gap)
        return sw_fail("%s:%ld: has %d cells, where the table has %d columns; %s", table->name,
                       row.line, cells->count, table->columns,
                       has_gap ? "write NaN for a missing value"
                               : "with decimal commas, put semicolons between cells");
    SW_APPEND(&table->rows, row);
    return true;
}

static bool read_rows(sw_table *table, const lines *all, size_t start, sw_line_cells *cells)
{
    sw_table_row row = {0};
    for (size_t n = 0; n < all->count; n++) {
        row.text = all->items[n];
        row.line = (long)n + 1;
        sw_split_line(row.text, table->separator, cells);
        if (starts_with(row.text, "zone")) {
            if (holds(row.text, "=BLOCK"))
                return sw_fail("%s:%ld: Tecplot's BLOCK packing is not read; export as POINT",
                               table->name, row.line);
            row.zone++;
            row.zone_title = row.text;
        } else if (n >= start && !is_comment(row.text) && !is_tecplot_record(row.text) &&
                   cells->numbers > 0 && !add_row(table, row, cells)) {
            return false;
        }
    }
    return true;
}

/* The first line with two numbers or more, and more numbers than words if `strict`. */
static size_t find_first_row(const lines *all, char separator, bool strict, sw_line_cells *cells)
{
    size_t n = 0;
    for (; n < all->count; n++) {
        sw_split_line(all->items[n], separator, cells);
        if (cells->numbers >= 2 && (!strict || cells->numbers > cells->texts) &&
            !is_comment(all->items[n]) && !is_tecplot_record(all->items[n]))
            break;
    }
    return n;
}

static bool parse(sw_table *table, const lines *all, bool (*is_known)(sw_word),
                  sw_line_cells *cells)
{
    table->separator = find_separator(all, cells);
    size_t first_row = find_first_row(all, table->separator, true, cells);
    if (first_row == all->count)
        first_row = find_first_row(all, table->separator, false, cells);
    if (first_row == all->count)
        return sw_fail("%s: has no row of two or more numbers", table->name);
    const size_t start = read_header(table, all, first_row, cells->count, is_known, cells);
    return read_rows(table, all, start, cells);
}

bool sw_table_read(sw_table *table, const sw_input *input, bool (*is_known)(sw_word heading))
{
    *table = (sw_table){.name = input->name};
    if (!sw_input_read(input, &table->bytes))
        return false;
    if (strncmp(table->bytes.data, "PK\3\4", 4) == 0 ||
        strncmp(table->bytes.data, "\xD0\xCF\x11", 3) == 0)
        return sw_fail("%s: is a spreadsheet or an archive; save it as CSV", table->name);
    if (!sw_text_decode(&table->bytes))
        return sw_fail_at("%s", table->name);
    if (!sw_text_check_lines(table->name, &table->bytes, LONGEST_LINE))
        return false;
    const lines all = split_lines(table->bytes.data);
    sw_line_cells *cells = SW_NEW(sw_line_cells, 1);
    const bool ok = parse(table, &all, is_known, cells);
    free(cells);
    free(all.items);
    return ok;
}

void sw_table_destroy(sw_table *table)
{
    for (int c = 0; c < SW_MOST_COLUMNS; c++)
        free(table->heading[c]);
    free(table->bytes.data);
    free(table->rows.items);
    *table = (sw_table){0};
}

bool sw_table_column(const sw_table *table, int column, double *values)
{
    sw_line_cells *cells = SW_NEW(sw_line_cells, 1);
    char mark = '\0';
    bool ok = true;
    for (size_t r = 0; ok && r < table->rows.count; r++) {
        const sw_table_row *row = &table->rows.items[r];
        sw_split_line(row->text, table->separator, cells);
        const sw_table_cell *cell = &cells->cell[column];
        values[r] = column < cells->count ? cell->value : NAN;
        if (column >= cells->count || cell->kind == SW_CELL_MISSING)
            continue;
        if (cell->kind == SW_CELL_TEXT)
            ok = sw_fail("%s:%ld: '%.*s' in column %d is not a number; mend it, or start the line "
                         "with #",
                         table->name, row->line, sw_imin((int)cell->word.length, 40),
                         cell->word.text, column + 1);
        else if (mark && cell->decimal_mark && cell->decimal_mark != mark)
            ok = sw_fail("%s:%ld: '%.*s' has another decimal mark than the rows above; use one, "
                         "and no thousands separator",
                         table->name, row->line, (int)cell->word.length, cell->word.text);
        else if (cell->decimal_mark)
            mark = cell->decimal_mark;
    }
    free(cells);
    return ok;
}
