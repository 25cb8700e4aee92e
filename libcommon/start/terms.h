/* Which terms a flow has, and reading the fields that they save. Both calls are collective. */
#ifndef SW_START_TERMS_H
#define SW_START_TERMS_H

#include "flow/state.h"

/* Once the cells are cut. `file` is the case that the flow is read from, or NULL. */
bool sw_add_terms(sw_flow *flow, const sw_case *file);

#endif
