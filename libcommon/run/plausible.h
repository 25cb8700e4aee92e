/* Whether a run stays within what a ship can do and the method can compute. Each warning is kept in
 * the case. */
#ifndef SW_RUN_PLAUSIBLE_H
#define SW_RUN_PLAUSIBLE_H

#include "start/restart.h"

/* Before the first step: warns of a grid too coarse for the waves or too small for the ship, of a
 * drift angle, of an unstable hull, and of a transcritical speed. Collective. */
void sw_check_ship_at_start(const sw_state *state);

/* After each step: warns of a capsize. Fails if the hull has pitched over, or if one that moves in
 * time has struck the bottom or left the grid. */
bool sw_check_ship_under_way(const sw_state *state);

/* After the last step: warns of a hull that is aground, or at an attitude that no ship keeps. */
void sw_check_ship_at_end(const sw_state *state);

#endif
