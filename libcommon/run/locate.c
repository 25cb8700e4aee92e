#include "run/locate.h"

#include "grid/team.h"

static sw_extreme largest_here(const sw_block *block, const sw_real *const *fields, int count)
{
    sw_magnitude largest = -1;
    int index[3] = {0};
    for (int f = 0; f < count; f++)
        SW_FOR_ROWS (row, block, block->cells)
            for (int i = 0; i < row.n; i++)
                if (sw_larger(largest, fields[f][row.at + i]) > largest) {
                    largest = sw_larger(largest, fields[f][row.at + i]);
                    index[SW_X] = i;
                    index[SW_Y] = row.j;
                    index[SW_Z] = row.k;
                }
    return (sw_extreme){sw_magnitude_value(largest), sw_block_point(block, index)};
}

sw_extreme sw_locate_largest(const sw_block *block, const sw_real *const *fields, int count)
{
    sw_extreme worst = largest_here(block, fields, count);
    const double own = worst.size;
    sw_team_max(&worst.size, 1);
    double finder = own == worst.size ? sw_team_rank() : -1;
    sw_team_max(&finder, 1);
    if (finder != sw_team_rank())
        worst.place = (sw_vector){{0}};
    sw_team_sum(worst.place.e, 3);
    return worst;
}

sw_extreme sw_locate_fastest(const sw_flow *flow)
{
    return sw_locate_largest(&flow->block, (const sw_real *const *)flow->velocity, 3);
}

sw_extreme sw_locate_residual(sw_flow *flow)
{
    sw_real *residual = flow->work[0];
    SW_FOR_ROWS (row, &flow->block, flow->block.cells) {
        sw_poisson_get_residual(&flow->poisson, row, residual + row.at);
        for (int i = 0; i < row.n; i++)
            residual[row.at + i] /=
                (sw_real)sw_block_volume(&flow->block, (int[]){i, row.j, row.k});
    }
    return sw_locate_largest(&flow->block, (const sw_real *[]){residual}, 1);
}
