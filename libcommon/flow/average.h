/* The time average of the surface's elevation, and of the velocity round a towed hull, over one
 * rank's block. */
#ifndef SW_FLOW_AVERAGE_H
#define SW_FLOW_AVERAGE_H

#include "flow/state.h"

typedef struct {
    double from; /* NAN when there is no average */
    /* In the bottom layer of two fields. A column that has had no surface has a mean of NaN. */
    sw_real *mean, *weight;
    sw_real *velocity[3]; /* NULL unless a hull is in a stream */
    double velocity_time; /* for which that has been gathered */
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

/* Before the average begins, its velocity can serve as a running mean, toward which this draws the
 * flow. That damps the start's oscillation, and leaves a steady flow as it is (Akervik and others
 * 2006). The flow is then not true in time. */
void sw_average_calm(sw_average *average, sw_flow *flow, double memory, double rate);

#endif
