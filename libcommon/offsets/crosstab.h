/* The usual table of offsets: stations one way, and waterlines, buttocks or named lines the other.
 */
#ifndef SW_OFFSETS_CROSSTAB_H
#define SW_OFFSETS_CROSSTAB_H

#include "offsets/matrix.h"

/* Adds its offsets to the reading. `contrary` is as for sw_margins_find. */
bool sw_crosstab_read(sw_reading *reading, const sw_matrix *matrix, bool contrary);

#endif
