/* One table, with its cells lined up in columns. */
#ifndef SW_OFFSETS_MATRIX_H
#define SW_OFFSETS_MATRIX_H

#include "offsets/blocks.h"

typedef struct {
    const sw_block_rows *block;
    int rows, columns;
    const sw_offsets_cell **cells; /* row by row; none is NULL */
} sw_matrix;

/* Destroy it whether or not this succeeds. */
bool sw_matrix_create(sw_matrix *matrix, sw_reading *reading, const sw_block_rows *block);
void sw_matrix_destroy(sw_matrix *matrix);

static inline const sw_offsets_cell *sw_matrix_cell(const sw_matrix *matrix, int row, int column)
{
    return matrix->cells[row * matrix->columns + column];
}

/* A row's whole line, for messages. */
static inline const sw_offsets_cell *sw_matrix_line(const sw_matrix *matrix, int row)
{
    return &matrix->block->items[row].row->whole;
}

#endif
