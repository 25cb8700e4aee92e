/* What passes between one multigrid level and the next coarser. All but the first call are
 * collective. */
#ifndef SW_PRESSURE_TRANSFER_H
#define SW_PRESSURE_TRANSFER_H

#include "pressure/level.h"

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

sw_box sw_owned_cells(const sw_level *fine, const sw_grid *coarse);

void sw_transfer_create(sw_transfer *down, const sw_level *fine, const sw_level *coarse,
                        const bool periodic[3], bool gathers);
void sw_transfer_destroy(sw_transfer *down);

void sw_restrict_conductance(const sw_transfer *down, const sw_level *fine, sw_level *coarse,
                             int axis);

/* The fine residual becomes the coarse rhs, and the coarse x corrects the fine. */
void sw_restrict_residual(const sw_transfer *down, const sw_level *fine, sw_level *coarse);
void sw_add_correction(const sw_transfer *down, sw_level *fine, const sw_level *coarse);

#endif
