#include "pressure/level.h"

#include <string.h>

#include "grid/team.h"
#include "pressure/exchange.h"
#include "pressure/stencil.h"

sw_box sw_level_with_ghosts(const sw_level *level)
{
    sw_box box;
    for (int a = 0; a < 3; a++) {
        box.lo[a] = -level->ghosts[a];
        box.hi[a] = level->n[a] + level->ghosts[a];
    }
    return box;
}

sw_real *sw_level_array(const sw_level *level)
{
    return sw_array_create(2 * (size_t)level->half);
}

void sw_level_create(sw_level *level, sw_grid grid, sw_box part, const sw_block *block, bool whole)
{
    *level = (sw_level){.grid = grid};
    ptrdiff_t size = 1;
    for (int a = 0; a < 3; a++) {
        level->first[a] = whole ? 0 : part.lo[a];
        level->n[a] = whole ? grid.axis[a].n : part.hi[a] - part.lo[a];
        level->ghosts[a] = block->ghosts[a] > 0;
        level->split[a] = !whole && block->parts[a] > 1;
        for (int side = 0; side < 2; side++)
            level->neighbour[a][side] = !whole               ? block->neighbour[a][side]
                                        : block->periodic[a] ? sw_team_rank()
                                                             : SW_NO_RANK;
        level->colours_clash |= block->periodic[a] && grid.axis[a].n % 2 == 1;
        level->stride[a] = size;
        level->origin += level->ghosts[a] * size;
        size *= (level->n[a] + 2 * level->ghosts[a]) | 1;
    }
    /* Colours go by the index in the whole grid, so the ranks do just what one rank would. */
    level->origin += 2 + ((level->origin + level->first[SW_X] + level->first[SW_Y]) & 1);
    level->half = (size / 2 + 4 + SW_LANES) / SW_LANES * SW_LANES;
    level->begin = level->origin / 2;
    level->end = sw_level_flat(level, level->n[0] - 1, level->n[1] - 1, level->n[2] - 1) / 2 + 1;

    for (int a = 0; a < 3; a++)
        level->conductance[a] = sw_level_array(level);
    level->per_diagonal = sw_level_array(level);
    level->x = sw_level_array(level);
    level->rhs = sw_level_array(level);
    level->residual = sw_level_array(level);
    sw_level_plan_exchange(level);
}

void sw_level_destroy(sw_level *level)
{
    sw_level_end_exchange(level);
    for (int a = 0; a < 3; a++)
        sw_array_destroy(level->conductance[a]);
    sw_array_destroy(level->per_diagonal);
    sw_array_destroy(level->x);
    sw_array_destroy(level->rhs);
    sw_array_destroy(level->residual);
    sw_grid_destroy(&level->grid);
}

void sw_level_put_row(const sw_level *level, sw_real *array, sw_row row, const sw_real *values)
{
    const ptrdiff_t flat = sw_level_flat(level, row.i, row.j, row.k), pairs = row.n / 2;
    sw_real *even = array + sw_level_slot(level, flat),
            *odd = array + sw_level_slot(level, flat + 1);
    SW_VECTORISE
    for (ptrdiff_t m = 0; m < pairs; m++) {
        even[m] = values[2 * m];
        odd[m] = values[2 * m + 1];
    }
    if (row.n & 1)
        even[pairs] = values[row.n - 1];
}

void sw_level_get_row(const sw_level *level, const sw_real *array, sw_row row, sw_real *values)
{
    memset(values, 0, (size_t)row.n * sizeof *values);
    sw_level_add_row(level, array, row, values);
}

void sw_level_add_row(const sw_level *level, const sw_real *array, sw_row row, sw_real *sums)
{
    const ptrdiff_t flat = sw_level_flat(level, row.i, row.j, row.k), pairs = row.n / 2;
    const sw_real *even = array + sw_level_slot(level, flat);
    const sw_real *odd = array + sw_level_slot(level, flat + 1);
    SW_VECTORISE
    for (ptrdiff_t m = 0; m < pairs; m++) {
        sums[2 * m] += even[m];
        sums[2 * m + 1] += odd[m];
    }
    if (row.n & 1)
        sums[row.n - 1] += even[pairs];
}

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
