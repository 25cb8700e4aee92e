#include "run/guards.h"

#include <stdio.h>

#include "base/report.h"
#include "flow/totals.h"
#include "grid/team.h"

/* The stable step has fallen this many times below the run's longest. A splash shortens it for a
 * while; only an instability goes this far. The limits here were all chosen by trial. */
static const double WORRYING_FALL = 100, FATAL_FALL = 1000;

/* A fixed step is refused once the liquid crosses this many cells in it. */
static const double MOST_CROSSINGS = 2;

/* A mean level that has moved by this share of the finest cell shows in the waves. */
static const double MOST_DRIFT = 0.5;

/* Checking that every value is finite is a scalar pass over six fields. */
enum { STEPS_BETWEEN_LOOKS = 50 };

typedef struct {
    char text[160];
} phrase;

typedef struct {
    double size; /* infinite for a value that is not finite */
    sw_vector place;
} extreme;

/* The cell that holds the largest magnitude of any of the fields. Collective. */
static extreme locate_largest(const sw_block *block, const sw_real *const *fields, int count)
{
    sw_magnitude largest = -1;
    sw_cell found = {0};
    for (int f = 0; f < count; f++)
        SW_FOR_CELLS (cell, block, block->cells)
            if (sw_larger(largest, fields[f][cell.at]) > largest) {
                largest = sw_larger(largest, fields[f][cell.at]);
                found = cell;
            }
    extreme worst = {sw_magnitude_value(largest), sw_block_point(block, found.index)};
    const double own = worst.size;
    sw_team_max(&worst.size, 1);
    double finder = own == worst.size ? sw_team_rank() : -1;
    sw_team_max(&finder, 1);
    if (finder != sw_team_rank())
        worst.place = (sw_vector){{0}};
    sw_team_sum(worst.place.e, 3);
    return worst;
}

static extreme locate_fastest(const sw_flow *flow)
{
    return locate_largest(&flow->block, (const sw_real *const *)flow->velocity, 3);
}

/* Of the latest pressure solve, per unit volume. It overwrites a work field. */
static extreme locate_residual(sw_flow *flow)
{
    sw_real *residual = flow->work[0];
    SW_FOR_ROWS (row, &flow->block, flow->block.cells) {
        sw_poisson_get_residual(&flow->poisson, row, residual + row.at);
        for (int i = 0; i < row.n; i++)
            residual[row.at + i] /=
                (sw_real)sw_block_volume(&flow->block, (int[]){i, row.j, row.k});
    }
    return locate_largest(&flow->block, (const sw_real *[]){residual}, 1);
}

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

    const extreme fastest = locate_fastest(flow);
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
    sw_warn_and_keep("%s", sw_last_error()->message);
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
    const extreme worst = locate_residual(flow);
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
        return is_not_finite(flow, locate_fastest(flow).place);
    if (!stepped) {
        describe_solve(flow);
        return false;
    }
    if (flow->solve.residual > flow->numerics.tolerance && !guards->warned_of_solve) {
        describe_solve(flow);
        sw_warn_and_keep("%s", sw_last_error()->message);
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
    sw_warn_and_keep(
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
    const extreme worst = locate_largest(&flow->block, fields, SW_COUNT(fields));
    if (isinf(worst.size)) {
        guards->good_steps = guards->finite_steps;
        return is_not_finite(flow, worst.place);
    }
    guards->finite_steps = flow->steps;
    if (!guards->warned_of_level)
        watch_level(guards, flow);
    return true;
}
