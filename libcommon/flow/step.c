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
    sw_press_outflow(flow, flow->time, lead);
    flow->previous_dt = 0;
    flow->is_started = true;
    return sw_project(flow, dt, lead);
}

static const sw_scheme *scheme_of(const sw_flow *flow)
{
    return flow->methods.stepper.index == SW_RK3 ? &SW_RUNGE_KUTTA_SCHEME : &SW_ONE_STEP_SCHEME;
}

double sw_velocity_lead(const sw_flow *flow)
{
    return scheme_of(flow)->lead(flow);
}

bool sw_flow_start(sw_flow *flow, double dt)
{
    return flow->is_started || start(flow, dt, sw_velocity_lead(flow) * dt);
}

bool sw_flow_open_step(sw_flow *flow, double dt)
{
    if (!sw_flow_start(flow, dt))
        return false;
    if (scheme_of(flow)->open)
        scheme_of(flow)->open(flow, dt);
    return true;
}

bool sw_flow_close_step(sw_flow *flow, double dt)
{
    if (!scheme_of(flow)->step(flow, dt))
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
