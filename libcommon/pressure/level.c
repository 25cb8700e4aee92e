#include "pressure/level.h"

#include <string.h>

#include "base/memory.h"
#include "grid/team.h"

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
    return SW_NEW(sw_real, 2 * level->half);
}

static int *slots_of_layer(const sw_level *level, int axis, int layer)
{
    const sw_box box = sw_box_slice(sw_level_with_ghosts(level), axis, layer, layer + 1);
    int *slots = SW_NEW(int, sw_box_size(box)), *next = slots;
    for (int k = box.lo[SW_Z]; k < box.hi[SW_Z]; k++)
        for (int j = box.lo[SW_Y]; j < box.hi[SW_Y]; j++)
            for (int i = box.lo[SW_X]; i < box.hi[SW_X]; i++)
                *next++ = (int)sw_level_slot(level, sw_level_flat(level, i, j, k));
    return slots;
}

static void plan_exchange(sw_level *level)
{
    int largest = 0;
    for (int a = 0; a < 3; a++) {
        sw_level_halo *halo = &level->halo[a];
        for (int side = 0; side < 2; side++) {
            if (level->neighbour[a][side] == SW_NO_RANK)
                continue;
            halo->count = (int)sw_box_size(sw_box_slice(sw_level_with_ghosts(level), a, 0, 1));
            halo->sent[side] = slots_of_layer(level, a, side ? level->n[a] - 1 : 0);
            halo->received[side] = slots_of_layer(level, a, side ? level->n[a] : -1);
        }
        largest = sw_imax(largest, halo->count);
    }
    for (size_t i = 0; i < SW_COUNT(level->mail); i++)
        level->mail[i] = SW_NEW(sw_real, largest);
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
        level->stride[a] = size;
        level->origin += level->ghosts[a] * size;
        size *= (level->n[a] + 2 * level->ghosts[a]) | 1;
    }
    /* Colours go by the index in the whole grid, so the ranks do just what one rank would. */
    level->origin += 2 + ((level->origin + level->first[SW_X] + level->first[SW_Y]) & 1);
    level->half = size / 2 + 4;
    level->begin = level->origin / 2;
    level->end = sw_level_flat(level, level->n[0] - 1, level->n[1] - 1, level->n[2] - 1) / 2 + 1;

    for (int a = 0; a < 3; a++)
        level->conductance[a] = sw_level_array(level);
    level->per_diagonal = sw_level_array(level);
    level->x = sw_level_array(level);
    level->rhs = sw_level_array(level);
    plan_exchange(level);
}

void sw_level_destroy(sw_level *level)
{
    for (int a = 0; a < 3; a++) {
        free(level->conductance[a]);
        for (int side = 0; side < 2; side++) {
            free(level->halo[a].sent[side]);
            free(level->halo[a].received[side]);
        }
    }
    for (size_t i = 0; i < SW_COUNT(level->mail); i++)
        free(level->mail[i]);
    free(level->per_diagonal);
    free(level->x);
    free(level->rhs);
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
    const ptrdiff_t flat = sw_level_flat(level, row.i, row.j, row.k), pairs = row.n / 2;
    const sw_real *even = array + sw_level_slot(level, flat);
    const sw_real *odd = array + sw_level_slot(level, flat + 1);
    SW_VECTORISE
    for (ptrdiff_t m = 0; m < pairs; m++) {
        values[2 * m] = even[m];
        values[2 * m + 1] = odd[m];
    }
    if (row.n & 1)
        values[row.n - 1] = even[pairs];
}

void sw_level_exchange(const sw_level *level, sw_real *array)
{
    for (int a = 0; a < 3; a++) {
        const sw_level_halo *halo = &level->halo[a];
        for (int side = 0; side < 2; side++)
            for (int i = 0; halo->sent[side] && i < halo->count; i++)
                level->mail[side][i] = array[halo->sent[side][i]];
        if (level->split[a])
            sw_team_swap(level->neighbour[a], level->mail, level->mail + 2, (size_t)halo->count);
        for (int side = 0; side < 2; side++) {
            const sw_real *mail = level->mail[level->split[a] ? 2 + side : 1 - side];
            for (int i = 0; halo->received[side] && i < halo->count; i++)
                array[halo->received[side][i]] = mail[i];
        }
    }
}

/* Where the cells of one colour find their neighbours: add a cell's place within its colour. */
typedef struct {
    ptrdiff_t self, low[3], high[3];
    const sw_real *cx, *cy, *cz;
} stencil;

static stencil stencil_of(const sw_level *level, int colour)
{
    stencil s = {.self = colour * level->half,
                 .cx = level->conductance[SW_X],
                 .cy = level->conductance[SW_Y],
                 .cz = level->conductance[SW_Z]};
    for (int a = 0; a < 3; a++) {
        s.high[a] = (1 - colour) * level->half + colour + (level->stride[a] - 1) / 2;
        s.low[a] = s.high[a] - level->stride[a];
    }
    return s;
}

static inline sw_real neighbour_sum(const stencil *s, const sw_real *x, ptrdiff_t m)
{
    const ptrdiff_t p = m + s->self;
    return (s->cx[p] * x[m + s->low[0]] + s->cx[m + s->high[0]] * x[m + s->high[0]]) +
           (s->cy[p] * x[m + s->low[1]] + s->cy[m + s->high[1]] * x[m + s->high[1]]) +
           (s->cz[p] * x[m + s->low[2]] + s->cz[m + s->high[2]] * x[m + s->high[2]]);
}

/* (A x) as a sum of differences, which keeps its precision where x is large and smooth. */
static inline sw_real outflow(const stencil *s, const sw_real *x, ptrdiff_t m)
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

void sw_level_factor(sw_level *level)
{
    for (int a = 0; a < 3; a++)
        sw_level_exchange(level, level->conductance[a]);
    sw_real *per_diagonal = level->per_diagonal;
    for (int colour = 0; colour < 2; colour++) {
        const stencil s = stencil_of(level, colour);
        SW_VECTORISE
        for (ptrdiff_t m = level->begin; m < level->end; m++) {
            const ptrdiff_t p = m + s.self;
            const sw_real sum = (s.cx[p] + s.cx[m + s.high[0]]) + (s.cy[p] + s.cy[m + s.high[1]]) +
                                (s.cz[p] + s.cz[m + s.high[2]]);
            per_diagonal[p] = sum > 0 ? 1 / sum : 0;
        }
    }
    mask_ghosts(level);
}

void sw_level_relax_from_zero(sw_level *level)
{
    sw_real *x = level->x;
    const sw_real *rhs = level->rhs, *per_diagonal = level->per_diagonal;
    SW_VECTORISE
    for (ptrdiff_t m = level->begin; m < level->end; m++)
        x[m] = rhs[m] * per_diagonal[m];
    memset(x + level->half, 0, (size_t)level->half * sizeof *x);
    sw_level_exchange(level, x);
}

void sw_level_relax(sw_level *level, int colour)
{
    const stencil s = stencil_of(level, colour);
    sw_real *x = level->x;
    const sw_real *rhs = level->rhs, *per_diagonal = level->per_diagonal;
    SW_VECTORISE
    for (ptrdiff_t m = level->begin; m < level->end; m++)
        x[m + s.self] = (rhs[m + s.self] + neighbour_sum(&s, x, m)) * per_diagonal[m + s.self];
    sw_level_exchange(level, x);
}

void sw_level_red_residual(const sw_level *level, sw_real *residual)
{
    const stencil s = stencil_of(level, SW_RED);
    const sw_real *x = level->x, *rhs = level->rhs, *per_diagonal = level->per_diagonal;
    SW_VECTORISE
    for (ptrdiff_t m = level->begin; m < level->end; m++) {
        const sw_real left = rhs[m] - outflow(&s, x, m);
        residual[m] = per_diagonal[m] > 0 ? left : 0;
    }
}

double sw_level_apply(const sw_level *level, const sw_real *x, sw_real *product)
{
    const sw_real *per_diagonal = level->per_diagonal;
    double sum = 0;
    for (int colour = 0; colour < 2; colour++) {
        const stencil s = stencil_of(level, colour);
        SW_VECTORISE_WITH(reduction(+ : sum))
        for (ptrdiff_t m = level->begin; m < level->end; m++) {
            const sw_real flow = outflow(&s, x, m);
            const sw_real value = per_diagonal[m + s.self] > 0 ? flow : 0;
            product[m + s.self] = value;
            sum += value * x[m + s.self];
        }
    }
    return sum;
}
