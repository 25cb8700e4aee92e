#include "run/guards.h"

#include <stdio.h>

#include "base/report.h"
#include "flow/totals.h"
#include "run/locate.h"

/* The stable step has fallen this many times below the run's longest. A splash takes it down for a
 * while; only an instability goes this far. */
static const double WORRYING_FALL = 100, FATAL_FALL = 1000;

/* A fixed step is refused once the liquid crosses this many cells in it. */
static const double MOST_CROSSINGS = 2;

/* A mean level that has moved by this share of the finest cell shows in the waves. */
static const double MOST_DRIFT = 0.5;

/* Looking at every value is a scalar pass over six fields. */
enum { STEPS_BETWEEN_LOOKS = 50 };

typedef struct {
    char text[160];
} phrase;

static phrase when_and_where(const sw_flow *flow, sw_vector place)
{
    phrase p;
    char y[32] = "";
    if (!sw_grid_is_2d(flow->block.grid))
        snprintf(y, sizeof y, " y = %.3g,", place.e[SW_Y]);
    snprintf(p.text, sizeof p.text, "at t = %g, step %ld, near x = %.3g,%s z = %.3g", flow->time,
             flow->steps, place.e[SW_X], y, place.e[SW_Z]);
    return p;
}

void sw_guards_begin(sw_guards *guards, const sw_flow *flow)
{
    *guards = (sw_guards){.good_steps = flow->steps,
                          .finite_steps = flow->steps,
                          .first_volume = sw_liquid_volume(&flow->surface)};
}

bool sw_guard_timestep(sw_guards *guards, const sw_flow *flow, const sw_timestep *stable,
                       double fixed_dt)
{
    if (isinf(stable->crossings) && !sw_guard_state(guards, flow))
        return false;
    /* A stream sets the scale of speeds. Without one, a flow may start as fast as it likes. */
    const double usual = flow->physics.stream > 0 ? stable->calm_dt : stable->dt;
    guards->longest_dt = fmax(guards->longest_dt, isfinite(usual) ? usual : 0);
    const double fall = guards->longest_dt / stable->dt;
    const bool outgrown = fixed_dt * stable->crossings > MOST_CROSSINGS;
    if (!outgrown && fall < (guards->warned_of_step ? FATAL_FALL : WORRYING_FALL))
        return true;

    const sw_extreme fastest = sw_locate_fastest(flow);
    const phrase at = when_and_where(flow, fastest.place);
    if (outgrown)
        return sw_fall_short("%s: the liquid crosses %.3g cells in a step of %g; give a --dt under "
                             "%.3g, or none",
                             at.text, fixed_dt * stable->crossings, fixed_dt, stable->dt);
    sw_error_set(
        SW_FELL_SHORT,
        "%s: a speed of %.3g has cut the time step to %.3g, from %.3g; try a smaller --cfl "
        "or --dt, and look at the grid and the hull there",
        at.text, fastest.size, stable->dt, guards->longest_dt);
    if (fall >= FATAL_FALL)
        return false;
    sw_doubt("%s", sw_last_error()->message);
    guards->warned_of_step = true;
    return true;
}

static bool is_not_finite(const sw_flow *flow, sw_vector place)
{
    return sw_fall_short("%s: the flow is no longer finite; try a smaller --cfl or --dt",
                         when_and_where(flow, place).text);
}

static void describe_solve(sw_flow *flow)
{
    const sw_extreme worst = sw_locate_residual(flow);
    sw_error_set(
        SW_FELL_SHORT,
        "%s: the pressure solve has not converged, with %.2g left after %d iterations; try "
        "a larger --tolerance than %g, or a smaller --cfl or --dt",
        when_and_where(flow, worst.place).text, flow->solve.residual, flow->solve.iterations,
        flow->numerics.tolerance);
}

bool sw_guard_step(sw_guards *guards, sw_flow *flow, bool stepped)
{
    guards->good_steps = flow->steps;
    if (!stepped && !isfinite(flow->solve.residual))
        return is_not_finite(flow, sw_locate_fastest(flow).place);
    if (!stepped) {
        describe_solve(flow);
        return false;
    }
    if (flow->solve.residual > flow->numerics.tolerance && !guards->warned_of_solve) {
        describe_solve(flow);
        sw_doubt("%s", sw_last_error()->message);
        guards->warned_of_solve = true;
    }
    return flow->steps % STEPS_BETWEEN_LOOKS != 0 || sw_guard_state(guards, flow);
}

static void watch_level(sw_guards *guards, const sw_flow *flow)
{
    const sw_axis *axis = flow->block.grid->axis;
    const double rise = (sw_liquid_volume(&flow->surface) - guards->first_volume) /
                        (sw_axis_length(&axis[SW_X]) * sw_axis_length(&axis[SW_Y]));
    if (fabs(rise) < MOST_DRIFT * sw_axis_least_width(&axis[SW_Z]))
        return;
    sw_doubt(
        "at t = %g, step %ld, over the whole domain: the water's mean level has %s by %.2g; %s",
        flow->time, flow->steps, rise > 0 ? "risen" : "fallen", fabs(rise),
        sw_uses_level_set(&flow->methods)
            ? "the level set does not keep its volume, so try --interface cls"
            : "unless it should flow in or out, try a larger domain, more --damping in sw-init, "
              "or a smaller --tolerance");
    guards->warned_of_level = true;
}

bool sw_guard_state(sw_guards *guards, const sw_flow *flow)
{
    const sw_real *const fields[] = {flow->velocity[SW_X], flow->velocity[SW_Y],
                                     flow->velocity[SW_Z], flow->pressure,
                                     flow->surface.phi,    flow->surface.fraction};
    const sw_extreme worst = sw_locate_largest(&flow->block, fields, SW_COUNT(fields));
    if (isinf(worst.size)) {
        guards->good_steps = guards->finite_steps;
        return is_not_finite(flow, worst.place);
    }
    guards->finite_steps = flow->steps;
    if (!guards->warned_of_level)
        watch_level(guards, flow);
    return true;
}
