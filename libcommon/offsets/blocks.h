/* The tables in a sheet, without the titles and notes around them. There may be several, as when
 * the heights stand above the half-breadths, or the stations run on to a second page. */
#ifndef SW_OFFSETS_BLOCKS_H
#define SW_OFFSETS_BLOCKS_H

#include "offsets/reading.h"

typedef struct {
    const sw_worksheet_row *row;
    const sw_offsets_cell *caption; /* the latest such line as "Heights above base"; or NULL */
} sw_block_row;

typedef struct {
    sw_block_row *items;
    size_t count, capacity;
} sw_block_rows;

typedef struct {
    sw_block_rows *items;
    size_t count, capacity;
} sw_blocks;

/* Sorts the rows, and heeds the notes. */
sw_blocks sw_blocks_of(sw_reading *reading);
void sw_blocks_destroy(sw_blocks *blocks);

#endif
