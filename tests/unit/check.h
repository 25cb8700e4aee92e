/* cmocka, with comparisons of doubles that a NaN fails. */
#ifndef SW_TESTS_CHECK_H
#define SW_TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <gsl/gsl_rng.h>

#include "base/memory.h"
#include "grid/stretch.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_below(value, limit) check_below(value, limit, #value, __FILE__, __LINE__)
#define assert_near(value, expected, tolerance) assert_below(fabs((value) - (expected)), tolerance)

static inline void check_below(double value, double limit, const char *text, const char *file,
                               int line)
{
    if (!(value <= limit)) {
        print_error("%s is %.9g, above %.9g\n", text, value, limit);
        _fail(file, line);
    }
}

static inline double uniform(const gsl_rng *random, double low, double high)
{
    return low + (high - low) * gsl_rng_uniform(random);
}

/* A grid from three of sw-grid's SPECs. */
static inline sw_grid grid_of(const char *x, const char *y, const char *z)
{
    const char *const text[3] = {x, y, z};
    sw_grid grid = {0};
    for (int a = 0; a < 3; a++) {
        sw_axis_spec spec;
        if (!sw_axis_spec_parse(text[a], &spec) || !sw_axis_create(&grid.axis[a], &spec)) {
            print_error("%s: %s\n", text[a], sw_last_error()->message);
            abort();
        }
    }
    return grid;
}

#endif
