/* Where a step spends its time. Each term names its task as it begins. */
#ifndef SW_FLOW_STOPWATCH_H
#define SW_FLOW_STOPWATCH_H

#include "base/report.h"

typedef enum {
    SW_TASK_OUTSIDE, /* between steps */
    SW_TASK_SURFACE,
    SW_TASK_MOMENTUM,
    SW_TASK_FORCES,
    SW_TASK_PRESSURE,
    SW_TASK_COUNT
} sw_task;

typedef struct {
    sw_task task;
    double since, seconds[SW_TASK_COUNT];
} sw_stopwatch;

static inline void sw_time_task(sw_stopwatch *watch, sw_task task)
{
    const double now = sw_clock();
    watch->seconds[watch->task] += now - watch->since;
    watch->task = task;
    watch->since = now;
}

#endif
