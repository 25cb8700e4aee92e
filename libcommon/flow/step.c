#include "flow/step.h"

#include "flow/boundary.h"
#include "flow/flow.h"
#include "flow/levelset.h"
#include "flow/momentum.h"
#include "flow/project.h"
#include "flow/stress.h"
#include "flow/terms.h"

/* Extrapolates the velocity by the time `lead`. A sum of projected fields has no divergence. */
static void set_advecting_velocity(sw_flow *flow, double lead)
{
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    const sw_real share = flow->previous_dt > 0 ? (sw_real)fmin(1, lead / flow->previous_dt) : 0;
    SW_FOR_AXES (a, &flow->block) {
        const sw_real *now = flow->velocity[a];
        sw_real *previous = flow->previous_velocity[a], *advecting = flow->advecting[a];
        if (lead == 0) {
            sw_field_copy(&flow->block, advecting, now);
        } else {
            SW_VECTORISE
            for (size_t p = 0; p < flow->block.size; p++) {
                advecting[p] = now[p] + share * (now[p] - previous[p]);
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
        /* Advection spoils the ghost values in the hull, which the next sub-step reads. */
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

static void transport(sw_flow *flow, double dt)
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

/* The part of a step, or of a Runge-Kutta stage, that follows advection. The pressure gradient and
 * gravity act for `late`, and the terms' own fields advance by `own_dt`. */
static bool force_and_project(sw_flow *flow, double dt, double late, double own_dt)
{
    const sw_numerics *n = &flow->numerics;
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    sw_act(flow, SW_AFTER_ADVECTION, dt);
    sw_act(flow, SW_OWN_TRANSPORT, own_dt);
    sw_apply_stresses(flow, dt);
    sw_act(flow, SW_FORCING, dt);
    sw_impose_boundaries(flow, flow->time + dt, dt);
    sw_accelerate(flow, late, n->deferred_density > 0 ? dt : late);
    sw_press_outflow(flow, flow->time + dt, late);
    sw_act(flow, SW_CONSTRAINT, dt);
    const double span = fmax(n->impulse_span * dt, n->previous_span * flow->previous_dt);
    return sw_project(flow, dt, fmax(late, span));
}

/* The default scheme: advection lies between two pressure-gradient steps. */
static bool split_step(sw_flow *flow, double dt)
{
    transport(flow, dt);
    return force_and_project(flow, dt, (1 - flow->numerics.pressure_split) * dt, dt);
}

/* An Euler step, with every term taken from the state that it starts from. */
static bool take_stage(sw_flow *flow, double dt)
{
    SW_FOR_AXES (a, &flow->block)
        sw_field_copy(&flow->block, flow->advecting[a], flow->velocity[a]);
    sw_extend_advecting(flow, SW_GHOSTS);
    sw_act(flow, SW_BEFORE_ADVECTION, dt);
    sw_level_set_carry(flow, dt, true);
    const size_t stages = SW_COUNT(SW_RUNGE_KUTTA);
    return force_and_project(flow, dt, dt, dt / (double)stages);
}

/* The paper's third-order scheme, for the level set alone. */
static bool runge_kutta_step(sw_flow *flow, double dt)
{
    const sw_block *block = &flow->block;
    const double time = flow->time;
    int iterations = 0;
    sw_field_copy(block, flow->level_set.first_phi, flow->surface.phi);
    SW_FOR_AXES (a, block)
        sw_field_copy(block, flow->previous_velocity[a], flow->velocity[a]);
    for (size_t s = 0; s < SW_COUNT(SW_RUNGE_KUTTA); s++) {
        const sw_runge_kutta_stage *stage = &SW_RUNGE_KUTTA[s];
        flow->time = time + stage->time * dt;
        if (!take_stage(flow, dt))
            return false;
        iterations += flow->solve.iterations;
        SW_FOR_AXES (a, block)
            sw_mix_in(block, flow->velocity[a], flow->previous_velocity[a], stage->share_of_start);
        sw_level_set_update(flow, stage->share_of_start, s + 1 == SW_COUNT(SW_RUNGE_KUTTA));
        sw_follow_surface(flow);
    }
    flow->time = time;
    flow->solve.iterations = iterations;
    return true;
}

double sw_velocity_lead(const sw_flow *flow)
{
    return flow->methods.stepper.index == SW_RK3 ? 0 : 0.5 - flow->numerics.pressure_split;
}

/* Projects the velocity. It then finds the pressure, by advancing the velocity by its lead. */
bool sw_flow_start(sw_flow *flow, double dt)
{
    if (flow->is_started)
        return true;
    const double lead = sw_velocity_lead(flow) * dt;
    if (!sw_flow_reproject(flow, dt))
        return false;
    sw_accelerate(flow, lead, lead);
    sw_press_outflow(flow, flow->time, lead);
    flow->previous_dt = 0;
    flow->is_started = true;
    return sw_project(flow, dt, lead);
}

/* The pressure fits the hull and the surface as they were, so its first part acts before either
 * moves. */
bool sw_flow_open_step(sw_flow *flow, double dt)
{
    if (!sw_flow_start(flow, dt))
        return false;
    if (flow->methods.stepper.index == SW_RK3)
        return true;
    const double early = flow->numerics.pressure_split * dt;
    set_advecting_velocity(flow, flow->numerics.extrapolation * dt);
    if (early > 0) {
        sw_accelerate(flow, early, flow->numerics.deferred_density > 0 ? 0 : early);
        sw_press_outflow(flow, flow->time, early);
    }
    return true;
}

bool sw_flow_close_step(sw_flow *flow, double dt)
{
    if (!(flow->methods.stepper.index == SW_RK3 ? runge_kutta_step : split_step)(flow, dt))
        return false;
    sw_time_task(&flow->stopwatch, SW_TASK_OUTSIDE);
    flow->time += dt;
    flow->previous_dt = dt;
    flow->steps++;
    return true;
}

bool sw_flow_step(sw_flow *flow, double dt)
{
    return sw_flow_open_step(flow, dt) && sw_flow_close_step(flow, dt);
}
