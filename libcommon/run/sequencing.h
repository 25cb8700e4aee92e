/* Grid sequencing: the coarser grids on which a ship's steady flow is found first.
 *
 * A length of travel costs about a twelfth as much on a grid half as fine. So the start, the long
 * waves and most of a free hull's movement are computed there, and the case's own grid only adjusts
 * the result. Each grid hands over to the next through a temporary case file. All calls are
 * collective. */
#ifndef SW_RUN_SEQUENCING_H
#define SW_RUN_SEQUENCING_H

#include "run/run.h"

enum { SW_MOST_COARSE_GRIDS = 6 };

typedef struct {
    sw_run *own;                        /* on the case's own grid */
    sw_grid grid[SW_MOST_COARSE_GRIDS]; /* from the finest of them down */
    int count, current;                 /* `current` is -1 when none is left to run */
    sw_case resumed;                    /* the coarse run that the input holds, if any */
    sw_run run;                         /* on the current grid; empty on a rank that has no part */
    bool is_built, is_first;
    sw_temporary latest; /* the coarse state last written */
    char latest_path[PATH_MAX];
    double time; /* of that state */
    long steps;
} sw_sequence;

/* Plans no grids unless only a ship's steady flow is wanted, from rest, on a large enough grid. End
 * the sequence whether or not this succeeds. */
bool sw_sequence_begin(sw_sequence *sequence, sw_run *own);
void sw_sequence_end(sw_sequence *sequence);

/* Sets up the run on the current grid, unless it is under way. It and the next are called by the
 * ranks that share that grid. */
bool sw_sequence_enter(sw_sequence *sequence);

/* Writes that run to the temporary file. */
bool sw_sequence_keep(sw_sequence *sequence);

/* Writes an output from which the sequence can go on. */
bool sw_sequence_save(sw_sequence *sequence);

/* Goes on to the next grid, and after the last hands over to the case's own. */
bool sw_sequence_next(sw_sequence *sequence);

#endif
