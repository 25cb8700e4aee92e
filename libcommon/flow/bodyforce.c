#include "flow/bodyforce.h"

#include "base/memory.h"

void sw_plan_body_force(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    const sw_real *psi = flow->cut.distance;
    const sw_axis *across = &block->grid->axis[block->ghosts[SW_Y] ? SW_Y : SW_Z];
    const double width = flow->methods.body_width * sw_axis_least_width(across);
    SW_FOR_AXES (a, block) {
        flow->braked[a].count = 0;
        SW_FOR_ROWS (row, block, flow->free_faces[a])
            for (ptrdiff_t p = row.at;
                 p < row.at + row.n && flow->methods.body.index == SW_BODY_FORCE; p++) {
                const double depth = -(psi[p] + psi[p - block->stride[a]]) / 2;
                if (depth > 0)
                    SW_APPEND(&flow->braked[a],
                              ((sw_braked_face){
                                  p, (sw_real)(1 - exp(-depth * depth / (width * width)))}));
            }
    }
}

void sw_apply_body_force(sw_flow *flow, double dt)
{
    const sw_methods *methods = &flow->methods;
    const double adjustment = 1 - exp(-(flow->time + dt) / methods->body_adjustment_time);
    SW_FOR_AXES (a, &flow->block)
        for (const sw_braked_face *f = flow->braked[a].items;
             f < flow->braked[a].items + flow->braked[a].count; f++)
            flow->velocity[a][f->at] /=
                (sw_real)(1 + dt * methods->body_friction * adjustment * f->strength);
}
