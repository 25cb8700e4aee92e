/* The water's inertia, as the hull meets it in an instant. */
#ifndef SW_BODY_ADDED_MASS_H
#define SW_BODY_ADDED_MASS_H

#include "body/body.h"

/* Sets the added masses of the free modes, by a pressure solve for each. It follows a projection,
 * whose conductances it uses. Collective. */
void sw_measure_added_mass(sw_body *body, sw_flow *flow);

#endif
