#include "flow/inertia.h"

/* A cell between two with liquid takes on this share of the lesser F. Being under one, it leaves
 * alone any surface that the grid resolves. Chosen by trial. */
static const sw_real NEIGHBOUR_SHARE = 0.25F;

void sw_find_effective_fraction(sw_flow *flow)
{
    if (!flow->effective_fraction)
        return;
    const sw_block *block = &flow->block;
    const ptrdiff_t sy = block->stride[SW_Y], sz = block->stride[SW_Z];
    const sw_real *f = flow->surface.fraction;
    sw_real *effective = flow->effective_fraction;
    SW_FOR_ROWS (row, block, sw_in_vectors(sw_block_grown(block, 1))) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real across =
                sw_max(sw_min(f[p - sy], f[p + sy]), sw_min(f[p - sz], f[p + sz]));
            effective[p] =
                sw_max(f[p], NEIGHBOUR_SHARE * sw_max(across, sw_min(f[p - 1], f[p + 1])));
        }
    }
}
