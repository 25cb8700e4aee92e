/* A run's state on its way from a case file to the end of its schedule. All calls are collective.
 */
#ifndef SW_RUN_COURSE_H
#define SW_RUN_COURSE_H

#include "run/guards.h"
#include "run/schedule.h"

typedef struct {
    const sw_case *source;
    sw_state state;
    sw_schedule schedule;
    sw_guards guards;
    sw_timestep step; /* the latest */
    bool is_spoiled;  /* a step has failed part way */
    /* The latest file that it can start again from, and when that was written. */
    char *saved;        /* NULL for the source */
    const char *handed; /* the coarser run that it took over from the source, or NULL */
    long saved_steps;
    double saved_at;
} sw_course;

/* The source must outlive the course. Destroy that whether or not this succeeds. */
bool sw_course_begin(sw_course *course, const sw_run_options *options, const sw_case *source);
void sw_course_destroy(sw_course *course);

/* For a state that is in place on a coarser grid. Such a course has no end of its own. */
void sw_course_begin_coarse(sw_course *course, const sw_run_options *options);

/* Goes on from a run on a coarser grid, in a file that must outlive the course. */
bool sw_course_take_over(sw_course *course, const char *path);

bool sw_course_done(const sw_course *course);
bool sw_course_step(sw_course *course);

/* Writes a restart file, if the state passes its guard. */
bool sw_course_save(sw_course *course, const char *path, bool is_unfinished);

/* After a guard has failed: writes the last good state beside the output, and adds to the message
 * where it is. */
void sw_course_salvage(sw_course *course);

#endif
