#include "flow/totals.h"

#include "grid/team.h"

double sw_liquid_volume(const sw_surface *surface)
{
    const sw_block *block = surface->block;
    double volume = 0;
    SW_FOR_ROWS (row, block, block->cells) {
        double length = 0;
        for (int i = 0; i < row.n; i++)
            length += surface->fraction[row.at + i] * surface->cut->volume[row.at + i] *
                      sw_block_width(block, SW_X, i);
        volume += length * sw_block_width(block, SW_Y, row.j) * sw_block_width(block, SW_Z, row.k);
    }
    sw_team_sum(&volume, 1);
    return volume;
}

double sw_largest_speed(const sw_flow *flow)
{
    const sw_block *block = &flow->block;
    sw_real largest = 0;
    SW_FOR_AXES (a, block)
        SW_FOR_CELLS (cell, block, sw_box_stretch(block->cells, a, 0, 1))
            largest = sw_max(largest, sw_abs(flow->velocity[a][cell.at]));
    double result = largest;
    sw_team_max(&result, 1);
    return result;
}
