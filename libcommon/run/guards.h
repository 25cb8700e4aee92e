/* Guards on a run in progress. Each says when and where, and what to try. A fatal one fails on
 * every rank alike, and the others warn once. All are collective. */
#ifndef SW_RUN_GUARDS_H
#define SW_RUN_GUARDS_H

#include "flow/timestep.h"

typedef struct {
    long good_steps;   /* the latest state that no guard has found fault with */
    long finite_steps; /* the latest in which every value was looked at */
    double longest_dt, first_volume;
    bool warned_of_step, warned_of_solve, warned_of_level;
} sw_guards;

void sw_guards_begin(sw_guards *guards, const sw_flow *flow);

/* Before a step: refuses a stable step that has collapsed, or that a fixed one has far outgrown.
 * `fixed_dt` is NAN if there is none. */
bool sw_guard_timestep(sw_guards *guards, const sw_flow *flow, const sw_timestep *stable,
                       double fixed_dt);

/* After a step, with whether it worked: the pressure solve, and at intervals the rest. */
bool sw_guard_step(sw_guards *guards, sw_flow *flow, bool stepped);

/* Before the state is written: every value must be finite. It also looks at the water's level. */
bool sw_guard_state(sw_guards *guards, const sw_flow *flow);

#endif
