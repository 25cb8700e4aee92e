/* The Makefile that sw-tow writes. */
#ifndef SW_TOW_MAKEFILE_H
#define SW_TOW_MAKEFILE_H

#include "tow/plan.h"

/* A new string. The folder must exist. */
bool sw_tow_makefile(const sw_tow_plan *plan, char **text);

#endif
