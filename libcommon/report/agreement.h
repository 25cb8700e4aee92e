/* Whether runs belong in one report. */
#ifndef SW_REPORT_AGREEMENT_H
#define SW_REPORT_AGREEMENT_H

#include "report/result.h"

/* Refuses a run of another hull than that of the file named. */
bool sw_check_same_hull(const sw_result *run, const sw_form *form, const char *name,
                        sw_texts *warnings);

/* A report states the water, the tank and the waves once. Warns of a run that had others. */
void sw_check_same_conditions(const sw_result *run, const sw_result *first, sw_texts *warnings);

/* Refuses a calm run whose resistance would differ from that of the run in waves even without them.
 */
bool sw_check_calm_run(const sw_result *calm, const sw_result *in_waves, sw_texts *warnings);

#endif
