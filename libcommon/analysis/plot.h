/* What sw-plot draws of a case, or of a series of them. */
#ifndef SW_ANALYSIS_PLOT_H
#define SW_ANALYSIS_PLOT_H

#include "analysis/probe.h"
#include "analysis/slice.h"

typedef struct {
    const char *output, *title;
    const char *const *cases;
    int case_count;
    double range[3][2], limits[2]; /* infinite where not given */
    bool instant, contours;
    const char *field; /* of a slice; or NULL */
    sw_plane_choice plane;
    sw_numbers cuts[2];
    bool hull, forces;
    const char *measured; /* a table, or NULL */
    sw_table_frame frame;
} sw_plot_request;

/* Refuses options that cannot take effect. */
bool sw_plot(const sw_plot_request *request);

/* The wave pattern from above, or a slice: one panel for each case. */
bool sw_plot_maps(const sw_plot_request *request);

/* The Froude number and the time, or the span of the average, as a new string. */
bool sw_describe_case(const sw_case *file, bool is_average, char **text);

#endif
