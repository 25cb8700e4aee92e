/* A flow that starts with its incoming waves already there. */
#ifndef SW_START_SEAWAY_H
#define SW_START_SEAWAY_H

#include "flow/physics.h"
#include "sea/table.h"

/* The relaxation zones' default share of the room round the hull. */
double sw_wave_damping(const sw_physics *physics, const sw_case *file);

/* Refuses, or warns of, waves that are too steep, or too short for the grid. */
bool sw_check_sea(const sw_physics *physics, const sw_case *file);

/* Plane k of each field from phi to w; the last plane has only w. */
void sw_fill_wave_plane(const sw_physics *physics, const sw_grid *grid, const sw_sea_table *table,
                        int k, sw_real *const plane[]);

#endif
