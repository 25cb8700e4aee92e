/* The boxes in which a user asks for finer cells than the automatic grid has. */
#ifndef SW_HULL_REFINE_H
#define SW_HULL_REFINE_H

#include "mesh/mesh.h"

typedef struct {
    sw_bounds box;
    double width;
} sw_refinement;

typedef struct {
    sw_refinement *items;
    size_t count, capacity;
} sw_refinements;

/* Adds X0:X1:Y0:Y1:Z0:Z1:H to an sw_refinements. */
bool sw_option_refinement(const char *text, void *target);

/* The widest that a cell may be which begins here and runs either way. With `is_mirrored`, a box
 * holds on both sides of zero. */
double sw_refined_width(const sw_refinements *all, int axis, bool is_mirrored, double at);

/* Refuses a box that lies outside the grid. */
bool sw_refinements_check(const sw_refinements *all, const sw_grid *grid);

#endif
