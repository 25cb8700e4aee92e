/* How far sw-tow's runs have come, by the files that they leave. */
#ifndef SW_TOW_PROGRESS_H
#define SW_TOW_PROGRESS_H

#include "tow/plan.h"

typedef struct {
    size_t finished;
    double work_done, work; /* in speeds */
} sw_tow_progress;

/* The folder must be tidy. Logs from before `since` are of runs that were cut short. */
sw_tow_progress sw_tow_progress_of(const sw_tow_plan *plan, double since);

/* The time of day, as files have it. */
double sw_file_clock(void);

#endif
