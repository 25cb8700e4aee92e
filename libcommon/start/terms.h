/* Which terms a flow has. */
#ifndef SW_START_TERMS_H
#define SW_START_TERMS_H

#include "flow/state.h"

/* Follows the cutting. `file` is the case that the flow is read from, or NULL. Collective. */
bool sw_add_terms(sw_flow *flow, const sw_case *file);

#endif
