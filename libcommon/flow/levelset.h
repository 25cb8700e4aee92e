/* The level-set method's part of a step. It shares all the rest with the coupled method. */
#ifndef SW_FLOW_LEVELSET_H
#define SW_FLOW_LEVELSET_H

#include "flow/state.h"

/* All are collective. */

void sw_level_set_create(sw_flow *flow);

/* Advects the velocity and phi. The new phi waits for sw_level_set_update, so the density is still
 * that of the old one. */
void sw_level_set_carry(sw_flow *flow, double dt, bool instantaneous);

/* Takes the moved phi, mixed with a share of the phi that the step began with; reinitialises it if
 * the step is complete and that is due; and sets the density from it. */
void sw_level_set_update(sw_flow *flow, double share_of_start, bool ends_step);

/* Sets the mollified F from phi. */
void sw_level_set_mollify(sw_flow *flow);

#endif
