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

void sw_apply_wall_law(sw_flow *flow, double dt)
{
    if (!sw_is_turbulent(&flow->methods))
        return;
    sw_enter_phase(&flow->stopwatch, SW_PHASE_FORCES);
    const sw_layer_fluid fluid = fluid_of(flow);
    sw_halo_fill(&flow->block, flow->pressure, &flow->pressure_edges, 2);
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
