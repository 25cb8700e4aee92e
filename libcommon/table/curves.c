#include "table/curves.h"

#include <math.h>

#include "base/memory.h"

static const double SAME_POSITION = 2e-5; /* ship lengths */

/* Points make cuts if nearly all of them share their position with at least two others. A hull
 * profile may have each y twice. */
enum { LEAST_CUT = 3 };
static const double LEAST_SHARE_IN_CUTS = 0.9;

/* An interval this many times longer than both its neighbours is a gap, as behind a hull. */
static const double GAP_RATIO = 5;

bool sw_same_position(double a, double b)
{
    return fabs(a - b) <= SAME_POSITION;
}

static int order(double a, double b)
{
    return (a > b) - (a < b);
}

static int by_x(const void *a, const void *b)
{
    const sw_point *p = a, *q = b;
    return p->at[0] != q->at[0] && !isnan(p->at[0])   ? order(p->at[0], q->at[0])
           : p->at[1] != q->at[1] && !isnan(p->at[1]) ? order(p->at[1], q->at[1])
                                                      : order(p->eta, q->eta);
}

static int by_y(const void *a, const void *b)
{
    const sw_point *p = a, *q = b;
    return p->at[1] != q->at[1] && !isnan(p->at[1]) ? order(p->at[1], q->at[1]) : by_x(a, b);
}

static void sort(sw_point *points, size_t count, int axis)
{
    qsort(points, count, sizeof *points, axis == 0 ? by_x : by_y);
}

/* Groups the points into cuts along an axis. Gives none if they do not form such cuts. */
static sw_curves cuts_along(sw_points *points, int along)
{
    const int held = 1 - along;
    sw_curves cuts = {0};
    size_t in_cuts = 0;
    sort(points->items, points->count, held);
    for (size_t first = 0, end = 1; first < points->count; first = end++) {
        const double position = points->items[first].at[held];
        while (end < points->count && sw_same_position(points->items[end].at[held], position))
            end++;
        sort(points->items + first, end - first, along);
        SW_APPEND(&cuts, ((sw_curve){along, position, points->items + first, end - first}));
        if (end - first >= LEAST_CUT || (end - first == points->count && !isnan(position)))
            in_cuts += end - first;
    }
    if ((double)in_cuts < LEAST_SHARE_IN_CUTS * (double)points->count ||
        isnan(points->items[0].at[along]))
        cuts.count = 0;
    return cuts;
}

sw_curves sw_curves_of(sw_points *points, int along)
{
    if (points->count == 0)
        return (sw_curves){0};
    for (int attempt = 0; attempt < 2; attempt++) {
        const sw_curves cuts = cuts_along(points, attempt ? 1 - along : along);
        if (cuts.count)
            return cuts;
        free(cuts.items);
    }
    sw_curves path = {0};
    along = isnan(points->items[0].at[0]);
    sort(points->items, points->count, along);
    SW_APPEND(&path, ((sw_curve){along, NAN, points->items, points->count}));
    return path;
}

static double abscissa_of(const sw_curve *curve, size_t i)
{
    return curve->points[i].at[curve->along];
}

static bool is_gap(const sw_curve *curve, size_t high)
{
    if (high < 2 || high + 1 >= curve->count)
        return false;
    const double before = abscissa_of(curve, high - 1) - abscissa_of(curve, high - 2);
    const double after = abscissa_of(curve, high + 1) - abscissa_of(curve, high);
    /* Uneven sampling is no gap: the steps on its two sides must be alike, as a grid's are. */
    return fmax(before, after) < 2 * fmin(before, after) &&
           abscissa_of(curve, high) - abscissa_of(curve, high - 1) >
               GAP_RATIO * fmax(before, after);
}

double sw_curve_at(const sw_curve *curve, double abscissa)
{
    const double rounding = 1e-8 * fmax(1, fabs(abscissa)); /* of a printed position */
    size_t low = 0, high = curve->count;
    while (low < high) { /* to the first point not before the abscissa */
        const size_t middle = (low + high) / 2;
        if (abscissa_of(curve, middle) < abscissa - rounding)
            low = middle + 1;
        else
            high = middle;
    }
    if (high < curve->count && abscissa_of(curve, high) <= abscissa + rounding)
        return curve->points[high].eta;
    if (high == 0 || high == curve->count || is_gap(curve, high))
        return NAN;
    const double from = abscissa_of(curve, high - 1), to = abscissa_of(curve, high);
    const double share = (abscissa - from) / (to - from);
    return (1 - share) * curve->points[high - 1].eta + share * curve->points[high].eta;
}
