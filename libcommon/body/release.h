/* Releasing the hull: making it ready for the freedoms that it has been given. */
#ifndef SW_BODY_RELEASE_H
#define SW_BODY_RELEASE_H

#include "body/body.h"

/* Does nothing to a fixed hull. Collective. */
bool sw_body_release(sw_body *body, sw_flow *flow, const sw_case *file);

#endif
