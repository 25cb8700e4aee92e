#include "offsets/worksheet.h"

#include <math.h>
#include <stdlib.h>

static const sw_offsets_cell NO_CELL = {.text = {"", 0}, .length = {NAN, NULL}};

const sw_offsets_cell *sw_worksheet_cell(const sw_worksheet *sheet, const sw_worksheet_row *row,
                                         int column)
{
    return column >= 0 && column < row->written ? &sheet->cells.items[row->first + (size_t)column]
                                                : &NO_CELL;
}

void sw_worksheet_destroy(sw_worksheet *sheet)
{
    free(sheet->cells.items);
    free(sheet->rows.items);
}
