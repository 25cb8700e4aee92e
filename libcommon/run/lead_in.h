/* The coarser grids that a ship's steady flow is found on first.
 *
 * A length of travel costs about a twelfth as much on a grid half as fine. So the start, the long
 * waves and most of a free hull's movement are done there, and the case's own grid only adjusts
 * what they leave it. Each grid hands over to the next through a temporary case file. All calls are
 * collective. */
#ifndef SW_RUN_LEAD_IN_H
#define SW_RUN_LEAD_IN_H

#include "run/course.h"
#include "run/log.h"
#include "run/monitor.h"

enum { SW_MOST_COARSE_GRIDS = 6 };

typedef struct {
    sw_course *fine;
    sw_grid grid[SW_MOST_COARSE_GRIDS]; /* from the finest of them down */
    int count, current;                 /* the second is -1 when none is left to run */
    sw_case resumed;                    /* the coarse run that the input holds, if any */
    sw_course course;                   /* on the current grid; empty on a rank that has no part */
    bool is_built, is_first;
    sw_temporary latest; /* the state last written */
    char latest_path[PATH_MAX];
    double time; /* of that state */
    long steps;
} sw_lead_in;

/* Plans none unless the run is a ship's, ends by itself, starts from rest and is large enough. End
 * it whether or not this succeeds. */
bool sw_lead_in_begin(sw_lead_in *lead, sw_course *fine);
void sw_lead_in_end(sw_lead_in *lead);

/* Runs them and hands over to the fine course; or else sets `*stop`, and writes an output from
 * which they can go on. */
bool sw_lead_in_run(sw_lead_in *lead, sw_log *log, double began, const char **stop);

#endif
