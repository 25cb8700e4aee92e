/* The loads on the hull, as coefficients.
 *
 * No boundary layer is resolved, so friction is not computed: it is the ITTC-57 line, which is
 * empirical, times one plus a form factor. */
#ifndef SW_ANALYSIS_RESISTANCE_H
#define SW_ANALYSIS_RESISTANCE_H

#include <stdio.h>

#include "ship/history.h"

typedef struct {
    sw_physics physics;
    sw_history history;
    double head; /* the force that a coefficient of one stands for */
    sw_steady_load steady;
} sw_case_loads;

/* Refuses a case that has none. Free the history's items whether or not this succeeds. */
bool sw_case_loads_read(sw_case_loads *l, const sw_case *file);

typedef struct {
    double form_factor, reynolds; /* NAN for none, and for the case's own */
} sw_friction;

/* As `name value` lines; none if the case has no history. */
bool sw_resistance_print(FILE *out, const sw_case *file, sw_friction friction);

/* The history, as CSV. */
bool sw_forces_print(FILE *out, const sw_case *file);

#endif
