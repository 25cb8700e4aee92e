/* A run on one grid: its state, on its way through its phases. All calls are collective. */
#ifndef SW_RUN_RUN_H
#define SW_RUN_RUN_H

#include "run/guards.h"
#include "run/phases.h"

typedef struct {
    const sw_case *source;
    sw_state state;
    sw_schedule schedule;
    sw_phases phases;
    sw_guards guards;
    sw_timestep step; /* the latest */
    bool is_spoiled;  /* a step has failed part way */
    /* The latest file that it can start again from, and when that was written. */
    char *saved;        /* NULL for the source */
    const char *handed; /* the coarser run that it took over from, or NULL */
    long saved_steps;
    double saved_at;
} sw_run;

/* The source must outlive the run. Destroy the run whether or not this succeeds. */
bool sw_run_begin(sw_run *run, const sw_run_options *options, const sw_case *source);
void sw_run_destroy(sw_run *run);

/* For a state that is already in place on a coarser grid. */
void sw_run_begin_coarse(sw_run *run, const sw_run_options *options);

/* Goes on from a run on a coarser grid, in a file that must outlive this run. */
bool sw_run_take_over(sw_run *run, const char *path);

/* The phase of its next step; NULL once it has ended. */
const sw_phase *sw_run_phase(const sw_run *run);

bool sw_run_step(sw_run *run, const sw_phase *phase);

/* Writes a restart file, if the state passes its guard. */
bool sw_run_save(sw_run *run, const char *path, bool is_unfinished);

/* After a guard has failed: writes the last good state beside the output, and adds to the message
 * where it is. */
void sw_run_salvage(sw_run *run);

#endif
