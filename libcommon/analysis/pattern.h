/* The wave pattern from above, with the hull's outline. */
#ifndef SW_ANALYSIS_PATTERN_H
#define SW_ANALYSIS_PATTERN_H

#include "analysis/probe.h"

typedef struct {
    const char *title;
    double range[2][2]; /* of x and y; infinite to frame the ship, or the whole grid */
    bool contours;
} sw_pattern;

bool sw_pattern_draw(const sw_pattern *pattern, const sw_probe *probe, const char *path);

#endif
