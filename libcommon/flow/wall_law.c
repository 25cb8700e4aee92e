#include "flow/wall_law.h"

#include "layer/eddies.h"
#include "layer/friction.h"
#include "layer/integral.h"

static sw_layer_fluid fluid_of(const sw_flow *flow)
{
    return (sw_layer_fluid){flow->carrier,
                            flow->surface.fraction,
                            flow->pressure,
                            sw_min((sw_real)flow->physics.density_ratio, 1),
                            1 / flow->physics.reynolds,
                            sw_stream_at(&flow->physics, flow->time)};
}

static void note_leaks(sw_flow *flow)
{
    SW_FOR_AXES (a, &flow->block) {
        const sw_edges edges = sw_mirror_edges(a);
        sw_layer_clear(&flow->layer, flow->work[a]);
        for (const sw_wall_face *face = flow->wall_faces[a].items;
             face < sw_wall_faces_end(&flow->wall_faces[a]); face++)
            flow->work[a][face->cell.at] = (sw_real)face->force;
        sw_halo_fill_axis(&flow->block, flow->work[a], &edges, 1, a);
    }
    sw_note_leaks(&flow->layer, flow->work);
}

void sw_apply_wall_law(sw_flow *flow, double dt)
{
    if (!sw_is_turbulent(&flow->methods))
        return;
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    const sw_layer_fluid fluid = fluid_of(flow);
    sw_halo_fill(&flow->block, flow->pressure, &flow->pressure_edges, 2);
    note_leaks(flow);
    sw_apply_friction(&flow->layer, &fluid, flow->velocity, flow->free_faces, dt, flow->work);
}

void sw_advance_layer(sw_flow *flow, double dt)
{
    if (!sw_is_turbulent(&flow->methods))
        return;
    const sw_layer_fluid fluid = fluid_of(flow);
    sw_carry_integrals(&flow->layer, dt, flow->work);
    sw_carry_eddies(&flow->layer, &fluid, dt, flow->work);
}
