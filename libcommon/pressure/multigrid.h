/* The multigrid V-cycle that preconditions the pressure solve.
 *
 * Levels are coarsened by size: two neighbouring intervals of an axis merge only if together they
 * are under the level's width, which doubles each time. Flat cells therefore merge along their thin
 * axis first, and any cell count works. The levels do not depend on the number of ranks. */
#ifndef SW_PRESSURE_MULTIGRID_H
#define SW_PRESSURE_MULTIGRID_H

#include "pressure/level.h"

enum { SW_MOST_LEVELS = 64 };

/* From one level to the next coarser. */
typedef struct {
    int *parent; /* for each red slot, the slot of the coarse cell that holds it */
    /* Along each axis, for the owned cells and one more: */
    int *first_child[3];
    sw_real *face_share[3]; /* what the fine faces in its low face add to it */
    bool owns_last_face[3];
    sw_real *fine_line, *coarse_line;
    bool straddles; /* some coarse cell lies across two ranks */
    bool gathers;   /* the coarse level is the first that every rank holds whole */
    sw_box owned;   /* the coarse cells that this rank computes: those whose first child it has */
} sw_transfer;

typedef struct {
    int count;
    sw_level level[SW_MOST_LEVELS];
    sw_transfer down[SW_MOST_LEVELS];
} sw_multigrid;

void sw_multigrid_create(sw_multigrid *multigrid, const sw_block *block);
void sw_multigrid_destroy(sw_multigrid *multigrid);

/* Rebuilds every level's operator from the finest level's conductances. */
void sw_multigrid_update(sw_multigrid *multigrid);

/* Approximates the finest level's x, ghosts included, from its rhs. */
void sw_multigrid_cycle(sw_multigrid *multigrid);

#endif
