#include "analysis/score.h"

#include <math.h>

sw_tally sw_tally_create(void)
{
    return (sw_tally){gsl_rstat_alloc(), gsl_rstat_alloc(), gsl_rstat_alloc()};
}

void sw_tally_add(sw_tally *tally, double reference, double result)
{
    gsl_rstat_add(reference, tally->reference);
    gsl_rstat_add(result, tally->result);
    gsl_rstat_add(result - reference, tally->difference);
}

sw_score sw_tally_finish(sw_tally *tally)
{
    gsl_rstat_workspace *reference = tally->reference, *difference = tally->difference;
    const double range = gsl_rstat_max(reference) - gsl_rstat_min(reference);
    const double a = gsl_rstat_variance(reference), b = gsl_rstat_variance(tally->result);
    sw_score score = {.points = gsl_rstat_n(difference),
                      .rms = gsl_rstat_rms(difference),
                      .max = fmax(fabs(gsl_rstat_max(difference)), fabs(gsl_rstat_min(difference))),
                      .bias = gsl_rstat_mean(difference),
                      .correlation =
                          a * b > 0 ? (a + b - gsl_rstat_variance(difference)) / (2 * sqrt(a * b))
                                    : NAN};
    score.nrms = score.rms == 0 ? 0 : score.rms / range;
    gsl_rstat_free(tally->reference);
    gsl_rstat_free(tally->result);
    gsl_rstat_free(tally->difference);
    *tally = (sw_tally){0};
    return score;
}

void sw_score_print(FILE *out, const sw_score *score, const char *suffix)
{
    fprintf(out, "points%s %zu\n", suffix, score->points);
    fprintf(out, "rms%s %.6g\n", suffix, score->rms);
    fprintf(out, "max%s %.6g\n", suffix, score->max);
    fprintf(out, "bias%s %.6g\n", suffix, score->bias);
    fprintf(out, "nrms%s %.6g\n", suffix, score->nrms);
    fprintf(out, "correlation%s %.6g\n", suffix, score->correlation);
}
