#include "flow/step.h"

#include "flow/boundary.h"
#include "flow/project.h"
#include "flow/scheme.h"

/* Makes a new or edited velocity free of divergence. It then finds the pressure, by giving the
 * velocity the lead that it keeps over the surface. */
static bool start(sw_flow *flow, double dt, double lead)
{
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
    const sw_scheme *scheme =
        flow->methods.stepper.index == SW_RK3 ? &SW_RUNGE_KUTTA_SCHEME : &SW_ONE_STEP_SCHEME;
    if (!(flow->is_started || start(flow, dt, scheme->lead(flow) * dt)) || !scheme->step(flow, dt))
        return false;
    sw_enter_phase(&flow->stopwatch, SW_PHASE_OUTSIDE);
    flow->time += dt;
    flow->previous_dt = dt;
    flow->steps++;
    return true;
}
