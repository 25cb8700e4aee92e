/* Whether a standard stream leads to a person. */
#ifndef SW_IO_TERMINAL_H
#define SW_IO_TERMINAL_H

#include <stdbool.h>

bool sw_is_terminal(int descriptor);

/* Whether a path means standard input or output: it is NULL or "-". */
bool sw_is_standard(const char *path);

#endif
