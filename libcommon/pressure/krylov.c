#include "pressure/krylov.h"

#include "grid/team.h"
#include "pressure/operator.h"

void sw_krylov_create(sw_krylov *krylov, const sw_level *level)
{
    *krylov = (sw_krylov){sw_level_array(level), sw_level_array(level), sw_level_array(level), 0};
}

void sw_krylov_destroy(sw_krylov *krylov)
{
    sw_array_destroy(krylov->solution);
    sw_array_destroy(krylov->direction);
    sw_array_destroy(krylov->product);
    *krylov = (sw_krylov){0};
}

/* Sums over the ranks, unless every rank holds the whole level. */
static void sum_over_level(const sw_level *level, double *sums, int count)
{
    if (level->split[SW_X] || level->split[SW_Y])
        sw_team_sum(sums, count);
}

/* The first direction is the preconditioned residual itself, so the two arrays change places.
 * Returns its product with the residual. */
static double set_out(sw_krylov *krylov, sw_level *level)
{
    sw_real *guess = level->x;
    const sw_real *residual = level->rhs;
    level->x = krylov->direction;
    krylov->direction = guess;
    double along_residual = 0;
    SW_VECTORISE_WITH(reduction(+ : along_residual))
    for (ptrdiff_t m = 0; m < 2 * level->half; m++)
        along_residual += guess[m] * residual[m];
    double sum = along_residual;
    sum_over_level(level, &sum, 1);
    return sum;
}

/* The same for a direction conjugate to the last one. */
static double turn(sw_krylov *krylov, const sw_level *level)
{
    const sw_real *guess = level->x, *residual = level->rhs, *product = krylov->product;
    double along_residual = 0, along_product = 0;
    SW_VECTORISE_WITH(reduction(+ : along_residual, along_product))
    for (ptrdiff_t m = 0; m < 2 * level->half; m++) {
        along_residual += guess[m] * residual[m];
        along_product += guess[m] * product[m];
    }
    double sums[2] = {along_residual, along_product};
    sum_over_level(level, sums, 2);

    const sw_real keep = (sw_real)(-sums[1] / krylov->curvature);
    sw_real *direction = krylov->direction;
    SW_VECTORISE
    for (ptrdiff_t m = 0; m < 2 * level->half; m++)
        direction[m] = guess[m] + keep * direction[m];
    return sums[0];
}

double sw_krylov_aim(sw_krylov *krylov, sw_level *level, bool is_first)
{
    const double descent = is_first ? set_out(krylov, level) : turn(krylov, level);
    krylov->curvature = sw_level_apply(level, krylov->direction, krylov->product);
    sum_over_level(level, &krylov->curvature, 1);
    return descent / krylov->curvature;
}
