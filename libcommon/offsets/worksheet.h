/* The text of a table of offsets, as rows of cells. */
#ifndef SW_OFFSETS_WORKSHEET_H
#define SW_OFFSETS_WORKSHEET_H

#include "offsets/cell.h"

typedef struct {
    sw_offsets_cell whole; /* the line as one cell, which is how a title or a note is read */
    const char *start;     /* of the line */
    size_t first;          /* of its cells in the sheet */
    int written;           /* cells, with the empty ones at the end */
    int count;             /* cells, up to the last that is not empty */
    bool is_comment;
} sw_worksheet_row;

typedef struct {
    const char *name;
    char separator; /* ' ' for any run of spaces and tabs */
    int inch_parts;
    struct {
        sw_offsets_cell *items;
        size_t count, capacity;
    } cells;
    struct {
        sw_worksheet_row *items; /* without the empty ones */
        size_t count, capacity;
    } rows;
} sw_worksheet;

void sw_worksheet_destroy(sw_worksheet *sheet);

/* A blank for any column outside the row. */
const sw_offsets_cell *sw_worksheet_cell(const sw_worksheet *sheet, const sw_worksheet_row *row,
                                         int column);

/* Fails with the file and the cell's line before the message. */
#define sw_cell_fail(sheet, cell, ...)                                                             \
    (sw_error_set(SW_BAD_INPUT, __VA_ARGS__), sw_fail_at("%s:%d", (sheet)->name, (cell)->line))

#endif
