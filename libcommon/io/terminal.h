/* Whether a standard stream leads to a person. */
#ifndef SW_IO_TERMINAL_H
#define SW_IO_TERMINAL_H

#include <stdbool.h>

bool sw_is_terminal(int descriptor);

#endif
