#include "pressure/operator.h"

#include "pressure/exchange.h"
#include "pressure/stencil.h"

static void mask_ghosts(sw_level *level)
{
    const ptrdiff_t rows = level->stride[SW_Z] / level->stride[SW_Y];
    for (int k = 0; k < level->n[SW_Z]; k++)
        for (int j = -level->ghosts[SW_Y]; j < rows - level->ghosts[SW_Y]; j++) {
            const ptrdiff_t row = sw_level_flat(level, 0, j, k);
            const int cells = j >= 0 && j < level->n[SW_Y] ? level->n[SW_X] : 0;
            level->per_diagonal[sw_level_slot(level, row - 1)] = 0;
            for (ptrdiff_t i = cells; i < level->stride[SW_Y] - 1; i++)
                level->per_diagonal[sw_level_slot(level, row + i)] = 0;
        }
}

/* Both colours use the same conductances, so they take turns over stretches that stay in cache. */
enum { STRETCH = 4096 };

static ptrdiff_t end_of_stretch(const sw_level *level, ptrdiff_t first)
{
    return first + STRETCH < level->end ? first + STRETCH : level->end;
}

void sw_level_factor(sw_level *level)
{
    for (int a = 0; a < 3; a++)
        sw_level_exchange(level, level->conductance[a], SW_BOTH_COLOURS);
    sw_real *per_diagonal = level->per_diagonal;
    for (ptrdiff_t first = level->begin; first < level->end; first += STRETCH)
        for (int colour = 0; colour < 2; colour++) {
            const ptrdiff_t end = end_of_stretch(level, first);
            const sw_stencil s = sw_stencil_of(level, colour);
            SW_VECTORISE
            for (ptrdiff_t m = first; m < end; m++) {
                const ptrdiff_t p = m + s.self;
                const sw_real sum = (s.cx[p] + s.cx[m + s.high[0]]) +
                                    (s.cy[p] + s.cy[m + s.high[1]]) +
                                    (s.cz[p] + s.cz[m + s.high[2]]);
                per_diagonal[p] = sum > 0 ? 1 / sum : 0;
            }
        }
    mask_ghosts(level);
}

double sw_level_apply(const sw_level *level, const sw_real *x, sw_real *product)
{
    const sw_real *per_diagonal = level->per_diagonal;
    double sum = 0;
    for (ptrdiff_t first = level->begin; first < level->end; first += STRETCH)
        for (int colour = 0; colour < 2; colour++) {
            const ptrdiff_t end = end_of_stretch(level, first);
            const sw_stencil s = sw_stencil_of(level, colour);
            SW_VECTORISE_WITH(reduction(+ : sum))
            for (ptrdiff_t m = first; m < end; m++) {
                const sw_real flow = sw_outflow(&s, x, m);
                const sw_real value = per_diagonal[m + s.self] > 0 ? flow : 0;
                product[m + s.self] = value;
                sum += value * x[m + s.self];
            }
        }
    return sum;
}
