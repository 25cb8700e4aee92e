/* Running make in sw-tow's folder, and stopping all that it has started. */
#ifndef SW_TOW_MAKE_H
#define SW_TOW_MAKE_H

#include <stdbool.h>

/* Puts our own programs first on the PATH, and drops the variables by which make or its shell would
 * do anything but what the Makefile says. Refuses a system that lacks a program. */
bool sw_make_prepare(void);

typedef struct {
    const char *folder, *target;
    int jobs, ranks;
    bool is_silent;                /* even about errors */
    void (*glance)(void *context); /* called now and then while it runs; or NULL */
    void *context;
} sw_make;

/* False if make cannot be started. A signal that would end us first ends make and all its
 * descendants, and waits for them. */
bool sw_make_run(const sw_make *make, int *status);

/* What the Makefile would make each of these runs from, a line each, as a new string. The names are
 * between spaces. */
bool sw_make_describe(const char *folder, const char *names, char **lines);

#endif
