#include "grid/grid.h"

#include <gsl/gsl_interp.h>
#include <stdlib.h>

#include "base/report.h"

static const double MOST_CELLS = 2e10;

/* A cell's volume, and its reciprocal, must fit a float. */
static const double LEAST_WIDTH = 1e-9, MOST_REACH = 1e9;

/* Of a number that has been printed with six figures, or kept in single precision. */
static const double ROUNDING = 5e-6;

double sw_axis_least_width(const sw_axis *axis)
{
    double least = INFINITY;
    for (int i = 0; i < axis->n; i++)
        least = fmin(least, sw_axis_width(axis, i));
    return least;
}

bool sw_axis_spans(const sw_axis *axis, double position)
{
    const double low = axis->face[0], high = axis->face[axis->n];
    const double slack = ROUNDING * fmax(fabs(low), fabs(high));
    return position >= low - slack && position <= high + slack;
}

bool sw_grid_misses(const sw_grid *grid, int axis, double position)
{
    const sw_axis *along = &grid->axis[axis];
    return sw_fail("%c = %.8g is outside the grid, which spans %.8g to %.8g", "xyz"[axis], position,
                   along -> face[0], along -> face[along->n]);
}

int sw_axis_locate(const sw_axis *axis, double position)
{
    return (int)gsl_interp_bsearch(axis->face, position, 0, (size_t)axis->n);
}

sw_bracket sw_axis_bracket(const sw_axis *axis, double position)
{
    const int own = sw_axis_locate(axis, position);
    const double centre = sw_axis_centre(axis, own);
    const int other = own + (position > centre ? 1 : -1);
    if (other < 0 || other == axis->n)
        return (sw_bracket){{own, own}, 0};
    return (sw_bracket){{own, other}, (position - centre) / (sw_axis_centre(axis, other) - centre)};
}

double sw_bilinear(const double corner[4], const sw_bracket bracket[2])
{
    double sum = 0, total = 0;
    for (int c = 0; c < 4; c++) {
        const double weight = (c % 2 ? bracket[0].weight : 1 - bracket[0].weight) *
                              (c / 2 ? bracket[1].weight : 1 - bracket[1].weight);
        if (c == 0 || !isnan(corner[c])) {
            sum += weight * corner[c];
            total += weight;
        }
    }
    return sum / total;
}

double sw_grid_finest(const sw_grid *grid)
{
    const double along =
        fmin(sw_axis_least_width(&grid->axis[SW_X]), sw_axis_least_width(&grid->axis[SW_Z]));
    return sw_grid_is_2d(grid) ? along : fmin(along, sw_axis_least_width(&grid->axis[SW_Y]));
}

double sw_grid_cells(const sw_grid *grid)
{
    return (double)grid->axis[SW_X].n * grid->axis[SW_Y].n * grid->axis[SW_Z].n;
}

double sw_grid_cell_volume(const sw_grid *grid, int i, int j, int k)
{
    return sw_axis_width(&grid->axis[SW_X], i) * sw_axis_width(&grid->axis[SW_Y], j) *
           sw_axis_width(&grid->axis[SW_Z], k);
}

bool sw_grid_check(const sw_grid *grid)
{
    for (int a = 0; a < 3; a++) {
        const sw_axis *axis = &grid->axis[a];
        for (int i = 0; i < axis->n; i++)
            if (!(sw_axis_width(axis, i) > 0 && isfinite(sw_axis_width(axis, i))))
                return sw_fail("the faces along %c do not rise at %g", "xyz"[a], axis -> face[i]);
        if (sw_axis_least_width(axis) < LEAST_WIDTH ||
            fmax(-axis->face[0], axis->face[axis->n]) > MOST_REACH)
            return sw_fail(
                "along %c, cells must be %g wide at least, and within %g of zero; give lengths "
                "over the ship's",
                "xyz"[a], LEAST_WIDTH, MOST_REACH);
    }
    return sw_grid_cells(grid) <= MOST_CELLS ||
           sw_fail("the grid has %.3g cells, and the limit is %.3g; use fewer", sw_grid_cells(grid),
                   MOST_CELLS);
}

void sw_grid_note(const sw_grid *grid)
{
    const sw_axis *x = &grid->axis[SW_X], *y = &grid->axis[SW_Y], *z = &grid->axis[SW_Z];
    sw_note("grid %d x %d x %d (%.0f cells) on x %.4g:%.4g, y %.4g:%.4g, z %.4g:%.4g; "
            "finest spacing %.3g, %.3g, %.3g",
            x->n, y->n, z->n, sw_grid_cells(grid), x->face[0], x->face[x->n], y->face[0],
            y->face[y->n], z->face[0], z->face[z->n], sw_axis_least_width(x),
            sw_axis_least_width(y), sw_axis_least_width(z));
}

void sw_grid_destroy(sw_grid *grid)
{
    for (int a = 0; a < 3; a++)
        free(grid->axis[a].face);
    *grid = (sw_grid){0};
}

size_t sw_box_size(sw_box box)
{
    size_t size = 1;
    for (int a = 0; a < 3; a++)
        size *= box.hi[a] > box.lo[a] ? (size_t)(box.hi[a] - box.lo[a]) : 0;
    return size;
}
