/* Running other programs. */
#ifndef SW_IO_PROCESS_H
#define SW_IO_PROCESS_H

#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

/* Starts a program, by the PATH, with its standard input and output on these files, or on ours if
 * they are NULL. It is ended if we are. */
bool sw_process_start(const char *const arguments[], const char *input, const char *output,
                      pid_t *child);

/* Whether it has ended, within so many seconds. `status` is its exit status, or as a shell gives
 * that of a signal. */
bool sw_process_wait(pid_t child, double seconds, int *status);

/* Both, waiting for as long as it takes. False only if it cannot be started. */
bool sw_process_run(const char *const arguments[], const char *input, const char *output,
                    int *status);

/* The same, with its standard output copied to a stream of ours. A failed write then shows in that
 * stream, whether or not the program would have noticed it. */
bool sw_process_capture(const char *const arguments[], const char *input, FILE *output,
                        int *status);

/* A new string: a path from the folder that this program is in. */
char *sw_beside_program(const char *relative);

#endif
