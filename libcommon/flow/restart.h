/* A flow and its average, to and from a case file. Every file written is a restart file. */
#ifndef SW_FLOW_RESTART_H
#define SW_FLOW_RESTART_H

#include "flow/average.h"

/* Creates both from the file, which must outlive them. Destroy them whether or not this succeeds.
 * Numbers and methods that are given replace the file's. Collective. */
bool sw_restart_read(sw_flow *flow, sw_average *average, const sw_case *file, sw_physics physics,
                     sw_methods methods);

/* Writes them, with all that `source` holds besides. Collective. */
bool sw_restart_write(const sw_flow *flow, const sw_average *average, const sw_case *source,
                      const char *path);

#endif
