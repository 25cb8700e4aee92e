/* An open case file. io/case.h reads from one. */
#ifndef SW_IO_HANDLE_H
#define SW_IO_HANDLE_H

#include "grid/grid.h"
#include "io/input.h"

typedef struct {
    const char *name; /* for messages */
    sw_input input;
    bool is_open, is_shared;
    bool is_own;       /* this command wrote it, on its way */
    int id, shared_id; /* NetCDF's handles: this rank's own, and the team's */
    sw_grid grid;
} sw_case;

#endif
