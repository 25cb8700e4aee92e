/* A new term needs no change to the step. This one is the example of docs/architecture.md. */
#include "check.h"

#include "flow/flow.h"
#include "flow/step.h"
#include "flow/terms.h"
#include "flow/timestep.h"

/* Darcy's drag of a porous body that fills the domain: du/dt = -rate u. */
typedef struct {
    double rate, drag;
} porous_body;

static void slow_down(void *self, sw_flow *flow, double dt)
{
    porous_body *body = self;
    body->drag = 0;
    SW_FOR_ROWS (row, &flow->block, flow->block.cells)
        for (int i = 0; i < row.n; i++) {
            sw_real *u = flow->velocity[SW_X] + row.at + i;
            body->drag += body->rate * *u * sw_block_volume(&flow->block, (int[]){i, row.j, row.k});
            *u *= (sw_real)(1 - body->rate * dt);
        }
}

static void add_load(const void *self, const sw_flow *flow, sw_load *load)
{
    (void)flow;
    sw_add_force(load, SW_BODY_FORCE_PART, SW_MIDSHIPS,
                 (sw_vector){{((const porous_body *)self)->drag, 0, 0}});
}

static void limit_step(const void *self, const sw_flow *flow, sw_timestep *step)
{
    (void)flow;
    sw_limit_step(step, 0.01 / ((const porous_body *)self)->rate, "porosity");
}

static void add_porous_body(sw_flow *flow, double rate)
{
    static const sw_term_kind kind = {
        .act[SW_FORCING] = slow_down, .add_load = add_load, .limit_step = limit_step};
    porous_body *body = sw_add_term(flow, &kind, sizeof *body);
    body->rate = rate;
}

TEST(a_term_brings_its_own_force_load_and_limit_on_the_step)
{
    sw_grid grid = grid_of("0:1:8", "1:2:4", "0:1:4");
    sw_physics physics = {.froude = INFINITY,
                          .reynolds = INFINITY,
                          .weber = INFINITY,
                          .contact_angle = NAN,
                          .density_ratio = 1,
                          .waves = sw_waves_unset()};
    for (int side = 0; side < 6; side++)
        physics.boundary.at[side / 2][side % 2] = SW_PERIODIC;
    sw_flow flow;
    sw_flow_create(&flow, &grid, &physics, &(sw_methods){0});
    add_porous_body(&flow, 2);
    sw_flow_fit_hull(&flow, &(sw_solid){.mesh = &(sw_mesh){0}});
    sw_field_fill(&flow.block, flow.surface.phi, -1);
    sw_field_fill(&flow.block, flow.velocity[SW_X], 1);

    double impulse = 0;
    while (flow.time < 0.5) {
        const sw_timestep step = sw_stable_timestep(&flow);
        assert_string_equal(step.limit, "porosity");
        assert_true(sw_flow_step(&flow, step.dt));
        impulse += sw_hull_load(&flow).drag[SW_BODY_FORCE_PART] * step.dt;
    }
    const double speed = flow.velocity[SW_X][sw_at(&flow.block, 3, 2, 1)];
    assert_near(speed, exp(-2 * flow.time), 0.003);
    assert_near(impulse, 1 - speed, 1e-5); /* the momentum that the fluid has lost */
    sw_flow_destroy(&flow);
    sw_grid_destroy(&grid);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_term_brings_its_own_force_load_and_limit_on_the_step)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
