/* Points sorted into curves: cuts along x at fixed y, cuts along y at fixed x, or one path. */
#ifndef SW_TABLE_CURVES_H
#define SW_TABLE_CURVES_H

#include "table/points.h"

typedef struct {
    int along;              /* the axis of the abscissa */
    double held;            /* the other coordinate; NaN for a path, such as a hull profile */
    const sw_point *points; /* in rising order of the abscissa */
    size_t count;
} sw_curve;

typedef struct {
    sw_curve *items;
    size_t count, capacity;
} sw_curves;

/* Sorts the points, which the curves then refer to. `along` is the axis that cuts should run along
 * if the points allow either, as a map's do. Release the items with free. */
sw_curves sw_curves_of(sw_points *points, int along);

/* Linear interpolation. NaN beyond the ends, and in a gap where the curve has lost points. */
double sw_curve_at(const sw_curve *curve, double abscissa);

/* Whether two cuts are the same one, to the digits that people write. */
bool sw_same_position(double a, double b);

#endif
