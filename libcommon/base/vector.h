/* Points and directions in space, as arrays so that an axis can be a value. */
#ifndef SW_BASE_VECTOR_H
#define SW_BASE_VECTOR_H

#include <math.h>

enum { SW_X, SW_Y, SW_Z };

typedef struct {
    double e[3];
} sw_vector;

static inline sw_vector sw_plus(sw_vector a, sw_vector b)
{
    return (sw_vector){{a.e[0] + b.e[0], a.e[1] + b.e[1], a.e[2] + b.e[2]}};
}

static inline sw_vector sw_minus(sw_vector a, sw_vector b)
{
    return (sw_vector){{a.e[0] - b.e[0], a.e[1] - b.e[1], a.e[2] - b.e[2]}};
}

static inline sw_vector sw_times(double factor, sw_vector a)
{
    return (sw_vector){{factor * a.e[0], factor * a.e[1], factor * a.e[2]}};
}

static inline double sw_dot(sw_vector a, sw_vector b)
{
    return a.e[0] * b.e[0] + a.e[1] * b.e[1] + a.e[2] * b.e[2];
}

static inline sw_vector sw_cross(sw_vector a, sw_vector b)
{
    return (sw_vector){{a.e[1] * b.e[2] - a.e[2] * b.e[1], a.e[2] * b.e[0] - a.e[0] * b.e[2],
                        a.e[0] * b.e[1] - a.e[1] * b.e[0]}};
}

static inline double sw_norm(sw_vector a)
{
    return sqrt(sw_dot(a, a));
}

/* Of unit length, unless it has none. */
static inline sw_vector sw_unit_vector(sw_vector a)
{
    return sw_norm(a) > 0 ? sw_times(1 / sw_norm(a), a) : a;
}

/* The point a share `t` of the way from a to b. */
static inline sw_vector sw_between(sw_vector a, sw_vector b, double t)
{
    return sw_plus(a, sw_times(t, sw_minus(b, a)));
}

#endif
