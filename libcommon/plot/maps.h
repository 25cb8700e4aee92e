/* Pictures of a plane. */
#ifndef SW_PLOT_MAPS_H
#define SW_PLOT_MAPS_H

#include "plot/request.h"

/* The wave pattern from above, or a slice: one panel for each case. */
bool sw_plot_maps(const sw_plot_request *request);

#endif
