/* The shapes from which the first free surface is made. */
#ifndef SW_SURFACE_SHAPES_H
#define SW_SURFACE_SHAPES_H

#include "base/options.h"
#include "grid/grid.h"

typedef enum { SW_LEVEL, SW_BOX, SW_SPHERE, SW_WAVE } sw_shape_kind;

typedef struct {
    sw_shape_kind kind;
    double number[6];
} sw_shape;

typedef struct {
    sw_shape *items;
    size_t count, capacity;
} sw_shapes;

/* The liquid is the union of its shapes, less the union of the gas's. */
typedef struct {
    sw_shapes liquid, gas;
    bool is_2d;
} sw_filling;

sw_option_parser sw_option_shape; /* sw_shapes, appended to */

/* Fills z < 0 if no liquid is given, and lets a box that reaches a wall run on through it.
 * Refuses a shape outside the grid, and a wave too short for it. */
bool sw_filling_fit(sw_filling *filling, const sw_grid *grid, const bool periodic[3]);
void sw_filling_destroy(sw_filling *filling);

/* The height of still water: that of the highest level or wave, or else the floor. */
double sw_filling_level(const sw_filling *filling, const sw_grid *grid);

/* The signed distance to the surface, positive in the liquid. */
double sw_filling_distance(const sw_filling *filling, sw_vector point);

/* The liquid's share of a cell. */
double sw_filling_fraction(const sw_filling *filling, sw_vector centre, sw_vector width);

#endif
