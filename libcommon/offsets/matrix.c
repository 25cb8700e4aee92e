#include "offsets/matrix.h"

#include "base/memory.h"
#include "base/real.h"

enum { MOST_CELLS = 2000000 };

/* Its cells up to the last number or blank, so without any remark at the end. */
static int numeric_width(const sw_worksheet *sheet, const sw_worksheet_row *row)
{
    int width = row->count;
    while (width > 0 && sw_worksheet_cell(sheet, row, width - 1)->content == SW_LABEL &&
           !sw_cell_is_void(sw_worksheet_cell(sheet, row, width - 1)))
        width--;
    return width;
}

/* Puts the row's cells from `from` on so many columns further right. */
static void place(sw_matrix *m, const sw_worksheet *sheet, int r, int from, int shift)
{
    const sw_worksheet_row *row = m->block->items[r].row;
    for (int c = 0; c < m->columns; c++)
        m->cells[r * m->columns + c] = sw_worksheet_cell(sheet, row,
                                                         c < from           ? c
                                                         : c < from + shift ? -1
                                                                            : c - shift);
}

static bool shares_an_edge(const sw_worksheet_row *row, const sw_offsets_cell *cell,
                           const sw_worksheet_row *other_row, const sw_offsets_cell *other)
{
    const ptrdiff_t left = (cell->text.text - row->start) - (other->text.text - other_row->start);
    return left == 0 || left == (ptrdiff_t)other->text.length - (ptrdiff_t)cell->text.length;
}

/* Puts each cell in the column where it is printed under a full row. Gives the number of columns
 * that it skips, or -1 if the row is not so printed. */
static int place_as_printed(sw_matrix *m, const sw_worksheet *sheet, int r,
                            const sw_worksheet_row *full)
{
    const sw_worksheet_row *row = m->block->items[r].row;
    int taken = 0, skipped = 0;
    for (int c = 0; c < m->columns; c++) {
        const bool fits = taken < row->count && c < full->count &&
                          shares_an_edge(row, sw_worksheet_cell(sheet, row, taken), full,
                                         sw_worksheet_cell(sheet, full, c));
        skipped += !fits && taken < row->count;
        m->cells[r * m->columns + c] = sw_worksheet_cell(sheet, row, fits ? taken++ : -1);
    }
    return taken == row->count ? skipped : -1;
}

/* Between spaces a blank leaves no cell. Short rows can be placed only if they are printed in
 * columns, which a gap in one of them shows. */
static bool place_between_spaces(sw_matrix *m, const sw_worksheet *sheet,
                                 const sw_worksheet_row *full)
{
    const int width = numeric_width(sheet, full);
    const sw_worksheet_row *lost = NULL, *shortened = NULL;
    bool has_gaps = false, is_heading = true;
    for (int r = 0; r < m->rows; r++) {
        const sw_worksheet_row *row = m->block->items[r].row;
        const bool has_corner = !sw_cell_names_one(sw_worksheet_cell(sheet, row, 0));
        is_heading &= r == 0 || has_corner;
        if (row->count >= width || is_heading) {
            place(m, sheet, r, has_corner, sw_imax(0, width - row->count));
            continue;
        }
        const int skipped = place_as_printed(m, sheet, r, full);
        has_gaps |= skipped > 0;
        shortened = shortened ? shortened : row;
        lost = lost || skipped >= 0 ? lost : row;
    }
    lost = lost || has_gaps ? lost : shortened;
    return !lost || sw_cell_fail(sheet, &lost->whole,
                                 "has %d cells, where the offsets have %d; give a position and a "
                                 "half-breadth for each column, with - for none",
                                 lost->count, width);
}

/* Headings may start with no cell for the corner. A row that is short may have lost a cell. */
static void place_between_separators(sw_matrix *m, sw_reading *reading,
                                     const sw_worksheet_row *full)
{
    const sw_worksheet *sheet = reading->sheet;
    const sw_worksheet_row *first = m->block->items[0].row, *shortened = NULL;
    const bool lacks_corner = first->written + 1 == numeric_width(sheet, full) &&
                              sw_cell_is_position(sw_worksheet_cell(sheet, first, 0));
    for (int r = 0; r < m->rows; r++) {
        const sw_worksheet_row *row = m->block->items[r].row;
        place(m, sheet, r, 0, r == 0 && lacks_corner);
        if (r > 0 && !shortened && row->written < numeric_width(sheet, full) &&
            numeric_width(sheet, row) > 1)
            shortened = row;
    }
    if (shortened)
        sw_reading_warn(reading,
                        "line %d has %d cells, where the offsets have %d, and its last are taken "
                        "as blank; if that is meant, write - for each",
                        shortened->whole.line, shortened->written, numeric_width(sheet, full));
}

static void drop_empty_columns(sw_matrix *m)
{
    bool *is_used = SW_NEW(bool, m->columns + 1);
    int kept = 0, used = 0;
    for (int i = 0; i < m->rows * m->columns; i++)
        is_used[i % m->columns] |= m->cells[i]->text.length > 0;
    for (int i = 0; i < m->rows * m->columns; i++)
        if (is_used[i % m->columns])
            m->cells[kept++] = m->cells[i];
    for (int c = 0; c < m->columns; c++)
        used += is_used[c];
    m->columns = used;
    free(is_used);
}

/* A table that is read from the right, as a drawing with its bow there may be, has its corner last.
 */
static void put_corner_first(sw_matrix *m)
{
    if (m->columns < 3 || !sw_cell_is_position(m->cells[0]) ||
        sw_cell_names_one(m->cells[m->columns - 1]) ||
        !(m->cells[m->columns - 1]->says & (SW_SAYS_ALONG | SW_SAYS_Z | SW_SAYS_WATERLINE)))
        return;
    for (int r = 0; r < m->rows; r++)
        for (int left = r * m->columns, right = left + m->columns - 1; left < right;
             left++, right--) {
            const sw_offsets_cell *cell = m->cells[left];
            m->cells[left] = m->cells[right];
            m->cells[right] = cell;
        }
}

bool sw_matrix_create(sw_matrix *matrix, sw_reading *reading, const sw_block_rows *block)
{
    const sw_worksheet *sheet = reading->sheet;
    const sw_worksheet_row *full = block->items[0].row;
    *matrix = (sw_matrix){block, (int)block->count, 0, NULL};
    for (size_t r = 0; r < block->count; r++) {
        const sw_worksheet_row *row = block->items[r].row;
        matrix->columns = sw_imax(matrix->columns, row->count);
        if (numeric_width(sheet, row) >= numeric_width(sheet, full))
            full = row;
    }
    if ((double)matrix->rows * matrix->columns > MOST_CELLS)
        return sw_fail("%s: a table of %d rows and %d columns is over the limit of %d cells; give "
                       "fewer offsets",
                       sheet->name, matrix->rows, matrix->columns, MOST_CELLS);
    matrix->cells = SW_NEW(const sw_offsets_cell *, matrix->rows * matrix->columns);
    if (sheet->separator != ' ')
        place_between_separators(matrix, reading, full);
    else if (!place_between_spaces(matrix, sheet, full))
        return false;
    drop_empty_columns(matrix);
    put_corner_first(matrix);
    return true;
}

void sw_matrix_destroy(sw_matrix *matrix)
{
    free(matrix->cells);
}
