/* What the environment says of the launcher, such as mpirun or srun, that started this process. */
#ifndef SW_GRID_LAUNCHER_H
#define SW_GRID_LAUNCHER_H

#include <stdbool.h>

typedef enum {
    SW_ALONE,    /* none; or one that started one task; or variables that a shell has inherited */
    SW_UNJOINED, /* it started several copies, and gave them no way to find each other */
    SW_JOINABLE, /* it waits for MPI_Init */
} sw_launch;

typedef struct {
    sw_launch kind;
    const char *variable; /* that gives the rank; or NULL */
    int rank, size;       /* the size is 0 if it is not told */
} sw_launcher;

sw_launcher sw_launcher_find(void);

bool sw_launcher_has_others(const sw_launcher *launcher);

/* A launcher joins its ranks only once. Refuses a second program, and otherwise marks the first. */
bool sw_launcher_claim(const sw_launcher *launcher);

/* Open MPI 5 holds back the end of a rank's standard output until a line is complete, and passes it
 * on with whatever the rank next writes, even to standard error. That takes bytes out of a case. So
 * under it this keeps an open file, and returns true; the file is copied to standard output after
 * the last message, at exit or by the second call. */
bool sw_launcher_holds_output(int file);
void sw_launcher_release_output(void);

/* The ancestor that Open MPI's launcher itself started, which may be this process; or 0. */
long sw_launcher_child(void);

long sw_parent_of(long process);

#endif
