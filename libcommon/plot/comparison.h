/* A result over its reference, one panel for each curve. */
#ifndef SW_PLOT_COMPARISON_H
#define SW_PLOT_COMPARISON_H

#include "analysis/compare.h"

bool sw_comparison_draw(const sw_comparison *comparison, const char *reference_name,
                        const sw_matched_curve *matches, size_t count);

#endif
