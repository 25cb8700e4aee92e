/* What the heading of a table's column says: which quantity it holds, and in what unit. */
#ifndef SW_TABLE_HEADINGS_H
#define SW_TABLE_HEADINGS_H

#include "base/number.h"
#include "io/scanner.h"

typedef enum { SW_COLUMN_X, SW_COLUMN_Y, SW_COLUMN_ETA, SW_COLUMN_OTHER } sw_column_role;

typedef enum {
    SW_SCALE_UNSTATED,
    SW_SCALE_SHIP_LENGTH, /* x/L */
    SW_SCALE_HALF_LENGTH, /* 2x/L */
    SW_SCALE_METRES,      /* a length: `metres` says which */
    SW_SCALE_HEAD,        /* 2 g eta / U^2 */
    SW_SCALE_TWICE_HEAD,  /* g eta / U^2 */
    SW_SCALE_UNKNOWN
} sw_column_scale;

typedef struct {
    sw_column_role role;
    sw_column_scale scale;
    double metres;
} sw_heading;

sw_heading sw_heading_of(sw_word text);
bool sw_heading_is_known(sw_word text);

#endif
