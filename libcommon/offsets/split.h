/* Splits text into the cells of a sheet, by whichever separator it has. */
#ifndef SW_OFFSETS_SPLIT_H
#define SW_OFFSETS_SPLIT_H

#include "offsets/worksheet.h"

/* Splits decoded text, to which the sheet then refers. Destroy it whether or not this succeeds. */
bool sw_worksheet_read(sw_worksheet *sheet, const char *name, sw_word text);

/* Whether the text starts with anything like a table of lengths. */
bool sw_worksheet_is_likely(sw_word text);

#endif
