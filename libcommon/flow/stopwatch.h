/* Where a step spends its time. Each term names its phase as it begins. */
#ifndef SW_FLOW_STOPWATCH_H
#define SW_FLOW_STOPWATCH_H

#include "base/report.h"

typedef enum {
    SW_PHASE_OUTSIDE, /* between steps */
    SW_PHASE_SURFACE,
    SW_PHASE_MOMENTUM,
    SW_PHASE_FORCES,
    SW_PHASE_PRESSURE,
    SW_PHASE_COUNT
} sw_phase;

typedef struct {
    sw_phase phase;
    double since, seconds[SW_PHASE_COUNT];
} sw_stopwatch;

static inline void sw_enter_phase(sw_stopwatch *watch, sw_phase phase)
{
    const double now = sw_clock();
    watch->seconds[watch->phase] += now - watch->since;
    watch->phase = phase;
    watch->since = now;
}

#endif
