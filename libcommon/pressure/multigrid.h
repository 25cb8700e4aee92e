/* The multigrid V-cycle that preconditions the pressure solve.
 *
 * Levels are coarsened by size: two neighbouring intervals of an axis merge only if together they
 * are under the level's width, which doubles each time. Flat cells therefore merge along their thin
 * axis first, and any cell count works. The levels do not depend on the number of ranks. */
#ifndef SW_PRESSURE_MULTIGRID_H
#define SW_PRESSURE_MULTIGRID_H

#include "pressure/krylov.h"
#include "pressure/transfer.h"

enum { SW_MOST_LEVELS = 64 };

typedef struct {
    int count;
    sw_level level[SW_MOST_LEVELS];
    sw_transfer down[SW_MOST_LEVELS];
    /* For a thorough cycle: how many times each visit to the level above iterates on this one. */
    int repeats[SW_MOST_LEVELS];
    sw_krylov krylov[SW_MOST_LEVELS];
} sw_multigrid;

void sw_multigrid_create(sw_multigrid *multigrid, const sw_block *block);
void sw_multigrid_destroy(sw_multigrid *multigrid);

/* Rebuilds every level's operator from the finest level's conductances. */
void sw_multigrid_update(sw_multigrid *multigrid);

/* Approximates the finest level's x, ghosts included, from its rhs.
 *
 * Each coarsening blurs the films of liquid that shut bubbles in, and in a V-cycle those errors
 * compound. A thorough cycle stops that, for two or three times the work: it solves the first
 * coarse levels by conjugate gradients of their own (the K-cycle of Notay and Vassilevski 2008). */
void sw_multigrid_cycle(sw_multigrid *multigrid, bool is_thorough);

#endif
