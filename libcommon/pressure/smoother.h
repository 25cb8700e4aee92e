/* Red-black Gauss-Seidel sweeps on one level. */
#ifndef SW_PRESSURE_SMOOTHER_H
#define SW_PRESSURE_SMOOTHER_H

#include "pressure/level.h"

typedef enum {
    SW_RELAX_RED,
    SW_RELAX_BLACK,
    SW_RELAX_RED_FROM_ZERO, /* as if x were zero */
    SW_FIND_RED_RESIDUAL    /* rhs - A x, into the level's `residual` */
} sw_pass;

/* Makes the passes in turn, and leaves the ghosts of x current. Collective. */
void sw_smooth(sw_level *level, const sw_pass *passes, int count);

#endif
