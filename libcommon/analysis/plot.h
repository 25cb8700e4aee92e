/* What sw-plot draws of a case. */
#ifndef SW_ANALYSIS_PLOT_H
#define SW_ANALYSIS_PLOT_H

#include "analysis/pattern.h"

typedef struct {
    const char *output;
    sw_pattern view; /* its title may be NULL */
    sw_numbers cuts[2];
    bool hull, instant;
    const char *measured; /* a table, or NULL */
    sw_table_frame frame;
} sw_plot_request;

/* Refuses options that cannot take effect. */
bool sw_plot_check(const sw_plot_request *request);

bool sw_plot(const sw_plot_request *request, const sw_case *file);

#endif
