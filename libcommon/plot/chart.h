/* Wave cuts and profiles, one panel each. */
#ifndef SW_PLOT_CHART_H
#define SW_PLOT_CHART_H

#include "mesh/mesh.h"
#include "plot/picture.h"
#include "table/curves.h"

/* Either curve may be NULL, but not both. */
typedef struct {
    const sw_curve *line, *marks;
    double nrms;             /* or NAN */
    const char *across, *up; /* the axes' labels; NULL for those of a wave cut */
} sw_panel;

typedef struct {
    const char *title; /* or NULL */
    const char *line_label, *marks_label;
    const sw_mesh *hull; /* whose section each cut shows; or NULL */
    double range[2];     /* of the abscissa; infinite to fit the curves */
    const sw_panel *panels;
    size_t count;
} sw_chart;

bool sw_chart_draw(const sw_chart *chart, const char *path);

#endif
