/* The automatic grid round a placed hull. */
#ifndef SW_HULL_AUTOGRID_H
#define SW_HULL_AUTOGRID_H

#include "hull/hull.h"
#include "hull/refine.h"
#include "sea/waves.h"

enum { SW_DEFAULT_RESOLUTION = 64 };

/* What the user may say of it. A number that was not given is NAN. */
typedef struct {
    int resolution;      /* cells per ship length; -1 if not given */
    double froude;       /* without it, the grid suits any from 0.2 to 0.45 */
    double depth, width; /* of the tank, over L */
    sw_waves waves;
    bool is_whole; /* even for a symmetric hull */
    sw_refinements refinements;
} sw_grid_wishes;

sw_grid_wishes sw_grid_wishes_unset(void);
bool sw_grid_wishes_are_set(const sw_grid_wishes *wishes);

// clang-format off
#define SW_TANK_OPTIONS(wishes)                                                                    \
    {"resolution", 0, "N", sw_option_count, &(wishes).resolution, "cells per ship length (64)"},   \
    {"depth", 0, "H", sw_option_positive, &(wishes).depth, "water depth, over L (deep)"},          \
    {"width", 0, "W", sw_option_positive, &(wishes).width, "tank width, over L (open water)"}
// clang-format on

/* A symmetric hull gets half a grid. */
bool sw_autogrid(sw_grid *grid, const sw_hull *hull, const sw_grid_wishes *wishes);

#endif
