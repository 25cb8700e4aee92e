/* The figures that describe a case at any stage, as `name value` lines. */
#ifndef SW_ANALYSIS_SUMMARY_H
#define SW_ANALYSIS_SUMMARY_H

#include <stdio.h>

#include "io/case.h"

bool sw_summary_print(FILE *out, const sw_case *file);

#endif
