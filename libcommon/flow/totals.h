/* Sums and extremes over the whole flow. */
#ifndef SW_FLOW_TOTALS_H
#define SW_FLOW_TOTALS_H

#include "flow/state.h"

/* Both are collective. */
double sw_liquid_volume(const sw_surface *surface);

/* The largest velocity through any face. */
double sw_largest_speed(const sw_flow *flow);

#endif
