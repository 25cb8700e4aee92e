/* How far a result is from a reference, gathered one pair of values at a time. */
#ifndef SW_ANALYSIS_SCORE_H
#define SW_ANALYSIS_SCORE_H

#include <stdlib.h> /* before GSL 2.7, its header needs this */

#include <gsl/gsl_rstat.h>
#include <stdio.h>

typedef struct {
    gsl_rstat_workspace *reference, *result, *difference;
} sw_tally;

typedef struct {
    size_t points;
    double rms, max, bias;
    double nrms; /* rms over the reference's range */
    double correlation;
} sw_score;

sw_tally sw_tally_create(void);
void sw_tally_add(sw_tally *tally, double reference, double result);

/* Gives the score, and destroys the tally. */
sw_score sw_tally_finish(sw_tally *tally);

/* As `name value` lines, with a suffix on each name. */
void sw_score_print(FILE *out, const sw_score *score, const char *suffix);

#endif
