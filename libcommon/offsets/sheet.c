#include "offsets/sheet.h"

#include <math.h>
#include <stdlib.h>

static const sw_offsets_cell NO_CELL = {.text = {"", 0}, .length = {NAN, NULL}};

const sw_offsets_cell *sw_sheet_cell(const sw_sheet *sheet, const sw_sheet_row *row, int column)
{
    return column >= 0 && column < row->written ? &sheet->cells.items[row->first + (size_t)column]
                                                : &NO_CELL;
}

void sw_sheet_destroy(sw_sheet *sheet)
{
    free(sheet->cells.items);
    free(sheet->rows.items);
}
