/* Comparing a result with a reference, each a table or a case file. */
#ifndef SW_ANALYSIS_COMPARE_H
#define SW_ANALYSIS_COMPARE_H

#include "io/case.h"
#include "table/curves.h"

/* A curve of the reference, and the result's that goes with it; or NULL, and an nrms of NAN. */
typedef struct {
    const sw_curve *reference, *result;
    double nrms;
} sw_matched_curve;

typedef struct sw_comparison {
    const char *reference, *result;
    sw_table_frame frame; /* of the reference */
    double range[2];      /* of the abscissa */
    double tolerance;     /* on nrms; NAN for none */
    bool instant;
    const char *plot, *title, *label;
    bool (*draw)(const struct sw_comparison *comparison, const char *reference_name,
                 const sw_matched_curve *matches, size_t count); /* called if there is a plot */
} sw_comparison;

/* Prints the scores. Falls short if the worst cut or field is outside the tolerance. */
bool sw_compare(const sw_comparison *comparison, FILE *out);

/* Prints the scores of the field that differs most, then of each; gives that field's nrms. */
bool sw_compare_fields(const sw_case *reference, const sw_case *result, FILE *out, double *worst);

#endif
