#include "pressure/smoother.h"

#include <string.h>

#include "grid/team.h"
#include "pressure/exchange.h"
#include "pressure/stencil.h"

/* A level with fewer cells stays in a core's own cache from one pass to the next. */
enum { LEAST_PIPELINED_CELLS = 20000 };

/* Going this far past the Gauss-Seidel value smooths best in 3-D (Yavneh 1996), and saves a fifth
 * of the iterations. */
static const sw_real OVER_RELAXATION = 1.2F;

typedef enum {
    ALONE,      /* the Gauss-Seidel value, if the other colour is zero */
    OVER_FIRST, /* over-relaxed, from zero */
    OVER,
    EXACT,   /* the Gauss-Seidel value */
    RESIDUAL /* no change to x */
} action;

typedef struct {
    int colour;
    action action;
} pass_plan;

/* Three sweeps each way. With two, a ship's solve takes half as many iterations again. */
static const pass_plan DOWN[] = {{SW_RED, ALONE},   {SW_BLACK, OVER_FIRST}, {SW_RED, OVER},
                                 {SW_BLACK, OVER},  {SW_RED, OVER},         {SW_BLACK, EXACT},
                                 {SW_RED, RESIDUAL}};
static const pass_plan UP[] = {{SW_BLACK, EXACT}, {SW_RED, OVER},   {SW_BLACK, OVER},
                               {SW_RED, OVER},    {SW_BLACK, OVER}, {SW_RED, EXACT}};

/* A pass from the first cell of one row to the last cell of another. Each row is its j and k. */
static void pass_over(sw_level *level, pass_plan pass, const int first[2], const int last[2])
{
    const int colour = pass.colour;
    const ptrdiff_t begin = (sw_level_flat(level, 0, first[0], first[1]) + 1 - colour) / 2;
    const ptrdiff_t end = (sw_level_flat(level, level->n[SW_X], last[0], last[1]) + 1 - colour) / 2;
    const sw_stencil s = sw_stencil_of(level, colour);
    const sw_real *rhs = level->rhs + s.self, *per_diagonal = level->per_diagonal + s.self;
    sw_real *x = level->x, *residual = level->residual;
    if (pass.action == ALONE) {
        SW_VECTORISE
        for (ptrdiff_t m = begin; m < end; m++)
            x[m] = rhs[m] * per_diagonal[m];
    } else if (pass.action == RESIDUAL) {
        SW_VECTORISE
        for (ptrdiff_t m = begin; m < end; m++) {
            const sw_real left = rhs[m] - sw_outflow(&s, x, m);
            residual[m] = per_diagonal[m] > 0 ? left : 0;
        }
    } else {
        const sw_real weight = pass.action == EXACT ? 1 : OVER_RELAXATION;
        const sw_real keep = pass.action == OVER ? 1 - weight : 0;
        SW_VECTORISE
        for (ptrdiff_t m = begin; m < end; m++)
            x[m + s.self] = keep * x[m + s.self] +
                            weight * per_diagonal[m] * (rhs[m] + sw_neighbour_sum(&s, x, m));
    }
}

static void pass_over_rows(sw_level *level, pass_plan pass, int k, int first_j, int end_j)
{
    if (first_j < end_j)
        pass_over(level, pass, (int[]){first_j, k}, (int[]){end_j - 1, k});
}

static void share_result(sw_level *level, pass_plan pass)
{
    if (pass.action != RESIDUAL)
        sw_level_exchange(level, level->x, pass.colour);
}

/* All the passes climb the level together, each a plane behind the last, so its arrays come from
 * memory only once. Beside a neighbour in y, pass h leaves h rows, which depend on that neighbour's
 * earlier passes; they follow with the exchanges. The result is that of one pass after another. */
static void smooth_in_pipeline(sw_level *level, const pass_plan *passes, int count)
{
    const int ny = level->n[SW_Y], nz = level->n[SW_Z];
    const int low = level->neighbour[SW_Y][0] != SW_NO_RANK;
    const int high = level->neighbour[SW_Y][1] != SW_NO_RANK;
    for (int front = 0; front < nz + count - 1; front++)
        for (int h = sw_imax(front - nz + 1, 0); h < count && h <= front; h++)
            pass_over_rows(level, passes[h], front - h, low * h, ny - high * h);
    for (int h = 0; h < count; h++) {
        for (int k = 0; k < nz; k++) {
            pass_over_rows(level, passes[h], k, 0, low * h);
            pass_over_rows(level, passes[h], k, ny - high * h, ny);
        }
        share_result(level, passes[h]);
    }
}

static bool has_neighbour(const sw_level *level, int axis)
{
    return level->neighbour[axis][0] != SW_NO_RANK || level->neighbour[axis][1] != SW_NO_RANK;
}

static void smooth(sw_level *level, const pass_plan *passes, int count)
{
    const int *n = level->n;
    if ((double)n[SW_X] * n[SW_Y] * n[SW_Z] >= LEAST_PIPELINED_CELLS &&
        !has_neighbour(level, SW_X) && !has_neighbour(level, SW_Z) &&
        (!has_neighbour(level, SW_Y) || n[SW_Y] >= 2 * count)) {
        smooth_in_pipeline(level, passes, count);
        return;
    }
    for (int h = 0; h < count; h++) {
        pass_over(level, passes[h], (int[]){0, 0}, (int[]){n[SW_Y] - 1, n[SW_Z] - 1});
        share_result(level, passes[h]);
    }
}

void sw_smooth_down(sw_level *level)
{
    if (level->colours_clash) /* then the first black pass sees black cells too */
        memset(level->x + level->half, 0, (size_t)level->half * sizeof *level->x);
    smooth(level, DOWN, SW_COUNT(DOWN));
}

void sw_smooth_up(sw_level *level)
{
    smooth(level, UP, SW_COUNT(UP));
}
