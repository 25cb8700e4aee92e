/* Comparing a result with a reference, each a table or a case file. */
#ifndef SW_ANALYSIS_COMPARE_H
#define SW_ANALYSIS_COMPARE_H

#include "analysis/points.h"
#include "io/case.h"

typedef struct {
    const char *reference, *result;
    sw_table_frame frame; /* of the reference */
    double range[2];      /* of the abscissa */
    double tolerance;     /* on nrms; NAN for none */
    bool instant;
    const char *plot, *title, *label;
} sw_comparison;

/* Prints the scores. Falls short if the worst cut or field is outside the tolerance. */
bool sw_compare(const sw_comparison *comparison, FILE *out);

/* Prints the scores of the field that differs most, then of each; gives that field's nrms. */
bool sw_compare_fields(const sw_case *reference, const sw_case *result, FILE *out, double *worst);

#endif
