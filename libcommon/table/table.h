/* A table of numbers as people save it: with commas, semicolons, tabs, bars or spaces; decimal
 * points or commas; comments, titles, a row of units, Tecplot headers, and empty rows. */
#ifndef SW_TABLE_TABLE_H
#define SW_TABLE_TABLE_H

#include "io/input.h"
#include "table/cells.h"

typedef struct {
    sw_word text;
    long line;
    int zone; /* counts the Tecplot zones before the row */
    sw_word zone_title;
} sw_table_row;

typedef struct {
    const char *name;
    sw_bytes bytes;
    char separator;
    int columns;
    bool has_header;
    char *heading[SW_MOST_COLUMNS]; /* with its unit, if a second row gives one */
    struct {
        sw_table_row *items;
        size_t count, capacity;
    } rows;
} sw_table;

/* `is_known` tells a heading that the caller understands, by which a header is told from a title.
 * Destroy the table whether or not this succeeds. */
bool sw_table_read(sw_table *table, const sw_input *input, bool (*is_known)(sw_word heading));
void sw_table_destroy(sw_table *table);

/* Fills `values` with a number for each row; NaN where one is missing. Refuses text, and a column
 * that mixes decimal points and commas. */
bool sw_table_column(const sw_table *table, int column, double *values);

#endif
