/* Central differences of a cell field at one cell. Along a flat axis they are zero. */
#ifndef SW_SURFACE_DERIVATIVES_H
#define SW_SURFACE_DERIVATIVES_H

#include "cut/cut.h"

/* The distance between the centres of the two neighbours along an axis. */
static inline double sw_span(const sw_block *block, const sw_cell *cell, int axis)
{
    const double *face = block->face[axis] + cell->index[axis];
    return (face[2] + face[1] - face[0] - face[-1]) / 2;
}

static inline sw_vector sw_gradient(const sw_block *block, const sw_real *field,
                                    const sw_cell *cell)
{
    sw_vector result;
    for (int a = 0; a < 3; a++)
        result.e[a] = (field[cell->at + block->stride[a]] - field[cell->at - block->stride[a]]) /
                      sw_span(block, cell, a);
    return result;
}

static inline double sw_second_derivative(const sw_block *block, const sw_real *field,
                                          const sw_cell *cell, int a, int b)
{
    const sw_real *f = field + cell->at;
    const ptrdiff_t s = block->stride[a], t = block->stride[b];
    if (a != b)
        return ((f[s + t] - f[s - t]) - (f[t - s] - f[-s - t])) /
               (sw_span(block, cell, a) * sw_span(block, cell, b));
    const double *face = block->face[a] + cell->index[a];
    return 4 * ((f[s] - f[0]) / (face[2] - face[0]) - (f[0] - f[-s]) / (face[1] - face[-1])) /
           sw_span(block, cell, a);
}

#endif
