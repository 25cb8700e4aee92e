/* The paper's third-order Runge-Kutta scheme, for the level set alone. */
#include "flow/boundary.h"
#include "flow/follow.h"
#include "flow/levelset.h"
#include "flow/project.h"
#include "flow/scheme.h"
#include "flow/stress.h"
#include "flow/terms.h"

/* An Euler step, with every term taken from the state that it starts from. */
static bool take_stage(sw_flow *flow, double dt)
{
    SW_FOR_AXES (a, &flow->block)
        sw_field_copy(&flow->block, flow->advecting[a], flow->velocity[a]);
    sw_extend_advecting(flow, SW_GHOSTS);
    sw_act(flow, SW_BEFORE_ADVECTION, dt);
    sw_level_set_carry(flow, dt, true);
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    sw_act(flow, SW_AFTER_ADVECTION, dt);
    const size_t stages = SW_COUNT(SW_RUNGE_KUTTA);
    sw_act(flow, SW_OWN_TRANSPORT, dt / (double)stages);
    sw_apply_stresses(flow, dt);
    sw_act(flow, SW_FORCING, dt);
    sw_impose_boundaries(flow, flow->time + dt, dt);
    sw_accelerate(flow, dt);
    sw_act(flow, SW_CONSTRAINT, dt);
    return sw_project_step(flow, dt, dt);
}

static bool step(sw_flow *flow, double dt)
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

static double lead(const sw_flow *flow)
{
    (void)flow;
    return 0;
}

const sw_scheme SW_RUNGE_KUTTA_SCHEME = {NULL, step, lead};
