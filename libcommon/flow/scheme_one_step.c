/* The default scheme: a push, transport, and a second push that ends in the one projection. */
#include "flow/boundary.h"
#include "flow/project.h"
#include "flow/scheme.h"
#include "flow/stress.h"
#include "flow/terms.h"
#include "flow/transport.h"

/* The pressure fits the hull and the surface as they were, so its first part acts before either
 * moves. */
static void open_step(sw_flow *flow, double dt)
{
    const sw_numerics *n = &flow->numerics;
    const double early = n->pressure_split * dt;
    sw_set_advecting_velocity(flow, n->extrapolation * dt);
    if (early > 0) {
        sw_accelerate_unevenly(flow, early, n->deferred_density > 0 ? 0 : early);
        sw_press_outflow(flow, flow->time, early);
    }
}

static bool step(sw_flow *flow, double dt)
{
    const double late = (1 - flow->numerics.pressure_split) * dt;
    sw_transport(flow, dt);
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    sw_act(flow, SW_AFTER_ADVECTION, dt);
    sw_act(flow, SW_OWN_TRANSPORT, dt);
    sw_apply_stresses(flow, dt);
    sw_act(flow, SW_FORCING, dt);
    sw_impose_boundaries(flow, flow->time + dt, dt);
    sw_accelerate_unevenly(flow, late, flow->numerics.deferred_density > 0 ? dt : late);
    sw_press_outflow(flow, flow->time + dt, late);
    sw_act(flow, SW_CONSTRAINT, dt);
    return sw_project_step(flow, dt, fmax(late, flow->numerics.impulse_span * dt));
}

static double lead(const sw_flow *flow)
{
    return 0.5 - flow->numerics.pressure_split;
}

const sw_scheme SW_ONE_STEP_SCHEME = {open_step, step, lead};
