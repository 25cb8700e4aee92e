/* Checks before a run starts. All are collective. */
#ifndef SW_RUN_CHECKS_H
#define SW_RUN_CHECKS_H

#include "body/body.h"
#include "run/options.h"

/* Options that contradict each other or are out of range, and an output that cannot be written. */
bool sw_check_run_options(const sw_run_options *options);

/* Whether the case fits in memory, and its output on the disk, before any field is read. */
bool sw_check_room(const sw_run_options *options, const sw_case *file);

/* Warns of a grid too coarse for a ship's waves, or a domain too small for the ship. */
void sw_check_ship_grid(const sw_flow *flow);

/* Warns that the loads on a hull at a drift are rough. */
void sw_check_drift(const sw_body *body, const sw_flow *flow);

#endif
