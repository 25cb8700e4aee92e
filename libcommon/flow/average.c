#include "flow/average.h"

#include "flow/terms.h"
#include "surface/elevation.h"

static sw_box columns(const sw_block *block)
{
    return sw_box_slice(block->cells, SW_Z, 0, 1);
}

void sw_average_create(sw_average *average, sw_flow *flow)
{
    const size_t size = (size_t)sw_at(&flow->block, 0, 0, 1);
    *average = (sw_average){.mean = sw_own(flow, sw_array_create(size)),
                            .weight = sw_own(flow, sw_array_create(size))};
    for (int a = 0; a < 3 && flow->cut.has_hull && flow->physics.stream > 0; a++)
        average->velocity[a] = sw_add_field(flow);
    sw_average_restart(average, &flow->block, NAN);
}

void sw_average_restart(sw_average *average, const sw_block *block, double from)
{
    average->from = from;
    average->velocity_time = 0;
    SW_FOR_CELLS (cell, block, columns(block)) {
        average->mean[cell.at] = NAN;
        average->weight[cell.at] = 0;
    }
}

static void add_velocity(sw_average *average, const sw_flow *flow, double duration)
{
    const sw_real kept = (sw_real)(average->velocity_time / (average->velocity_time + duration));
    average->velocity_time += duration;
    SW_FOR_AXES (a, &flow->block) {
        const sw_real *u = flow->velocity[a];
        sw_real *mean = average->velocity[a];
        SW_VECTORISE
        for (size_t p = 0; p < flow->block.size; p++)
            mean[p] = u[p] + kept * (mean[p] - u[p]);
    }
}

void sw_average_add(sw_average *average, const sw_flow *flow)
{
    const sw_block *block = &flow->block;
    if (!(flow->time > average->from))
        return;
    const bool level_set = sw_uses_level_set(&flow->methods);
    const double duration = fmin(flow->previous_dt, flow->time - average->from);
    if (flow->time - flow->previous_dt < average->from + 1e-9 * flow->previous_dt)
        average->velocity_time = 0;
    if (average->velocity[SW_X])
        add_velocity(average, flow, duration);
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

bool sw_average_check_absent(const sw_case *file, const char *otherwise)
{
    double time = 0, from = INFINITY, lid = 0;
    return sw_case_time(file, &time) && sw_case_number(file, "average_from", &from) &&
           sw_case_number(file, "lid", &lid) &&
           (time <= from || lid == 1 ||
            sw_case_lacks(file, "mean_elevation",
                          otherwise ? otherwise : "remove the attribute average_from too"));
}

void sw_average_damp(sw_average *average, sw_flow *flow, double width, double rate)
{
    const double dt = flow->previous_dt;
    const sw_real kept = average->velocity_time > 0 ? (sw_real)exp(-dt / width) : 0;
    const sw_real spared = (sw_real)exp(-rate * dt);
    average->velocity_time = width;
    SW_FOR_AXES (a, &flow->block) {
        sw_real *u = flow->velocity[a], *mean = average->velocity[a];
        SW_VECTORISE
        for (size_t p = 0; p < flow->block.size; p++) {
            const sw_real departure = kept * (u[p] - mean[p]);
            mean[p] = u[p] - departure;
            u[p] -= (1 - spared) * departure;
        }
    }
}
