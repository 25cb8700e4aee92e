#include "body/dynamics.h"

#include <gsl/gsl_linalg.h>
#include <string.h>

#include "flow/project.h"
#include "flow/step.h"
#include "flow/terms.h"
#include "grid/team.h"

/* The added mass is measured at this interval, and multiplied by this factor: too much costs a
 * little accuracy, and too little the stability. All the constants here were chosen by trial. */
enum { STEPS_BETWEEN_MEASURES = 6 };
static const double MASS_FACTOR = 1.3;

/* In a step: the share of a cell that the hull may cross; and the steps in a forced period. */
static const double MOST_CROSSING = 0.8, STEPS_A_PERIOD = 40;

/* In radians: the phase of the natural heave that a step may span, at rest and under way. Only at
 * rest does an oscillation last long enough to show an error of a per cent. */
static const double HEAVE_ANGLE[2] = {0.05, 0.12};

/* The load's trend is smoothed over this phase. Without it the motion would lead by 3 degrees. */
static const double TREND_ANGLE = 0.2;

/* Of the solve's residual. The error in an added mass goes as the square of that in the flow. */
static const double REDUCTION = 0.05;

static sw_real *inflow_of(const sw_body *body, sw_flow *flow, int mode, sw_row row)
{
    double rate[SW_MODES] = {0};
    rate[mode] = 1;
    const sw_rigid_motion motion = sw_body_motion(body, rate);
    memset(flow->line, 0, (size_t)row.n * sizeof *flow->line);
    sw_add_wall_inflow(&flow->cut, &motion, row, flow->line);
    return flow->line;
}

static void measure_mode(sw_body *body, sw_flow *flow, int mode)
{
    const sw_block *block = &flow->block;
    double *added = body->state.added_mass[mode];
    sw_real *impulse = flow->work[0];
    SW_FOR_ROWS (row, block, block->cells)
        sw_poisson_set_source(&flow->poisson, row, inflow_of(body, flow, mode, row));
    sw_poisson_reduce(&flow->poisson, REDUCTION, sw_pressure_floats(flow));

    memset(added, 0, SW_MODES * sizeof *added);
    SW_FOR_ROWS (row, block, sw_box_slice(flow->cut.near, SW_X, 0, block->n[SW_X])) {
        sw_poisson_get_solution(&flow->poisson, row, impulse);
        for (int other = 0; other < SW_MODES; other++) {
            const sw_real *inflow = inflow_of(body, flow, other, row);
            for (int i = 0; i < row.n; i++)
                added[other] += (sw_grid_is_half(block->grid) ? 2.0 : 1.0) * impulse[i] * inflow[i];
        }
    }
    sw_team_sum(added, SW_MODES);
}

/* By a pressure solve for each free mode. It follows a projection, whose conductances it uses. */
static void measure_added_mass(sw_body *body, sw_flow *flow)
{
    for (int mode = 0; mode < SW_MODES; mode++)
        if (sw_is_free_in(&body->numbers, mode))
            measure_mode(body, flow, mode);
}

/* The generalised force in each mode, with the weight and the level force that tows the hull. */
static void load_by_mode(const sw_body *body, const sw_flow *flow, sw_load load,
                         double by_mode[SW_MODES])
{
    const sw_body_numbers *n = &body->numbers;
    const sw_pose *pose = &body->solid.pose;
    sw_vector moment =
        sw_minus(load.moment, sw_cross(sw_minus(pose->centre, SW_MIDSHIPS), load.force));
    if (!isnan(n->ship_tow_x + n->ship_tow_z))
        moment.e[SW_Y] -= (sw_posed(pose, (sw_vector){{n->ship_tow_x, 0, n->ship_tow_z}}).e[SW_Z] -
                           pose->centre.e[SW_Z]) *
                          load.force.e[SW_X];
    for (int mode = 0; mode < SW_MODES; mode++) {
        double rate[SW_MODES] = {0};
        rate[mode] = 1;
        const sw_rigid_motion unit = sw_body_motion(body, rate);
        by_mode[mode] = sw_dot(load.force, unit.velocity) + sw_dot(moment, unit.spin);
    }
    by_mode[SW_HEAVE] -=
        (body->mass[SW_HEAVE] - body->state.shortfall) * sw_gravity(&flow->physics);
}

/* A sine that grows smoothly over its first period. */
static double forced_place(const sw_body *body, double time)
{
    const sw_body_numbers *f = &body->numbers;
    const double grown =
        fmax(0, fmin((time - f->forced_from) * f->forced_frequency / (2 * SW_PI), 1));
    const double amplitude = f->forced_amplitude * (f->forced_mode == SW_HEAVE ? 1 : SW_PI / 180);
    return body->state.first_place[(int)f->forced_mode] +
           amplitude * (1 - cos(SW_PI * grown)) / 2 * sin(f->forced_frequency * time);
}

static double forced_rate(const sw_body *body, double time)
{
    const double instant = 1e-4 / body->numbers.forced_frequency;
    return (forced_place(body, time + instant) - forced_place(body, time - instant)) /
           (2 * instant);
}

/* Turns impulses on the free modes into changes of rate, and leaves those of the others. */
static void solve_for_rates(const sw_body *body, double impulse[SW_MODES])
{
    double matrix[SW_MODES][SW_MODES], tau[SW_MODES];
    for (int m = 0; m < SW_MODES; m++)
        for (int other = 0; other < SW_MODES; other++)
            matrix[m][other] =
                sw_is_free_in(&body->numbers, m)
                    ? (m == other) * body->mass[m] + MASS_FACTOR * body->state.added_mass[m][other]
                    : m == other;
    gsl_matrix_view a = gsl_matrix_view_array(matrix[0], SW_MODES, SW_MODES);
    gsl_vector_view x = gsl_vector_view_array(impulse, SW_MODES),
                    reflections = gsl_vector_view_array(tau, SW_MODES);
    gsl_linalg_QR_decomp(&a.matrix, &reflections.vector);
    gsl_linalg_QR_svx(&a.matrix, &reflections.vector, &x.vector);
}

/* Changes the rates to those at `time`, after the predicted load has acted for `duration`. */
static void accelerate(sw_body *body, double duration, double time, bool is_under_way)
{
    sw_body_state *s = &body->state;
    /* A short step makes up only its share of the missed impulse, or the hull would jerk. */
    const double repaid = fmin(1, duration * body->frequency / HEAVE_ANGLE[is_under_way]);
    for (int m = 0; m < SW_MODES; m++)
        s->change[m] =
            sw_is_free_in(&body->numbers, m)
                ? (s->drive[m] + s->trend[m] * duration) * duration + repaid * s->owed[m]
                : (body->numbers.forced_mode == m ? forced_rate(body, time) : 0) - s->rate[m];
    solve_for_rates(body, s->change);
    for (int m = 0; m < SW_MODES; m++)
        s->rate[m] += s->change[m];
}

/* Without a stream the rate, like the water's velocity, is half a step ahead of the place. */
static void advance(sw_body *body, const sw_flow *flow, double dt)
{
    sw_body_state *s = &body->state;
    const double lead = sw_velocity_lead(flow);
    accelerate(body, dt, flow->time + (1 + lead) * dt, flow->physics.stream > 0);
    for (int m = 0; m < SW_MODES; m++)
        s->place[m] = body->numbers.forced_mode == m ? forced_place(body, flow->time + dt)
                      : sw_is_free_in(&body->numbers, m)
                          ? s->place[m] + dt * (s->rate[m] - (0.5 + lead) * s->change[m])
                          : s->place[m];
}

/* Compares the step's load with the prediction, and makes the next one. In a stream the pressure at
 * a step's start acts for about half of it. */
static void update_prediction(sw_body *body, const sw_flow *flow, const double load[SW_MODES],
                              double dt)
{
    sw_body_state *s = &body->state;
    const double early = 0.5 - sw_velocity_lead(flow);
    for (int m = 0; m < SW_MODES; m++) {
        const double mean = early * s->load[m] + (1 - early) * load[m];
        s->owed[m] = sw_is_free_in(&body->numbers, m)
                         ? s->owed[m] + mean * dt - body->mass[m] * s->change[m]
                         : 0;
        double drive = mean;
        for (int other = 0; other < SW_MODES; other++)
            drive += MASS_FACTOR * s->added_mass[m][other] * s->change[other] / dt;
        s->trend[m] += (drive - s->drive[m] - s->trend[m] * dt) * body->frequency /
                       (TREND_ANGLE + dt * body->frequency);
        s->drive[m] = drive;
        s->load[m] = load[m];
    }
}

/* The measured load includes the water's reaction to the error of the prediction, which the next
 * steps take back. This is the load without that, which gives the hull its right acceleration. */
static sw_load corrected_load(const sw_body *body, sw_load load, double dt)
{
    const sw_body_state *s = &body->state;
    double acceleration[SW_MODES], excess[SW_MODES];
    for (int m = 0; m < SW_MODES; m++)
        acceleration[m] = sw_is_free_in(&body->numbers, m) ? s->drive[m] : s->change[m] / dt;
    solve_for_rates(body, acceleration);
    for (int m = 0; m < SW_MODES; m++)
        excess[m] =
            sw_is_free_in(&body->numbers, m) ? s->load[m] - body->mass[m] * acceleration[m] : 0;
    const sw_rigid_motion along = sw_body_motion(body, excess);
    load.force = sw_minus(load.force, along.velocity);
    load.moment = sw_minus(
        load.moment,
        sw_plus(along.spin, sw_cross(sw_minus(along.centre, SW_MIDSHIPS), along.velocity)));
    return load;
}

static bool start_motion(sw_body *body, sw_flow *flow, double dt)
{
    sw_body_state *s = &body->state;
    flow->is_started = false;
    if (!sw_flow_start(flow, dt))
        return false;
    measure_added_mass(body, flow);
    const sw_load measured = sw_hull_load(flow);
    load_by_mode(body, flow, measured, s->load);
    s->drag = measured.force.e[SW_X];
    for (int m = 0; m < SW_MODES; m++)
        s->drive[m] = s->load[m];
    accelerate(body, sw_velocity_lead(flow) * dt, flow->time, flow->physics.stream > 0);
    body->is_new = false;
    flow->cut.motion = sw_body_motion(body, s->rate);
    return sw_project(flow, dt, 0);
}

bool sw_body_step(sw_body *body, sw_flow *flow, double dt)
{
    if ((body->is_new && !start_motion(body, flow, dt)) || !sw_flow_open_step(flow, dt))
        return false;
    advance(body, flow, dt);
    sw_body_move(body, flow);
    if (!sw_flow_close_step(flow, dt))
        return false;
    double load[SW_MODES];
    const sw_load measured = sw_hull_load(flow);
    load_by_mode(body, flow, measured, load);
    if (flow->steps % STEPS_BETWEEN_MEASURES == 0)
        measure_added_mass(body, flow);
    update_prediction(body, flow, load, dt);
    body->load = corrected_load(body, measured, dt);
    if (sw_is_any_free(&body->numbers)) /* the step's mean, like the other components */
        body->load.force.e[SW_X] +=
            (0.5 - sw_velocity_lead(flow)) * (body->state.drag - measured.force.e[SW_X]);
    body->state.drag = measured.force.e[SW_X];
    return true;
}

void sw_body_limit_step(const sw_body *body, const sw_flow *flow, sw_timestep *step)
{
    const sw_bounds *box = &body->solid.tree.nodes.items[0].bounds;
    double dt = sw_is_forced(&body->numbers)
                    ? 2 * SW_PI / body->numbers.forced_frequency / STEPS_A_PERIOD
                    : INFINITY;
    dt = fmin(dt, HEAVE_ANGLE[flow->physics.stream > 0] / body->frequency);
    for (int c = 0; c < 8; c++) {
        const sw_vector velocity = sw_velocity_at(
            &flow->cut.motion, sw_posed(&body->solid.pose, sw_bounds_corner(box, c)));
        SW_FOR_AXES (a, &flow->block)
            dt = fmin(dt, MOST_CROSSING * sw_axis_least_width(&flow->block.grid->axis[a]) /
                              fabs(velocity.e[a]));
    }
    sw_limit_step(step, dt, "hull");
}
