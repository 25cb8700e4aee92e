/* The loads on the hull, as coefficients.
 *
 * A turbulent wall's friction is computed. A slip wall has none, and is given the ITTC-57 line,
 * which is empirical, times one plus a form factor. */
#ifndef SW_ANALYSIS_RESISTANCE_H
#define SW_ANALYSIS_RESISTANCE_H

#include <stdio.h>

#include "body/balance.h"
#include "body/response.h"

/* Below this the flow is not turbulent, and the line, which has a pole at 100, means nothing. */
static const double SW_LEAST_REYNOLDS = 1e4;

typedef struct {
    sw_physics physics;
    sw_body body;
    sw_verdict verdict;
    sw_sea sea;
    sw_response response; /* if there is a period */
} sw_case_loads;

/* Refuses a case that has none. Destroy the loads whether or not this succeeds. */
bool sw_case_loads_read(sw_case_loads *l, const sw_case *file);

void sw_case_loads_destroy(sw_case_loads *l);

static inline sw_seaway sw_seaway_of(const sw_case_loads *l)
{
    return (sw_seaway){&l->body, &l->physics, &l->sea};
}

/* Why it had not settled, as a new string. */
char *sw_why_unsettled(const sw_case_loads *l);

/* As sw_pattern_resistance gives it. */
bool sw_wave_resistance(const sw_case_loads *l, const sw_case *file, double *resistance);

double sw_ittc_line(double reynolds);

double sw_coefficient(const sw_case_loads *l, double force);

/* The drag less the friction, as a coefficient; NAN for a hull with no wetted area. */
double sw_pressure_coefficient(const sw_case_loads *l, const sw_load *load);

typedef struct {
    double form_factor, reynolds; /* NAN for none, and for the case's own */
} sw_friction;

/* As `name value` lines; none if the case has no history. Warns if a ship had not settled. */
bool sw_resistance_print(FILE *out, const sw_case *file, sw_friction friction);

/* The history, as CSV. */
bool sw_forces_print(FILE *out, const sw_case *file);
bool sw_motions_print(FILE *out, const sw_case *file);

#endif
