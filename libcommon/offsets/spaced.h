/* In a table with spaces between its cells, the words of each label are put together again. */
#ifndef SW_OFFSETS_SPACED_H
#define SW_OFFSETS_SPACED_H

#include "offsets/worksheet.h"

/* For the row that is being split: makes the cell a part of its last one, if it only finishes that.
 */
bool sw_join_to_last(sw_worksheet *sheet, const sw_worksheet_row *row, const sw_offsets_cell *cell);

/* For that row, once it has all its cells. */
void sw_join_repeated_labels(sw_worksheet *sheet, sw_worksheet_row *row);

/* For the sheet, once it has all its rows. */
void sw_join_row_labels(sw_worksheet *sheet);

#endif
