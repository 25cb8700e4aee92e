/* The time average of the surface's elevation, and of the velocity round a towed hull. */
#ifndef SW_FLOW_AVERAGE_H
#define SW_FLOW_AVERAGE_H

#include "flow/state.h"

typedef struct {
    double from; /* the time at which it begins; NAN when there is no average */
    /* In the bottom layer of two fields. A column that has had no surface has a mean of NaN. */
    sw_real *mean, *weight;
    sw_real *velocity[3]; /* NULL unless a hull is in a stream */
    double velocity_time; /* the time over which the velocity has been averaged */
} sw_average;

/* The flow owns the arrays. */
void sw_average_create(sw_average *average, sw_flow *flow);

/* Forgets what has been gathered, and gathers from a new time. */
void sw_average_restart(sw_average *average, const sw_block *block, double from);

/* Adds the step that has just been taken, or the part of it after `from`. */
void sw_average_add(sw_average *average, const sw_flow *flow);

/* For a case with no mean surface: refuses one that should have it. `otherwise` is as for
 * sw_case_lacks. */
bool sw_average_check_absent(const sw_case *file, const char *otherwise);

/* Selective frequency damping (Akervik and others 2006), before the average begins. Its velocity
 * holds the flow's, low-pass filtered over the time `width`, and the flow relaxes toward that at
 * `rate`. A steady flow is unchanged, but the run is no longer time-accurate. */
void sw_average_damp(sw_average *average, sw_flow *flow, double width, double rate);

#endif
