/* One time step: a push, transport, and a second push that ends in the projection. */
#include "flow/flow.h"

#include "base/report.h"
#include "flow/boundary.h"
#include "flow/momentum.h"
#include "flow/project.h"
#include "flow/stress.h"

/* The share of a step's pressure and gravity that acts before transport, and of a step by which
 * the carrying velocity is extrapolated.
 *
 * In a stream, waves are carried through the grid, and both must be near 1/2 for that to be second
 * order; otherwise short waves lose height and the pattern lags. Just under 1/2 damps the
 * alternation of the pressure from step to step, and a full 1/2 of extrapolation damps only what
 * is unsteady. Without a stream both are zero: the step is then leapfrog, which loses no energy
 * from a wave, with the velocity half a step ahead of the surface. */
typedef struct {
    double early, extrapolation;
} centring;

static centring centring_of(const sw_flow *flow)
{
    return flow->physics.stream > 0 ? (centring){0.45, 0.5} : (centring){0, 0};
}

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
        SW_VECTORISE
        for (size_t p = 0; p < flow->block.size; p++) {
            carrier[p] = now[p] + share * (now[p] - previous[p]);
            previous[p] = now[p];
        }
        sw_extend(&flow->carrier_extension[a], carrier, 2);
    }
}

/* F, phi and momentum share their fluxes, sweep by sweep. */
static void transport(sw_flow *flow, double dt, double *clock)
{
    int axes[3];
    const int sweeps = sw_sweep_order(&flow->block, flow->steps, axes);
    SW_FOR_AXES (a, &flow->block)
        sw_extend(&flow->velocity_extension[a], flow->velocity[a], 0);
    sw_advection_begin(&flow->advection, flow->carrier, dt);
    for (int s = 0; s < sweeps; s++) {
        const sw_real *carrier = flow->carrier[axes[s]];
        sw_advection_measure(&flow->advection, axes[s], carrier, dt);
        lap(flow, SW_PHASE_SURFACE, clock);
        sw_momentum_sweep(flow, axes[s]);
        lap(flow, SW_PHASE_MOMENTUM, clock);
        sw_advection_sweep(&flow->advection, axes[s], carrier, dt, s == sweeps - 1);
    }
    sw_advection_end(&flow->advection);
    lap(flow, SW_PHASE_SURFACE, clock);
}

/* Makes a new or edited velocity free of divergence, then finds the pressure by giving the
 * velocity the lead that it keeps over the surface. */
static bool start(sw_flow *flow, double dt)
{
    const double lead = (0.5 - centring_of(flow).early) * dt;
    sw_impose_boundaries(flow, flow->time, false);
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
    const centring split = centring_of(flow);
    const double late = (1 - split.early) * dt;
    double clock = sw_clock();

    extrapolate_carrier(flow, split.extrapolation * dt);
    if (split.early > 0)
        sw_accelerate(flow, split.early * dt);
    lap(flow, SW_PHASE_FORCES, &clock);

    transport(flow, dt, &clock);

    sw_apply_stresses(flow, dt);
    sw_drive_stream(flow, dt);
    sw_impose_boundaries(flow, flow->time + dt, true);
    sw_accelerate(flow, late);
    lap(flow, SW_PHASE_FORCES, &clock);

    flow->time += dt;
    flow->previous_dt = dt;
    flow->steps++;
    const bool ok = sw_project(flow, dt, late);
    lap(flow, SW_PHASE_PRESSURE, &clock);
    return ok;
}
