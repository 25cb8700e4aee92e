#include "body/added_mass.h"

#include <string.h>

#include "flow/project.h"
#include "grid/team.h"

/* Of the residual. The error in a mass goes as the square of that in the flow. */
static const double REDUCTION = 0.05;

static sw_real *inflow_of(const sw_body *body, sw_flow *flow, int mode, sw_row row)
{
    double rate[SW_MODES] = {0};
    rate[mode] = 1;
    const sw_rigid_motion motion = sw_body_motion(body, rate);
    memset(flow->line, 0, (size_t)row.n * sizeof *flow->line);
    sw_add_wall_inflow(&flow->cut, &motion, row, flow->line);
    return flow->line;
}

static void measure(sw_body *body, sw_flow *flow, int mode)
{
    const sw_block *block = &flow->block;
    double *added = body->state.added_mass[mode];
    sw_real *impulse = flow->work[0];
    SW_FOR_ROWS (row, block, block->cells)
        sw_poisson_set_source(&flow->poisson, row, inflow_of(body, flow, mode, row));
    sw_poisson_reduce(&flow->poisson, REDUCTION, sw_pressure_floats(flow));

    memset(added, 0, SW_MODES * sizeof *added);
    SW_FOR_ROWS (row, block, sw_box_slice(flow->cut.near, SW_X, 0, block->n[SW_X])) {
        sw_poisson_get_solution(&flow->poisson, row, impulse);
        for (int other = 0; other < SW_MODES; other++) {
            const sw_real *inflow = inflow_of(body, flow, other, row);
            for (int i = 0; i < row.n; i++)
                added[other] += (sw_grid_is_half(block->grid) ? 2.0 : 1.0) * impulse[i] * inflow[i];
        }
    }
    sw_team_sum(added, SW_MODES);
}

void sw_measure_added_mass(sw_body *body, sw_flow *flow)
{
    for (int mode = 0; mode < SW_MODES; mode++)
        if (sw_is_free_in(&body->numbers, mode))
            measure(body, flow, mode);
}
