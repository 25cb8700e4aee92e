#include "hull/refine.h"

#include "base/memory.h"
#include "base/number.h"

/* Of cells, away from a box. Each plane of them spans the whole grid, so they grow fast. */
static const double GROWTH = 1.18;

static const double LEAST_WIDTH = 1e-5; /* over L */

bool sw_option_refinement(const char *text, void *target)
{
    double n[7];
    if (!sw_parse_fields(text, 7, n, "X0:X1:Y0:Y1:Z0:Z1:H"))
        return false;
    const sw_refinement asked = {{{{n[0], n[2], n[4]}}, {{n[1], n[3], n[5]}}}, n[6]};
    for (int a = 0; a < 3; a++)
        if (!(asked.box.low.e[a] < asked.box.high.e[a]))
            return sw_fail("in '%s', %c0 must be less than %c1", text, "XYZ"[a], "XYZ"[a]);
    if (asked.width < LEAST_WIDTH)
        return sw_fail("in '%s', H must be %g or more", text, LEAST_WIDTH);
    SW_APPEND((sw_refinements *)target, asked);
    return true;
}

static double distance_along(const sw_bounds *box, int axis, double at)
{
    return fmax(box->low.e[axis] - at, at - box->high.e[axis]);
}

double sw_refined_width(const sw_refinements *all, int axis, bool is_mirrored, double at)
{
    double widest = INFINITY;
    for (size_t r = 0; r < all->count; r++) {
        const sw_refinement *asked = &all->items[r];
        const double away = fmin(distance_along(&asked->box, axis, at),
                                 distance_along(&asked->box, axis, is_mirrored ? -at : at));
        /* A cell that begins within its own width of the box reaches into it. */
        widest = fmin(widest, asked->width + (GROWTH - 1) * fmax(0, away - asked->width));
    }
    return widest;
}

bool sw_refinements_check(const sw_refinements *all, const sw_grid *grid)
{
    for (size_t r = 0; r < all->count; r++)
        for (int a = 0; a < 3; a++) {
            const sw_bounds *box = &all->items[r].box;
            const double *face = grid->axis[a].face, high = face[grid->axis[a].n];
            const double low = a == SW_Y && sw_grid_is_half(grid) ? -high : face[0];
            if (box->high.e[a] <= low || box->low.e[a] >= high)
                return sw_fail("--refine: %c = %g to %g is outside the grid, which spans %.4g to "
                               "%.4g; give the box over L, with x from the bow",
                               "xyz"[a], box -> low.e[a], box->high.e[a], low, high);
        }
    return true;
}
