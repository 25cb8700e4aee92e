#include "flow/transport.h"

#include "flow/follow.h"
#include "flow/levelset.h"
#include "flow/momentum.h"
#include "flow/terms.h"

/* Being a sum of two projected fields, the carrier is free of divergence. */
void sw_set_advecting_velocity(sw_flow *flow, double lead)
{
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    const sw_real share = flow->previous_dt > 0 ? (sw_real)fmin(1, lead / flow->previous_dt) : 0;
    SW_FOR_AXES (a, &flow->block) {
        const sw_real *now = flow->velocity[a];
        sw_real *previous = flow->previous_velocity[a], *carrier = flow->advecting[a];
        if (lead == 0) {
            sw_field_copy(&flow->block, carrier, now);
        } else {
            SW_VECTORISE
            for (size_t p = 0; p < flow->block.size; p++) {
                carrier[p] = now[p] + share * (now[p] - previous[p]);
                previous[p] = now[p];
            }
        }
    }
    sw_extend_advecting(flow,
                        sw_uses_level_set(&flow->methods) || flow->cut.is_cut ? SW_GHOSTS : 1);
}

/* F, phi and momentum share their fluxes, sweep by sweep. `turn` sets the order of the axes. */
static void sweep_axes(sw_flow *flow, double dt, long turn)
{
    int axes[3];
    const int sweeps = sw_sweep_order(&flow->block, turn, axes);
    sw_advection_begin(&flow->advection, flow->advecting, dt);
    for (int s = 0; s < sweeps; s++) {
        sw_advection_measure(&flow->advection, axes[s]);
        sw_momentum_sweep(flow, axes[s]);
        sw_time_task(&flow->stopwatch, SW_TASK_SURFACE);
        sw_advection_sweep(&flow->advection, axes[s], s == sweeps - 1);
    }
}

static void transport_coupled(sw_flow *flow, double dt)
{
    const int parts = flow->numerics.advections;
    for (int part = 0; part < parts; part++) {
        /* A transport spoils the velocity within the hull, which the next would carry out. */
        if (part > 0)
            sw_extend_velocity(flow, 0);
        sweep_axes(flow, dt / parts, parts * flow->steps + part);
    }
    sw_act(flow, SW_ON_SURFACE, dt);
    if (flow->steps % flow->numerics.redistance_every != 0)
        sw_surface_extend(&flow->surface);
    else
        sw_advection_end(&flow->advection);
}

void sw_transport(sw_flow *flow, double dt)
{
    sw_time_task(&flow->stopwatch, SW_TASK_SURFACE);
    sw_act(flow, SW_BEFORE_ADVECTION, dt);
    if (sw_uses_level_set(&flow->methods)) {
        sw_level_set_carry(flow, dt, false);
        sw_level_set_update(flow, 0, true);
    } else {
        transport_coupled(flow, dt);
    }
    sw_follow_surface(flow);
}
