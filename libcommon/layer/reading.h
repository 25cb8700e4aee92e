/* What a site reads of the flow over it. */
#ifndef SW_LAYER_READING_H
#define SW_LAYER_READING_H

#include "layer/layer.h"

/* Sets its speed, direction, gradients and profile. False, with a speed of zero, if it is dry or
 * the water there is still. */
bool sw_read_flow(const sw_layer *layer, const sw_layer_fluid *fluid, sw_site *site);

#endif
