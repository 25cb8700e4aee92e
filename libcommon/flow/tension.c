#include "flow/tension.h"

#include "surface/curvature.h"
#include "surface/derivatives.h"

static double level_set_jump(const sw_flow *flow, const sw_cell *cell)
{
    const sw_physics *physics = &flow->physics;
    const sw_vector slope = sw_gradient(&flow->block, flow->surface.phi, cell);
    /* Where phi is far from a distance, as on a ridge, plain gravity is the safer guess. */
    const double rise =
        -flow->surface.phi[cell->at] * slope.e[SW_Z] / fmax(sw_dot(slope, slope), 0.5);
    return sw_gravity(physics) * (1 - physics->density_ratio) * rise +
           (isinf(physics->weber) ? 0
                                  : sw_level_set_curvature(&flow->surface, cell) / physics->weber);
}

/* A full or empty cell needs a curvature only if it faces its opposite. */
static bool coupled_method_needs(const sw_flow *flow, ptrdiff_t p)
{
    const sw_real *fraction = flow->surface.fraction + p;
    return sw_is_mixed(*fraction) ||
           sw_faces_opposite(fraction, flow->block.stride[SW_Y], flow->block.stride[SW_Z]);
}

void sw_find_jump(sw_flow *flow)
{
    if (!flow->jump)
        return;
    const sw_block *block = &flow->block;
    const sw_real *fraction = flow->surface.fraction;
    const ptrdiff_t sy = block->stride[SW_Y], sz = block->stride[SW_Z];
    const bool level_set = sw_uses_level_set(&flow->methods);
    sw_real *jump = flow->jump;
    SW_FOR_ROWS (row, block, block->cells) {
        int left = 0; /* cells with a gradient of F on any face, which are marked first */
        SW_VECTORISE_WITH(reduction(+ : left))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real own = fraction[p];
            const int differs = (fraction[p - 1] != own) | (fraction[p + 1] != own) |
                                (fraction[p - sy] != own) | (fraction[p + sy] != own) |
                                (fraction[p - sz] != own) | (fraction[p + sz] != own);
            jump[p] = (sw_real)differs;
            left += differs;
        }
        for (int i = 0; left > 0; i++) {
            const sw_cell cell = {row.at + i, {i, row.j, row.k}};
            if (jump[cell.at] == 0)
                continue;
            left--;
            jump[cell.at] =
                (sw_real)(flow->cut.volume[cell.at] == 0 ? 0
                          : level_set                    ? level_set_jump(flow, &cell)
                          : coupled_method_needs(flow, cell.at)
                              ? sw_height_curvature(&flow->surface, &cell) / flow->physics.weber
                              : 0);
        }
    }
    sw_halo_fill(block, jump, &SW_MIRROR, 1);
}
