#include "surface/plane.h"

#include <math.h>

enum { NEWTON_STEPS = 8 };
static const double NEWTON_TOLERANCE = 1e-14;

/* The slopes' sizes in rising order, scaled to add up to one. */
typedef struct {
    double m1, m2, m3, sum;
} shape;

static inline shape shape_of(const double slope[3])
{
    const double x = fabs(slope[0]), y = fabs(slope[1]), z = fabs(slope[2]);
    const double low = x < y ? x : y, high = x < y ? y : x, sum = x + y + z, scale = 1 / sum;
    const double upper = low < z ? z : low;
    return (shape){(low < z ? low : z) * scale, (upper < high ? upper : high) * scale,
                   (high < z ? z : high) * scale, sum};
}

static inline double positive(double value)
{
    return value > 0 ? value : 0;
}

/* The volume below a plane that has advanced `depth`, at most 1/2, from the first corner. Each
 * term is small where its divisor is, so a plane nearly along an axis loses no precision. */
static inline double corner_volume(shape s, double depth)
{
    if (depth >= s.m1 + s.m2)
        return (depth - (s.m1 + s.m2) / 2) / s.m3;
    if (depth < s.m1)
        return depth * depth * depth / (6 * s.m1 * s.m2 * s.m3);
    const double past2 = positive(depth - s.m2), past3 = positive(depth - s.m3);
    const double overhang = past2 > 0 ? (past2 * past2 * past2 + past3 * past3 * past3) / s.m1 : 0;
    return (3 * depth * (depth - s.m1) + s.m1 * s.m1 - overhang) / (6 * s.m2 * s.m3);
}

static double corner_depth(shape s, double volume)
{
    if (2 * s.m3 * volume >= s.m1 + s.m2)
        return s.m3 * volume + (s.m1 + s.m2) / 2;
    if (6 * s.m2 * s.m3 * volume < s.m1 * s.m1)
        return cbrt(6 * s.m1 * s.m2 * s.m3 * volume);
    double depth = s.m1 / 2 + sqrt(2 * s.m2 * s.m3 * volume - s.m1 * s.m1 / 12);

    /* Past the second corner the volume is a cubic, and the root above is a close first guess. */
    for (int step = 0; step < NEWTON_STEPS && depth > s.m2 && s.m1 > 0; step++) {
        const double past2 = depth - s.m2, past3 = positive(depth - s.m3);
        const double area = 2 * depth - s.m1 - (past2 * past2 + past3 * past3) / s.m1;
        const double change = (volume - corner_volume(s, depth)) * 2 * s.m2 * s.m3 / area;
        depth = fmin(depth + change, s.m1 + s.m2);
        if (fabs(change) < NEWTON_TOLERANCE)
            break;
    }
    return depth;
}

double sw_plane_fraction(const double slope[3], double offset)
{
    const double reach = (fabs(slope[0]) + fabs(slope[1]) + fabs(slope[2])) / 2;
    if (fabs(offset) >= reach)
        return offset > 0;
    const shape s = shape_of(slope);
    const double lesser = corner_volume(s, 0.5 - fabs(offset) / s.sum);
    return offset < 0 ? lesser : 1 - lesser;
}

double sw_plane_offset(const double slope[3], double fraction)
{
    const shape s = shape_of(slope);
    const double inset = 0.5 - corner_depth(s, fraction < 0.5 ? fraction : 1 - fraction);
    return (fraction < 0.5 ? -inset : inset) * s.sum;
}
