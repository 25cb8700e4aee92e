/* The precision of fields, and small arithmetic that vectorises. */
#ifndef SW_BASE_REAL_H
#define SW_BASE_REAL_H

#include <math.h>
#include <stdint.h>

/* Fields are single precision and sums are double; `make PRECISION=double` widens the fields. */
#ifdef SW_DOUBLE
typedef double sw_real;
typedef int64_t sw_magnitude;
#define sw_abs fabs
#define sw_sqrt sqrt
#else
typedef float sw_real;
typedef int32_t sw_magnitude;
#define sw_abs fabsf
#define sw_sqrt sqrtf
#endif

/* The numbers in a cache line, which is also the widest vector. */
enum { SW_LINE_BYTES = 64, SW_LANES = SW_LINE_BYTES / sizeof(sw_real) };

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

/* The bits of |x|, read as an integer, keep its order, with NaN above all. The largest of them is
 * quicker to find than that of the numbers, and cannot lose a NaN. */
typedef union {
    sw_real value;
    sw_magnitude bits;
} sw_real_bits;

static inline sw_magnitude sw_larger(sw_magnitude largest, sw_real value)
{
    const sw_magnitude bits = (sw_real_bits){.value = sw_abs(value)}.bits;
    return bits > largest ? bits : largest;
}

/* Infinite for NaN, which survives comparisons and sums over ranks. */
static inline double sw_magnitude_value(sw_magnitude bits)
{
    const sw_real value = (sw_real_bits){.bits = bits}.value;
    return isnan(value) ? INFINITY : value;
}

static inline int sw_imin(int a, int b)
{
    return a < b ? a : b;
}

static inline int sw_imax(int a, int b)
{
    return a > b ? a : b;
}

/* A count rounded up to whole vectors. */
static inline int sw_whole_vectors(int count)
{
    return (count + SW_LANES - 1) / SW_LANES * SW_LANES;
}

#endif
