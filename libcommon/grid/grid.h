/* The rectilinear grid, and boxes of indices in it. */
#ifndef SW_GRID_GRID_H
#define SW_GRID_GRID_H

#include <stdbool.h>
#include <stddef.h>

#include "base/vector.h"

enum { SW_MOST_CELLS_ON_AXIS = 100000 };

typedef struct {
    int n;        /* cells */
    double *face; /* n + 1 rising positions; face i is the low side of cell i */
} sw_axis;

typedef struct {
    sw_axis axis[3];
} sw_grid;

/* The indices from lo up to, but not including, hi. */
typedef struct {
    int lo[3], hi[3];
} sw_box;

static inline double sw_axis_centre(const sw_axis *axis, int i)
{
    return (axis->face[i] + axis->face[i + 1]) / 2;
}

static inline double sw_axis_width(const sw_axis *axis, int i)
{
    return axis->face[i + 1] - axis->face[i];
}

static inline double sw_axis_length(const sw_axis *axis)
{
    return axis->face[axis->n] - axis->face[0];
}

double sw_axis_least_width(const sw_axis *axis);

/* Whether a position lies on the axis, allowing for rounding. */
bool sw_axis_spans(const sw_axis *axis, double position);

/* Fails, for a position that the grid does not span along this axis. */
bool sw_grid_misses(const sw_grid *grid, int axis, double position);

/* The cell that holds a position, or the nearer end cell. */
int sw_axis_locate(const sw_axis *axis, double position);

/* The cell that holds a position, the nearest other cell, and that one's weight. */
typedef struct {
    int index[2];
    double weight;
} sw_bracket;

sw_bracket sw_axis_bracket(const sw_axis *axis, double position);

/* Between the four cells of two brackets, the first varying fastest. A NaN is left out, unless it
 * is the cell that holds the point. */
double sw_bilinear(const double corner[4], const sw_bracket bracket[2]);

/* A grid with one cell in y is a 2-D case in x and z. */
static inline bool sw_grid_is_2d(const sw_grid *grid)
{
    return grid->axis[SW_Y].n == 1;
}

/* A grid that starts at y = 0 holds half of a symmetric ship. */
static inline bool sw_grid_is_half(const sw_grid *grid)
{
    return !sw_grid_is_2d(grid) && grid->axis[SW_Y].face[0] == 0;
}

/* The least spacing along any axis that is not flat. */
double sw_grid_finest(const sw_grid *grid);

double sw_grid_cells(const sw_grid *grid);
double sw_grid_cell_volume(const sw_grid *grid, int i, int j, int k);

/* Refuses faces that do not rise, and sizes past the limits. */
bool sw_grid_check(const sw_grid *grid);

/* Reports the size, extent and spacing. */
void sw_grid_note(const sw_grid *grid);

void sw_grid_destroy(sw_grid *grid);

size_t sw_box_size(sw_box box);

/* The part of a box from lo to hi along one axis. */
static inline sw_box sw_box_slice(sw_box box, int axis, int lo, int hi)
{
    box.lo[axis] = lo;
    box.hi[axis] = hi;
    return box;
}

/* The box with more layers below and above along one axis. */
static inline sw_box sw_box_stretch(sw_box box, int axis, int below, int above)
{
    return sw_box_slice(box, axis, box.lo[axis] - below, box.hi[axis] + above);
}

static inline sw_box sw_box_common(sw_box box, sw_box other)
{
    for (int a = 0; a < 3; a++)
        box = sw_box_slice(box, a, other.lo[a] > box.lo[a] ? other.lo[a] : box.lo[a],
                           other.hi[a] < box.hi[a] ? other.hi[a] : box.hi[a]);
    return box;
}

static inline bool sw_box_holds(const sw_box *box, const int index[3])
{
    for (int a = 0; a < 3; a++)
        if (index[a] < box->lo[a] || index[a] >= box->hi[a])
            return false;
    return true;
}

#endif
