/* One time step: a push, transport, and a second push that ends in the projection. */
#include "flow/step.h"

#include "base/report.h"
#include "flow/bodyforce.h"
#include "flow/boundary.h"
#include "flow/levelset.h"
#include "flow/momentum.h"
#include "flow/project.h"
#include "flow/stress.h"
#include "flow/subgrid.h"
#include "flow/tension.h"

/* The share of a step's pressure and gravity that acts before transport, and of a step by which
 * the carrying velocity is extrapolated.
 *
 * In a stream, waves are carried through the grid, and both must be near 1/2 for that to be second
 * order; otherwise short waves lose height and the pattern lags. Just under 1/2 damps the
 * alternation of the pressure from step to step, at the price of a drag in proportion. A little
 * over 1/2 of extrapolation damps only what is unsteady.
 *
 * Without a stream both are zero: the step is then leapfrog, which loses no energy
 * from a wave, with the velocity half a step ahead of the surface. */
typedef struct {
    double early, extrapolation;
} centring;

static centring centring_of(const sw_flow *flow)
{
    return flow->physics.stream > 0 ? (centring){0.49, 0.54} : (centring){0, 0};
}

/* A step much shorter than the last, made to land on a time, mostly removes the divergence that
 * the last solve left. That impulse is spread over at least this share of the last step, or it
 * would pass for a huge pressure. */
static const double STUB = 0.1;

/* Charges the time since the last lap to a phase. */
static void lap(sw_flow *flow, sw_phase phase, double *last)
{
    const double now = sw_clock();
    flow->seconds[phase] += now - *last;
    *last = now;
}

/* Being a sum of two projected fields, the carrier is free of divergence. */
static void extrapolate_carrier(sw_flow *flow, double lead)
{
    const sw_real share = flow->previous_dt > 0 ? (sw_real)fmin(1, lead / flow->previous_dt) : 0;
    SW_FOR_AXES (a, &flow->block) {
        const sw_real *now = flow->velocity[a];
        sw_real *previous = flow->previous_velocity[a], *carrier = flow->carrier[a];
        if (lead == 0) {
            sw_field_copy(&flow->block, carrier, now);
        } else {
            SW_VECTORISE
            for (size_t p = 0; p < flow->block.size; p++) {
                carrier[p] = now[p] + share * (now[p] - previous[p]);
                previous[p] = now[p];
            }
        }
        sw_extend(&flow->carrier_extension[a], carrier,
                  sw_uses_level_set(&flow->methods) ? SW_GHOSTS : 1);
    }
}

/* F, phi and momentum share their fluxes, sweep by sweep. */
static void transport_coupled(sw_flow *flow, double dt, double *clock)
{
    int axes[3];
    const int sweeps = sw_sweep_order(&flow->block, flow->steps, axes);
    SW_FOR_AXES (a, &flow->block)
        sw_extend(&flow->velocity_extension[a], flow->velocity[a], 0);
    sw_advection_begin(&flow->advection, flow->carrier, dt);
    for (int s = 0; s < sweeps; s++) {
        sw_advection_measure(&flow->advection, axes[s]);
        lap(flow, SW_PHASE_SURFACE, clock);
        sw_momentum_sweep(flow, axes[s]);
        lap(flow, SW_PHASE_MOMENTUM, clock);
        sw_advection_sweep(&flow->advection, axes[s], s == sweeps - 1);
    }
    sw_advection_end(&flow->advection);
    lap(flow, SW_PHASE_SURFACE, clock);
}

static void carry_level_set(sw_flow *flow, double dt, bool instantaneous, double *clock)
{
    sw_level_set_carry(flow, dt, instantaneous);
    if (flow->eddy_viscosity) {
        sw_find_eddy_viscosity(flow, flow->carrier, dt);
        sw_diffuse_level_set(flow, dt);
    }
    lap(flow, SW_PHASE_MOMENTUM, clock);
}

static void transport(sw_flow *flow, double dt, double *clock)
{
    if (sw_uses_level_set(&flow->methods)) {
        carry_level_set(flow, dt, false, clock);
        sw_level_set_update(flow, 0, true);
    } else {
        transport_coupled(flow, dt, clock);
    }
    sw_find_jump(flow);
    lap(flow, SW_PHASE_SURFACE, clock);
}

/* All that follows transport. Pressure and gravity act for `late` of the step. */
static bool push_and_project(sw_flow *flow, double dt, double late, double *clock)
{
    sw_apply_stresses(flow, dt, flow->methods.stepper.index == SW_RK3);
    sw_drive_stream(flow, dt);
    sw_impose_boundaries(flow, flow->time + dt, dt);
    sw_accelerate(flow, late);
    sw_apply_body_force(flow, dt);
    lap(flow, SW_PHASE_FORCES, clock);
    const bool ok = sw_project(flow, dt, fmax(late, STUB * flow->previous_dt));
    lap(flow, SW_PHASE_PRESSURE, clock);
    return ok;
}

static bool take_one_step(sw_flow *flow, double dt, double *clock)
{
    const centring split = centring_of(flow);
    extrapolate_carrier(flow, split.extrapolation * dt);
    if (split.early > 0)
        sw_accelerate(flow, split.early * dt);
    lap(flow, SW_PHASE_FORCES, clock);
    transport(flow, dt, clock);
    return push_and_project(flow, dt, (1 - split.early) * dt, clock);
}

/* Each stage is an Euler step, with every term taken from the state that it starts from. */
static bool take_runge_kutta_step(sw_flow *flow, double dt, double *clock)
{
    const sw_block *block = &flow->block;
    const double time = flow->time;
    int iterations = 0;
    sw_field_copy(block, flow->level_set.first_phi, flow->surface.phi);
    for (size_t s = 0; s < SW_COUNT(SW_RUNGE_KUTTA); s++) {
        const sw_runge_kutta_stage *stage = &SW_RUNGE_KUTTA[s];
        flow->time = time + stage->time * dt;
        SW_FOR_AXES (a, block) {
            if (s == 0)
                sw_field_copy(block, flow->previous_velocity[a], flow->velocity[a]);
            sw_field_copy(block, flow->carrier[a], flow->velocity[a]);
            sw_extend(&flow->carrier_extension[a], flow->carrier[a], SW_GHOSTS);
        }
        carry_level_set(flow, dt, true, clock);
        if (!push_and_project(flow, dt, dt, clock))
            return false;
        iterations += flow->solve.iterations;
        SW_FOR_AXES (a, block)
            sw_mix_in(block, flow->velocity[a], flow->previous_velocity[a], stage->share_of_start);
        sw_level_set_update(flow, stage->share_of_start, s + 1 == SW_COUNT(SW_RUNGE_KUTTA));
        sw_find_jump(flow);
        lap(flow, SW_PHASE_SURFACE, clock);
    }
    flow->time = time;
    flow->solve.iterations = iterations;
    return true;
}

/* Makes a new or edited velocity free of divergence. For the one-step scheme it then finds the
 * pressure, by giving the velocity the lead that it keeps over the surface. */
static bool start(sw_flow *flow, double dt)
{
    const double lead =
        flow->methods.stepper.index == SW_RK3 ? 0 : (0.5 - centring_of(flow).early) * dt;
    sw_impose_boundaries(flow, flow->time, 0);
    sw_accelerate(flow, 0);
    if (!sw_project(flow, dt, 0))
        return false;
    sw_accelerate(flow, lead);
    flow->previous_dt = 0;
    flow->is_started = true;
    return sw_project(flow, dt, lead);
}

bool sw_flow_step(sw_flow *flow, double dt)
{
    if (!flow->is_started && !start(flow, dt))
        return false;
    double clock = sw_clock();
    const bool in_stages = flow->methods.stepper.index == SW_RK3;
    if (!(in_stages ? take_runge_kutta_step(flow, dt, &clock) : take_one_step(flow, dt, &clock)))
        return false;
    flow->time += dt;
    flow->previous_dt = dt;
    flow->steps++;
    return true;
}
