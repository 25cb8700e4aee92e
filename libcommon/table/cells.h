/* One line of a table, split into cells. */
#ifndef SW_TABLE_CELLS_H
#define SW_TABLE_CELLS_H

#include "io/scanner.h"

enum { SW_MOST_COLUMNS = 256 };

typedef enum { SW_CELL_MISSING, SW_CELL_NUMBER, SW_CELL_TEXT } sw_cell_kind;

typedef struct {
    sw_word word; /* without its quotes and padding */
    sw_cell_kind kind;
    double value;
    char decimal_mark; /* of a number: '.', ',' or 0 */
} sw_table_cell;

typedef struct {
    int count; /* up to the last cell that is not empty */
    int numbers, texts;
    bool is_too_wide; /* it has cells past the limit, which are not kept */
    sw_table_cell cell[SW_MOST_COLUMNS];
} sw_line_cells;

/* A separator of ' ' means any run of spaces and tabs. Cells may be quoted, and a # that is not
 * starts a comment. */
void sw_split_line(sw_word line, char separator, sw_line_cells *cells);

/* #DIV/0!, #REF!, #N/A and their kind. */
bool sw_is_spreadsheet_error(sw_word word);

/* An empty cell, a dash, NaN, NA and their kind, or a spreadsheet's error. */
bool sw_means_missing(sw_word word);

#endif
