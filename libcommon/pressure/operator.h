/* The Poisson operator on a level: (A x) at a cell is the sum over its faces of
 * conductance * (x - x at the neighbour). */
#ifndef SW_PRESSURE_OPERATOR_H
#define SW_PRESSURE_OPERATOR_H

#include "pressure/level.h"

/* Readies the level after its conductances have changed. */
void sw_level_factor(sw_level *level);

/* Sets product = A x, and returns this rank's part of x . product. */
double sw_level_apply(const sw_level *level, const sw_real *x, sw_real *product);

#endif
