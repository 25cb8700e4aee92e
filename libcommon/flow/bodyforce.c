#include "flow/bodyforce.h"

#include "base/memory.h"
#include "cut/shares.h"

static void list_held_cells(sw_flow *flow)
{
    SW_FOR_ROWS (row, &flow->block, flow->block.cells)
        for (int i = 0; i < row.n; i++) {
            double psi[8];
            const sw_cell cell = {row.at + i, {i, row.j, row.k}};
            if (sw_cut_corners(&flow->cut, cell.at, psi) < 8)
                SW_APPEND(&flow->held,
                          ((sw_braked_face){cell, (sw_real)(1 - sw_cell_fraction(psi))}));
        }
}

void sw_plan_body_force(sw_flow *flow)
{
    if (flow->methods.body.index != SW_BODY_FORCE)
        return;
    const sw_block *block = &flow->block;
    const sw_real *psi = flow->cut.distance;
    const sw_axis *across = &block->grid->axis[block->ghosts[SW_Y] ? SW_Y : SW_Z];
    const double width = flow->methods.body_width * sw_axis_least_width(across);
    SW_FOR_AXES (a, block)
        SW_FOR_ROWS (row, block, flow->free_faces[a])
            for (int i = 0; i < row.n; i++) {
                const sw_cell cell = {row.at + i, {row.i + i, row.j, row.k}};
                const double depth = -(psi[cell.at] + psi[cell.at - block->stride[a]]) / 2;
                if (depth > 0)
                    SW_APPEND(&flow->braked[a],
                              ((sw_braked_face){
                                  cell, (sw_real)(1 - exp(-depth * depth / (width * width)))}));
            }
    list_held_cells(flow);
}

double sw_body_force_rate(const sw_flow *flow, double time)
{
    return flow->methods.body_friction * (1 - exp(-time / flow->methods.body_adjustment_time));
}

void sw_apply_body_force(sw_flow *flow, double dt)
{
    const double braking = dt * sw_body_force_rate(flow, flow->time + dt);
    SW_FOR_AXES (a, &flow->block)
        for (const sw_braked_face *f = flow->braked[a].items;
             f < flow->braked[a].items + flow->braked[a].count; f++)
            flow->velocity[a][f->cell.at] /= (sw_real)(1 + braking * f->strength);
}
