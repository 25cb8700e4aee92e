/* The default scheme: a push, transport, and a second push that ends in the one projection. */
#include "flow/bodyforce.h"
#include "flow/boundary.h"
#include "flow/project.h"
#include "flow/scheme.h"
#include "flow/separation.h"
#include "flow/stress.h"
#include "flow/transport.h"
#include "flow/wall_law.h"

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

static bool step(sw_flow *flow, double dt)
{
    const centring split = centring_of(flow);
    const double early = split.early * dt, late = (1 - split.early) * dt;
    sw_set_carrier(flow, split.extrapolation * dt);
    sw_watch_edges(flow);
    if (early > 0)
        sw_accelerate(flow, early);
    sw_transport(flow, dt);
    sw_apply_wall_law(flow, dt);
    sw_advance_layer(flow, dt);
    sw_apply_stresses(flow, dt, false);
    sw_drive_stream(flow, dt);
    sw_impose_boundaries(flow, flow->time + dt, dt);
    sw_accelerate(flow, late);
    sw_leave_edges(flow, dt);
    sw_apply_body_force(flow, dt);
    /* Over the whole step, a correction does not make the pressure alternate. A steady flow has
     * none. */
    return sw_project_step(flow, dt, flow->seeks_steady ? dt : late);
}

static double lead(const sw_flow *flow)
{
    return 0.5 - centring_of(flow).early;
}

const sw_scheme SW_ONE_STEP_SCHEME = {step, lead};
