#include "surface/curvature.h"

#include "surface/derivatives.h"

/* A column's end counts as full or empty if its F is within this of 1 or 0. */
static const sw_real PURE = 2e-3F;

static double bounded(const sw_block *block, const sw_cell *cell, double curvature)
{
    double sharpest = 0;
    SW_FOR_AXES (a, block)
        sharpest = fmax(sharpest, 1 / sw_block_width(block, a, cell->index[a]));
    return fmax(-sharpest, fmin(sharpest, curvature));
}

double sw_level_set_curvature(const sw_surface *surface, const sw_cell *cell)
{
    const sw_block *block = surface->block;
    const sw_vector g = sw_gradient(block, surface->phi, cell);
    const double squared = sw_dot(g, g);
    if (squared == 0)
        return 0;
    double sum = 0;
    for (int a = 0; a < 3; a++)
        for (int b = 0; b <= a; b++)
            sum += sw_second_derivative(block, surface->phi, cell, a, b) *
                   (a == b ? g.e[a] * g.e[a] - squared : 2 * g.e[a] * g.e[b]);
    return bounded(block, cell, sum / (squared * sqrt(squared)));
}

/* How far the surface lies from the centre of cell `at`, going from liquid to gas along an axis.
 * NaN unless the column runs from full to empty within the ghosts' reach. */
static double height_of(const sw_surface *surface, ptrdiff_t at, int axis, int index, int to_gas)
{
    const sw_block *block = surface->block;
    const sw_real *fraction = surface->fraction + at;
    const ptrdiff_t s = to_gas * block->stride[axis];
    int full = 0, empty = 0;
    while (full > -SW_GHOSTS && fraction[full * s] < 1 - PURE)
        full--;
    while (empty < SW_GHOSTS && fraction[empty * s] > PURE)
        empty++;
    if (fraction[full * s] < 1 - PURE || fraction[empty * s] > PURE)
        return NAN;
    double height = 0;
    for (int n = full; n <= empty; n++)
        height += (fraction[n * s] - (n < 0    ? 1
                                      : n == 0 ? 0.5
                                               : 0)) *
                  sw_block_width(block, axis, index + to_gas * n);
    return height;
}

static double column_curvature(const sw_surface *surface, const sw_cell *cell, int axis, int to_gas)
{
    const sw_block *block = surface->block;
    const int across[2] = {(axis + 1) % 3, (axis + 2) % 3};
    double h[3][3];
    for (int m = 0; m < 3; m++)
        for (int n = 0; n < 3; n++) {
            h[m][n] = height_of(surface,
                                cell->at + (m - 1) * block->stride[across[0]] +
                                    (n - 1) * block->stride[across[1]],
                                axis, cell->index[axis], to_gas);
            if (isnan(h[m][n]))
                return NAN;
        }
    double slope[2], bend[2], span[2];
    for (int d = 0; d < 2; d++) {
        const double *face = block->face[across[d]] + cell->index[across[d]];
        const double low = d ? h[1][0] : h[0][1], high = d ? h[1][2] : h[2][1];
        span[d] = sw_span(block, cell, across[d]);
        slope[d] = (high - low) / span[d];
        bend[d] =
            4 * ((high - h[1][1]) / (face[2] - face[0]) - (h[1][1] - low) / (face[1] - face[-1])) /
            span[d];
    }
    const double twist = (h[2][2] - h[2][0] - h[0][2] + h[0][0]) / (span[0] * span[1]);
    const double stretch = 1 + slope[0] * slope[0] + slope[1] * slope[1];
    return -(bend[0] * (1 + slope[1] * slope[1]) + bend[1] * (1 + slope[0] * slope[0]) -
             2 * twist * slope[0] * slope[1]) /
           (stretch * sqrt(stretch));
}

double sw_height_curvature(const sw_surface *surface, const sw_cell *cell)
{
    const sw_block *block = surface->block;
    const sw_vector g = sw_gradient(block, surface->phi, cell);
    double facing[3];
    for (int a = 0; a < 3; a++)
        facing[a] = fabs(g.e[a]) * sw_block_width(block, a, cell->index[a]);
    /* The axis that the surface faces most is tried first. */
    for (int attempt = 0; attempt < 3; attempt++) {
        const int axis = facing[0] >= fmax(facing[1], facing[2]) ? 0
                         : facing[1] >= facing[2]                ? 1
                                                                 : 2;
        const double curvature =
            facing[axis] > 0 ? column_curvature(surface, cell, axis, g.e[axis] > 0 ? -1 : 1) : NAN;
        if (!isnan(curvature))
            return bounded(block, cell, curvature);
        facing[axis] = 0;
    }
    return sw_level_set_curvature(surface, cell);
}
