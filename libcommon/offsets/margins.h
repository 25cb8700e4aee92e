/* The headings above a table's offsets and the labels to their left. One of these margins holds the
 * stations; the other holds the waterlines, buttocks and named lines. */
#ifndef SW_OFFSETS_MARGINS_H
#define SW_OFFSETS_MARGINS_H

#include "offsets/matrix.h"

enum { SW_MOST_LAYERS = 6 };

/* Each layer is one row of headings, or one column of labels, and has a cell for each item. Its
 * cells in the corner of the table come before the first item. */
typedef struct {
    const sw_matrix *matrix;
    bool is_top;
    int layers;
    int first, end; /* the items' columns, or rows */
} sw_margin;

/* Where the table does not say which margin is which, the stations are those that span more, or
 * with `contrary` less. */
bool sw_margins_find(sw_reading *reading, const sw_matrix *matrix, bool contrary,
                     sw_margin *stations, sw_margin *curves);

/* A layer past the margin's own is a row, or a column, of offsets. */
static inline const sw_offsets_cell *sw_margin_cell(const sw_margin *margin, int layer, int item)
{
    return margin->is_top ? sw_matrix_cell(margin->matrix, layer, item)
                          : sw_matrix_cell(margin->matrix, item, layer);
}

/* A wide table may give its stations again on the far side. */
bool sw_margin_repeats_corner(const sw_margin *m, const sw_offsets_cell *label);

/* Whether an item has no offset at all. */
bool sw_margin_is_void(const sw_margin *margin, int item);

/* An item's first label, or else its first offset, for messages. */
const sw_offsets_cell *sw_margin_label(const sw_margin *margin, int item);

#endif
