#include "pressure/multigrid.h"

#include <string.h>

#include "base/memory.h"
#include "grid/team.h"

/* The first coarse level's width, in finest cells: two of them, and room for slight stretching. */
static const double FIRST_WIDTH = 2.2;

/* A level must shed this share of the cells to be worth its sweeps. It is under the third that
 * the last merge of an axis, from three cells to two, can shed. */
static const double LEAST_SHED = 0.2;

/* Below this size a level's sweeps cost less than their messages, so each rank does all of it. */
static const double GATHER_CELLS = 6000;

/* Red-black sweeps on the way down, and again on the way up. One would double the iterations. */
enum { SWEEPS = 2, COARSEST_SWEEPS = 6 };

/* Merges pairs of intervals no wider together than `width`. Two intervals always remain, so that
 * a periodic cell is never its own neighbour. */
static sw_axis coarsen_axis(const sw_axis *fine, double width)
{
    sw_axis coarse = {0, SW_NEW(double, fine->n + 1)};
    for (int i = 0; i < fine->n; i++) {
        coarse.face[coarse.n++] = fine->face[i];
        if (fine->n > 2 && i + 1 < fine->n && fine->face[i + 2] - fine->face[i] <= width)
            i++;
    }
    coarse.face[coarse.n] = fine->face[fine->n];
    return coarse;
}

static bool is_coarsest(const sw_grid *grid)
{
    return grid->axis[SW_X].n <= 2 && grid->axis[SW_Y].n <= 2 && grid->axis[SW_Z].n <= 2;
}

static sw_grid coarsen(const sw_grid *fine, double *width)
{
    for (;;) {
        sw_grid coarse;
        for (int a = 0; a < 3; a++)
            coarse.axis[a] = coarsen_axis(&fine->axis[a], *width);
        *width *= 2;
        if (sw_grid_cells(&coarse) <= (1 - LEAST_SHED) * sw_grid_cells(fine))
            return coarse;
        sw_grid_destroy(&coarse);
    }
}

/* The coarse cell that holds fine cell i; both may be ghosts, and both are global. */
static int parent_of(const sw_axis *fine, const sw_axis *coarse, int i)
{
    return i < 0 ? -1 : i >= fine->n ? coarse->n : sw_axis_locate(coarse, sw_axis_centre(fine, i));
}

static bool is_first_child(const sw_axis *fine, const sw_axis *coarse, int i)
{
    return i >= 0 && fine->face[i] == coarse->face[parent_of(fine, coarse, i)];
}

/* The distance over which the pressure changes across face i. */
static double gap(const sw_axis *axis, bool periodic, int i)
{
    const double low =
        i > 0 ? sw_axis_width(axis, i - 1) : periodic * sw_axis_width(axis, axis->n - 1);
    const double high = i < axis->n ? sw_axis_width(axis, i) : periodic * sw_axis_width(axis, 0);
    return (low + high) / 2;
}

static sw_box owned_cells(const sw_level *fine, const sw_grid *coarse)
{
    sw_box owned;
    for (int a = 0; a < 3; a++) {
        const sw_axis *from = &fine->grid.axis[a], *to = &coarse->axis[a];
        owned.lo[a] = parent_of(from, to, fine->first[a] - 1) + 1;
        owned.hi[a] = parent_of(from, to, fine->first[a] + fine->n[a] - 1) + 1;
    }
    return owned;
}

static void plan_transfer(sw_transfer *down, const sw_level *fine, const sw_level *coarse,
                          const bool periodic[3])
{
    const sw_box box = sw_level_with_ghosts(fine);
    int *index[3];
    for (int a = 0; a < 3; a++) {
        const sw_axis *from = &fine->grid.axis[a], *to = &coarse->grid.axis[a];
        index[a] = SW_NEW(int, fine->n[a] + 2) + 1;
        down->face_share[a] = SW_NEW(sw_real, fine->n[a] + 2);
        for (int i = box.lo[a]; i < box.hi[a]; i++) {
            const int global = fine->first[a] + i, parent = parent_of(from, to, global);
            index[a][i] = parent - coarse->first[a];
            if (is_first_child(from, to, global))
                down->face_share[a][i + 1] =
                    (sw_real)(gap(from, periodic[a], global) / gap(to, periodic[a], parent));
        }
    }
    down->residual = sw_level_array(fine);
    down->parent = SW_NEW(int, 2 * fine->half); /* padding goes to slot 0, which is no cell */
    for (int k = box.lo[SW_Z]; k < box.hi[SW_Z]; k++)
        for (int j = box.lo[SW_Y]; j < box.hi[SW_Y]; j++)
            for (int i = box.lo[SW_X]; i < box.hi[SW_X]; i++)
                down->parent[sw_level_slot(fine, sw_level_flat(fine, i, j, k))] =
                    (int)sw_level_slot(coarse, sw_level_flat(coarse, index[SW_X][i], index[SW_Y][j],
                                                             index[SW_Z][k]));
    for (int a = 0; a < 3; a++)
        free(index[a] - 1);
}

static bool should_gather(const sw_grid *grid, sw_box owned)
{
    double any_idle = sw_box_size(owned) == 0;
    sw_team_max(&any_idle, 1);
    return any_idle > 0 || sw_grid_cells(grid) < GATHER_CELLS;
}

void sw_multigrid_create(sw_multigrid *multigrid, const sw_block *block)
{
    sw_grid grid;
    sw_box part;
    double width = INFINITY;
    for (int a = 0; a < 3; a++) {
        grid.axis[a] = coarsen_axis(&block->grid->axis[a], 0); /* a copy */
        part.lo[a] = block->first[a];
        part.hi[a] = block->first[a] + block->n[a];
        if (block->ghosts[a])
            width = fmin(width, FIRST_WIDTH * sw_axis_least_width(&grid.axis[a]));
    }
    bool whole = sw_team_size() == 1;
    *multigrid = (sw_multigrid){.count = 1};
    sw_level_create(&multigrid->level[0], grid, part, block, whole);

    for (; multigrid->count < SW_MOST_LEVELS && !is_coarsest(&grid); multigrid->count++) {
        sw_level *fine = &multigrid->level[multigrid->count - 1], *coarse = fine + 1;
        sw_transfer *down = &multigrid->down[multigrid->count - 1];
        grid = coarsen(&fine->grid, &width);
        down->owned = owned_cells(fine, &grid);
        down->gathers = !whole && should_gather(&grid, down->owned);
        whole = whole || down->gathers;
        sw_level_create(coarse, grid, down->owned, block, whole);
        plan_transfer(down, fine, coarse, block->periodic);
    }
}

void sw_multigrid_destroy(sw_multigrid *multigrid)
{
    for (int l = 0; l < multigrid->count; l++) {
        sw_level_destroy(&multigrid->level[l]);
        free(multigrid->down[l].parent);
        free(multigrid->down[l].residual);
        for (int a = 0; a < 3; a++)
            free(multigrid->down[l].face_share[a]);
    }
    multigrid->count = 0;
}

static void clear(const sw_level *level, sw_real *array)
{
    memset(array, 0, 2 * (size_t)level->half * sizeof *array);
}

/* Gives every rank the values that each has computed for its own cells. */
static void gather(const sw_transfer *down, const sw_level *coarse, sw_real *array)
{
    if (!down->gathers)
        return;
    const sw_box all = sw_level_with_ghosts(coarse);
    sw_box owned = down->owned;
    for (int a = 0; a < 3; a++) /* the last cell's owner has the boundary face after it */
        owned.hi[a] += owned.hi[a] == coarse->n[a] && owned.hi[a] > owned.lo[a];
    for (int k = all.lo[SW_Z]; k < all.hi[SW_Z]; k++)
        for (int j = all.lo[SW_Y]; j < all.hi[SW_Y]; j++)
            for (int i = all.lo[SW_X]; i < all.hi[SW_X]; i++)
                if (!sw_box_holds(&owned, (int[]){i, j, k}))
                    array[sw_level_slot(coarse, sw_level_flat(coarse, i, j, k))] = 0;
    sw_team_sum_reals(array, 2 * (size_t)coarse->half);
}

/* A coarse face conducts as the fine faces in it do together, over its longer gap. */
static void restrict_conductance(const sw_transfer *down, const sw_level *fine, sw_level *coarse)
{
    const sw_box box = sw_level_with_ghosts(fine);
    const sw_real *share_x = down->face_share[SW_X] + 1;
    for (int a = 0; a < 3; a++)
        clear(coarse, coarse->conductance[a]);
    for (int k = 0; k < box.hi[SW_Z]; k++)
        for (int j = 0; j < box.hi[SW_Y]; j++) {
            const ptrdiff_t row = sw_level_flat(fine, 0, j, k);
            const sw_real share_y = down->face_share[SW_Y][j + 1];
            const sw_real share_z = down->face_share[SW_Z][k + 1];
            for (int i = 0; i < box.hi[SW_X]; i++) {
                const ptrdiff_t slot = sw_level_slot(fine, row + i), parent = down->parent[slot];
                coarse->conductance[SW_X][parent] += share_x[i] * fine->conductance[SW_X][slot];
                coarse->conductance[SW_Y][parent] += share_y * fine->conductance[SW_Y][slot];
                coarse->conductance[SW_Z][parent] += share_z * fine->conductance[SW_Z][slot];
            }
        }
    for (int a = 0; a < 3; a++)
        gather(down, coarse, coarse->conductance[a]);
}

void sw_multigrid_update(sw_multigrid *multigrid)
{
    for (int l = 0; l < multigrid->count; l++) {
        if (l > 0)
            restrict_conductance(&multigrid->down[l - 1], &multigrid->level[l - 1],
                                 &multigrid->level[l]);
        sw_level_factor(&multigrid->level[l]);
    }
}

/* The last sweep left no residual at the black cells, and the next will overwrite them, so only
 * the red cells pass between levels. */
static void restrict_residual(const sw_transfer *down, const sw_level *fine, sw_level *coarse)
{
    sw_level_red_residual(fine, down->residual);
    if (fine->split[SW_X] || fine->split[SW_Y]) /* a coarse cell may lie across two ranks */
        sw_level_exchange(fine, down->residual);
    clear(coarse, coarse->rhs);
    for (ptrdiff_t m = 0; m < fine->half; m++)
        coarse->rhs[down->parent[m]] += down->residual[m];
    gather(down, coarse, coarse->rhs);
}

static void add_correction(const sw_transfer *down, sw_level *fine, const sw_level *coarse)
{
    for (ptrdiff_t m = 0; m < fine->half; m++)
        fine->x[m] += coarse->x[down->parent[m]];
}

static void cycle_from(sw_multigrid *multigrid, int l)
{
    sw_level *level = &multigrid->level[l];
    const bool coarsest = l == multigrid->count - 1;
    const int sweeps = coarsest ? COARSEST_SWEEPS : SWEEPS;
    sw_level_relax_from_zero(level);
    for (int half_sweep = 1; half_sweep < 2 * sweeps; half_sweep++)
        sw_level_relax(level, half_sweep % 2);
    if (!coarsest) {
        restrict_residual(&multigrid->down[l], level, level + 1);
        cycle_from(multigrid, l + 1);
        add_correction(&multigrid->down[l], level, level + 1);
    }
    /* In reverse order, so that the cycle is symmetric. */
    for (int half_sweep = 2 * sweeps - 1; half_sweep >= 0; half_sweep--)
        sw_level_relax(level, half_sweep % 2);
}

void sw_multigrid_cycle(sw_multigrid *multigrid)
{
    cycle_from(multigrid, 0);
}
