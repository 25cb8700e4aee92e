/* Where in the domain something is at its worst, for messages. */
#ifndef SW_RUN_LOCATE_H
#define SW_RUN_LOCATE_H

#include "flow/state.h"

typedef struct {
    double size; /* infinite for a value that is not finite */
    sw_vector place;
} sw_extreme;

/* The cell with the largest value, in size, of any of the fields. All are collective. */
sw_extreme sw_locate_largest(const sw_block *block, const sw_real *const *fields, int count);

sw_extreme sw_locate_fastest(const sw_flow *flow);

/* What the latest pressure solve left, per unit volume. It overwrites a work field. */
sw_extreme sw_locate_residual(sw_flow *flow);

#endif
