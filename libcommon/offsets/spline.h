/* The batten that fairs offsets: Steffen's (1990) curve, which is smooth and yet never bulges past
 * a flat side. Three offsets in a straight line are joined by that line. */
#ifndef SW_OFFSETS_SPLINE_H
#define SW_OFFSETS_SPLINE_H

#include <stddef.h>

typedef struct {
    const double *at; /* rising */
    double *value;
    size_t count, stride; /* the stride is that of the values */
} sw_samples;

/* Fills in the values of `to`. It passes over any NaN in `from`, and holds its end values beyond
 * them. If all are NaN, so is the result. */
void sw_fair(sw_samples from, sw_samples to);

#endif
