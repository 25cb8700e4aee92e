/* Conjugate gradients on one level, whose rhs is the residual and whose x is the preconditioned
 * residual. This is the flexible form, which bears a preconditioner that is not symmetric, as ours
 * is round an odd periodic axis, or not even linear, as a thorough cycle is. */
#ifndef SW_PRESSURE_KRYLOV_H
#define SW_PRESSURE_KRYLOV_H

#include "pressure/level.h"

typedef struct {
    sw_real *solution, *direction, *product;
    double curvature; /* along the latest direction */
} sw_krylov;

void sw_krylov_create(sw_krylov *krylov, const sw_level *level);
void sw_krylov_destroy(sw_krylov *krylov);

/* Turns x into the next direction, and sets the operator's product with it. Returns how far to move
 * along it; that is not finite if nothing is left but rounding, or sums overflow. Collective. */
double sw_krylov_aim(sw_krylov *krylov, sw_level *level, bool is_first);

#endif
