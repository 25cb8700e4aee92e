/* The precision of fields, and small arithmetic that vectorises. */
#ifndef SW_BASE_REAL_H
#define SW_BASE_REAL_H

#include <math.h>

/* Fields are single precision and sums are double; `make PRECISION=double` widens the fields. */
#ifdef SW_DOUBLE
typedef double sw_real;
#define sw_abs fabs
#define sw_sqrt sqrt
#else
typedef float sw_real;
#define sw_abs fabsf
#define sw_sqrt sqrtf
#endif

#define SW_PI 3.14159265358979323846
#define SW_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Before a loop whose iterations are independent. `make vector-report` checks each of them. */
#define SW_PRAGMA(text) _Pragma(#text)
#define SW_VECTORISE SW_PRAGMA(omp simd)
#define SW_VECTORISE_WITH(clauses) SW_PRAGMA(omp simd clauses)

/* Unlike fmin and fmax these make no promise about NaN, so each is one instruction. */
static inline sw_real sw_min(sw_real a, sw_real b)
{
    return a < b ? a : b;
}

static inline sw_real sw_max(sw_real a, sw_real b)
{
    return a > b ? a : b;
}

static inline sw_real sw_clamp(sw_real value, sw_real low, sw_real high)
{
    return sw_min(sw_max(value, low), high);
}

static inline int sw_imin(int a, int b)
{
    return a < b ? a : b;
}

static inline int sw_imax(int a, int b)
{
    return a > b ? a : b;
}

#endif
