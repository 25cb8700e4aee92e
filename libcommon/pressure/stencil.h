/* The Poisson operator at the cells of one colour of a level. */
#ifndef SW_PRESSURE_STENCIL_H
#define SW_PRESSURE_STENCIL_H

#include "pressure/level.h"

/* Where the cells of one colour find their neighbours: add a cell's place m within its colour. */
typedef struct {
    ptrdiff_t self, low[3], high[3];
    const sw_real *cx, *cy, *cz;
} sw_stencil;

static inline sw_stencil sw_stencil_of(const sw_level *level, int colour)
{
    sw_stencil s = {.self = colour * level->half,
                    .cx = level->conductance[SW_X],
                    .cy = level->conductance[SW_Y],
                    .cz = level->conductance[SW_Z]};
    for (int a = 0; a < 3; a++) {
        s.high[a] = (1 - colour) * level->half + colour + (level->stride[a] - 1) / 2;
        s.low[a] = s.high[a] - level->stride[a];
    }
    return s;
}

static inline sw_real sw_neighbour_sum(const sw_stencil *s, const sw_real *x, ptrdiff_t m)
{
    const ptrdiff_t p = m + s->self;
    return (s->cx[p] * x[m + s->low[0]] + s->cx[m + s->high[0]] * x[m + s->high[0]]) +
           (s->cy[p] * x[m + s->low[1]] + s->cy[m + s->high[1]] * x[m + s->high[1]]) +
           (s->cz[p] * x[m + s->low[2]] + s->cz[m + s->high[2]] * x[m + s->high[2]]);
}

/* (A x) as a sum of differences, which keeps its precision where x is large and smooth. */
static inline sw_real sw_outflow(const sw_stencil *s, const sw_real *x, ptrdiff_t m)
{
    const ptrdiff_t p = m + s->self;
    const sw_real own = x[p];
    return (s->cx[p] * (own - x[m + s->low[0]]) +
            s->cx[m + s->high[0]] * (own - x[m + s->high[0]])) +
           (s->cy[p] * (own - x[m + s->low[1]]) +
            s->cy[m + s->high[1]] * (own - x[m + s->high[1]])) +
           (s->cz[p] * (own - x[m + s->low[2]]) +
            s->cz[m + s->high[2]] * (own - x[m + s->high[2]]));
}

#endif
