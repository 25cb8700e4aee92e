/* Building an axis: uniform, or fine in one zone and growing geometrically on both sides. */
#ifndef SW_GRID_STRETCH_H
#define SW_GRID_STRETCH_H

#include "grid/grid.h"

typedef struct {
    double low, high;
    int cells;                  /* 0: as many as `growth` needs */
    double fine_low, fine_high; /* the fine zone */
    double spacing;             /* in the fine zone; 0 for a uniform axis */
    double growth;              /* the largest ratio between neighbouring cells */
} sw_axis_spec;

/* Reads LO:HI:N, LO:HI:N,fine=A:B:H or LO:HI,fine=A:B:H[,growth=R]. */
bool sw_axis_spec_parse(const char *text, sw_axis_spec *spec);

/* The fine zone has exactly the spacing asked for, so it may end up to a cell past fine_high. */
bool sw_axis_create(sw_axis *axis, const sw_axis_spec *spec);

#endif
