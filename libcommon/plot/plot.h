/* What sw-plot draws of a case, or of a series of them. */
#ifndef SW_PLOT_PLOT_H
#define SW_PLOT_PLOT_H

#include "plot/request.h"

/* Refuses options that cannot take effect. */
bool sw_plot(const sw_plot_request *request);

#endif
