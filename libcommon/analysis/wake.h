/* The water's velocity in a cross plane, as a tank surveys it at the propeller. */
#ifndef SW_ANALYSIS_WAKE_H
#define SW_ANALYSIS_WAKE_H

#include <stdio.h>

#include "analysis/slice.h"

typedef struct {
    sw_slice velocity[3]; /* NaN in cells that are mostly hull or air */
    bool is_average;
} sw_wake;

/* Takes the time average if the file holds one, unless `instant`. Destroy the wake whether or not
 * this succeeds. */
bool sw_wake_create(sw_wake *wake, const sw_case *file, double x, bool instant);
void sw_wake_destroy(sw_wake *wake);

/* As CSV, with a row for each cell of water. */
void sw_wake_print(FILE *out, const sw_wake *wake);

#endif
