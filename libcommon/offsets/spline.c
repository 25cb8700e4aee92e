#include "offsets/spline.h"

#include <gsl/gsl_interp.h>
#include <math.h>

#include "base/memory.h"

/* Of the whole span. GSL aborts on positions that rounding has merged. */
static const double LEAST_STEP = 1e-12;

/* A point beyond an end, on the parabola through the last three; `way` leads inward. It gives the
 * end its slope, where GSL would take that of the last chord. */
static void go_beyond(double *x, double *y, ptrdiff_t way, size_t count)
{
    x[0] = 2 * x[way] - x[2 * way];
    const double slope = (y[2 * way] - y[way]) / (x[2 * way] - x[way]);
    const double bend = count < 3
                            ? 0
                            : ((y[3 * way] - y[2 * way]) / (x[3 * way] - x[2 * way]) - slope) /
                                  (x[3 * way] - x[way]);
    y[0] = y[way] + (x[0] - x[way]) * (slope + bend * (x[0] - x[2 * way]));
}

static double on_chord(const double *x, const double *y, size_t from, size_t to, double at)
{
    return y[from] + (y[to] - y[from]) * (at - x[from]) / (x[to] - x[from]);
}

/* Whether point i, of 1 to count, lies on the line through its neighbours. */
static bool is_in_line(const double *x, const double *y, size_t i, size_t count)
{
    return i > 1 && i < count &&
           fabs(y[i] - on_chord(x, y, i - 1, i + 1, x[i])) <= 1e-9 * fabs(y[i + 1] - y[i - 1]);
}

void sw_fair(sw_samples from, sw_samples to)
{
    double *x = SW_NEW(double, 2 * (from.count + 2)), *y = x + from.count + 2;
    const double span = from.count ? from.at[from.count - 1] - from.at[0] : 0;
    size_t count = 0;
    y[1] = NAN;
    for (size_t i = 0; i < from.count; i++) {
        const double at = span > 0 ? (from.at[i] - from.at[0]) / span : 0;
        if (!isnan(from.value[i * from.stride]) && (count == 0 || at > x[count] + LEAST_STEP)) {
            x[++count] = at;
            y[count] = from.value[i * from.stride];
        }
    }
    gsl_interp *curve = count > 1 ? gsl_interp_alloc(gsl_interp_steffen, count + 2) : NULL;
    if (curve) {
        go_beyond(x, y, 1, count);
        go_beyond(x + count + 1, y + count + 1, -1, count);
        gsl_interp_init(curve, x, y, count + 2);
    }
    for (size_t i = 0; i < to.count; i++) {
        const double at = curve ? (to.at[i] - from.at[0]) / span : 0;
        double *value = &to.value[i * to.stride];
        if (!curve || !(at > x[1] && at < x[count])) {
            *value = y[curve && at > x[1] ? count : 1];
            continue;
        }
        const size_t k = gsl_interp_bsearch(x, at, 1, count);
        *value = is_in_line(x, y, k, count) || is_in_line(x, y, k + 1, count)
                     ? on_chord(x, y, k, k + 1, at)
                     : gsl_interp_eval(curve, x, y, at, NULL);
    }
    gsl_interp_free(curve);
    free(x);
}
