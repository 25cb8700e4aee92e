#include "surface/elevation.h"

/* A steep surface spreads over several cells of a column. Summing further than this would mistake
 * the side of a wall of water for its top. Chosen by trial. */
enum { MOST_SPREAD = 3 };

/* A cell with less gas than this, under a lid or the hull, has no surface in it. */
static const sw_real NEARLY_FULL = 0.99F;

double sw_column_elevation(const sw_axis *z, const sw_real *fraction, const sw_real *volume,
                           ptrdiff_t stride)
{
    /* The top of the highest body of liquid: a cell at least half full, or the lowest cell. */
    int top = z->n - 1;
    for (; top >= 0; top--) {
        const sw_real own = fraction[top * stride];
        const bool covered = top == z->n - 1 || volume[(top + 1) * stride] == 0;
        if (volume[top * stride] > 0 && (2 * own >= 1 || (top == 0 && own > 0)) &&
            (covered ? own < NEARLY_FULL : 2 * fraction[(top + 1) * stride] < 1))
            break;
    }
    if (top < 0)
        return NAN;

    double height = z->face[top] + fraction[top * stride] * sw_axis_width(z, top);
    for (int k = top + 1; k < z->n && k <= top + MOST_SPREAD && volume[k * stride] > 0 &&
                          fraction[k * stride] <= fraction[(k - 1) * stride];
         k++)
        height += fraction[k * stride] * sw_axis_width(z, k);
    for (int k = top - 1; k >= 0 && k >= top - MOST_SPREAD && volume[k * stride] > 0 &&
                          fraction[k * stride] >= fraction[(k + 1) * stride];
         k--)
        height -= (1 - fraction[k * stride]) * sw_axis_width(z, k);
    return height;
}

double sw_column_crossing(const sw_axis *z, const sw_real *phi, const sw_real *volume,
                          ptrdiff_t stride)
{
    for (int k = z->n - 2; k >= 0; k--) {
        const sw_real below = phi[k * stride], above = phi[(k + 1) * stride];
        if (below > 0 && above <= 0 && volume[(k + (below > -above)) * stride] > 0)
            return sw_axis_centre(z, k) +
                   (sw_axis_centre(z, k + 1) - sw_axis_centre(z, k)) * below / (below - above);
    }
    return NAN;
}
