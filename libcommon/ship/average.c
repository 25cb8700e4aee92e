#include "ship/average.h"

#include "base/memory.h"
#include "surface/elevation.h"

static sw_box columns(const sw_block *block)
{
    return sw_box_slice(block->cells, SW_Z, 0, 1);
}

void sw_average_create(sw_average *average, const sw_block *block)
{
    const ptrdiff_t size = sw_at(block, 0, 0, 1);
    *average = (sw_average){NAN, SW_NEW(sw_real, size), SW_NEW(sw_real, size)};
}

void sw_average_destroy(sw_average *average)
{
    free(average->mean);
    free(average->weight);
    *average = (sw_average){0};
}

void sw_average_restart(sw_average *average, const sw_block *block, double from)
{
    average->from = from;
    SW_FOR_ROWS (row, block, columns(block))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            average->mean[p] = NAN;
            average->weight[p] = 0;
        }
}

void sw_average_add(sw_average *average, const sw_flow *flow)
{
    const sw_block *block = &flow->block;
    if (!(flow->time > average->from))
        return;
    const bool level_set = sw_uses_level_set(&flow->methods);
    const double duration = fmin(flow->previous_dt, flow->time - average->from);
    SW_FOR_ROWS (row, block, columns(block))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const double height = (level_set ? sw_column_crossing : sw_column_elevation)(
                &block->grid->axis[SW_Z],
                (level_set ? flow->surface.phi : flow->surface.fraction) + p, flow->cut.volume + p,
                block->stride[SW_Z]);
            if (isnan(height))
                continue;
            const double weight = average->weight[p] + duration;
            const double mean = average->weight[p] > 0 ? average->mean[p] : 0;
            average->mean[p] = (sw_real)(mean + (height - mean) * duration / weight);
            average->weight[p] = (sw_real)weight;
        }
}
