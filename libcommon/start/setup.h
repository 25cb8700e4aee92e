/* All that is chosen for a run, other than when it ends. */
#ifndef SW_START_SETUP_H
#define SW_START_SETUP_H

#include "body/numbers.h"
#include "flow/methods.h"

typedef struct {
    sw_physics physics;
    sw_methods methods;
    sw_body_numbers body;
} sw_setup;

/* Nothing is given. */
sw_setup sw_setup_unset(void);

/* Fills in what was not given, from the case and then from the defaults, and refuses choices that
 * cannot be combined or can take no effect. */
bool sw_setup_complete(sw_setup *setup, const sw_setup *given, const sw_case *file);

#endif
