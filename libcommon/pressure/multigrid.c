#include "pressure/multigrid.h"

#include "base/memory.h"
#include "grid/team.h"
#include "pressure/exchange.h"
#include "pressure/operator.h"
#include "pressure/smoother.h"

/* The first coarse level's width, in finest cells: two of them, and room for slight stretching. */
static const double FIRST_WIDTH = 2.2;

/* A level must shed this share of the cells to be worth its sweeps. It is under the third that
 * the last merge of an axis, from three cells to two, can shed. */
static const double LEAST_SHED = 0.2;

/* Below this size a level's sweeps cost less than their messages, so each rank does all of it.
 * Chosen by trial. */
static const double GATHER_CELLS = 6000;

/* The coarsest level has eight cells at most, and more sweeps stand in for a level below it. */
enum { COARSEST_REPEATS = 2 };

/* A K-cycle iterates on a level up to this often, so long as all the visits to it stay within a
 * count, and within a share of the finest level's work. Chosen by trial, like the next two. */
enum { MOST_REPEATS = 3, MOST_VISITS = 18 };
static const double MOST_WORK = 0.8;

/* A smaller level is all but solved by one cycle, and further steps would chase its rounding. */
static const double LEAST_ITERATED_CELLS = 300;

/* A sound step length is near one. In a closed domain a far longer one is rounding, along a
 * constant. */
static const sw_real MOST_LENGTH = 10;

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

static bool should_gather(const sw_grid *grid, sw_box owned)
{
    double any_idle = sw_box_size(owned) == 0;
    sw_team_max(&any_idle, 1);
    return any_idle > 0 || sw_grid_cells(grid) < GATHER_CELLS;
}

static void plan_repeats(sw_multigrid *multigrid)
{
    const double finest = sw_grid_cells(&multigrid->level[0].grid);
    for (int l = 1, visits = 1; l < multigrid->count; l++) {
        const double cells = sw_grid_cells(&multigrid->level[l].grid);
        const int affordable = (int)fmin(MOST_VISITS, MOST_WORK * finest / cells) / visits;
        multigrid->repeats[l] =
            cells < LEAST_ITERATED_CELLS ? 1 : sw_imax(1, sw_imin(affordable, MOST_REPEATS));
        visits *= multigrid->repeats[l];
        if (multigrid->repeats[l] > 1)
            sw_krylov_create(&multigrid->krylov[l], &multigrid->level[l]);
    }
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
    sw_level_plan_exchange(&multigrid->level[0]);

    for (; multigrid->count < SW_MOST_LEVELS && !is_coarsest(&grid); multigrid->count++) {
        sw_level *fine = &multigrid->level[multigrid->count - 1], *coarse = fine + 1;
        grid = coarsen(&fine->grid, &width);
        const sw_box owned = sw_owned_cells(fine, &grid);
        const bool gathers = !whole && should_gather(&grid, owned);
        whole = whole || gathers;
        sw_level_create(coarse, grid, owned, block, whole);
        sw_level_plan_exchange(coarse);
        sw_transfer_create(&multigrid->down[multigrid->count - 1], fine, coarse, block->periodic,
                           gathers);
    }
    plan_repeats(multigrid);
}

void sw_multigrid_destroy(sw_multigrid *multigrid)
{
    for (int l = 0; l < multigrid->count; l++) {
        sw_level_end_exchange(&multigrid->level[l]);
        sw_level_destroy(&multigrid->level[l]);
        sw_krylov_destroy(&multigrid->krylov[l]);
        sw_transfer_destroy(&multigrid->down[l]);
    }
    multigrid->count = 0;
}

void sw_multigrid_update(sw_multigrid *multigrid)
{
    for (int l = 0; l < multigrid->count; l++) {
        sw_level *level = &multigrid->level[l];
        for (int a = 0; a < 3 && l > 0; a++)
            if (level->ghosts[a])
                sw_restrict_conductance(&multigrid->down[l - 1], level - 1, level, a);
        sw_level_factor(level);
    }
}

static void cycle_from(sw_multigrid *multigrid, int l, bool is_thorough);

/* Leaves the solution in x, ghosts included. */
static void iterate_on(sw_multigrid *multigrid, int l)
{
    sw_level *level = &multigrid->level[l];
    sw_krylov *krylov = &multigrid->krylov[l];
    const ptrdiff_t slots = 2 * level->half;
    sw_real *solution = krylov->solution, *residual = level->rhs;
    for (ptrdiff_t m = 0; m < slots; m++) {
        solution[m] = 0;
        residual[m] = level->per_diagonal[m] > 0 ? residual[m] : 0; /* ghosts must not be summed */
    }
    for (int repeat = 0; repeat < multigrid->repeats[l]; repeat++) {
        cycle_from(multigrid, l, true);
        const sw_real length = (sw_real)sw_krylov_aim(krylov, level, repeat == 0);
        if (!(length > 0 && length < MOST_LENGTH))
            break;
        const sw_real *direction = krylov->direction, *product = krylov->product;
        SW_VECTORISE
        for (ptrdiff_t m = 0; m < slots; m++) {
            solution[m] += length * direction[m];
            residual[m] -= length * product[m];
        }
    }
    krylov->solution = level->x;
    level->x = solution;
}

static void cycle_from(sw_multigrid *multigrid, int l, bool is_thorough)
{
    sw_level *level = &multigrid->level[l];
    sw_smooth_down(level);
    if (l + 1 < multigrid->count) {
        sw_restrict_residual(&multigrid->down[l], level, level + 1);
        if (is_thorough && multigrid->repeats[l + 1] > 1)
            iterate_on(multigrid, l + 1);
        else
            cycle_from(multigrid, l + 1, is_thorough);
        sw_add_correction(&multigrid->down[l], level, level + 1);
    } else {
        for (int repeat = 0; repeat < COARSEST_REPEATS; repeat++)
            sw_smooth_up(level);
    }
    sw_smooth_up(level);
}

void sw_multigrid_cycle(sw_multigrid *multigrid, bool is_thorough)
{
    cycle_from(multigrid, 0, is_thorough);
}
