#include "check.h"

#include "flow/flow.h"
#include "flow/momentum.h"
#include "grid/halo.h"
#include "surface/flux_integral.h"

static double smooth(const sw_block *block, sw_row row, int i, double time)
{
    const double x = sw_block_centre(block, SW_X, i) - time,
                 y = sw_block_centre(block, SW_Y, row.j) + 0.5 * time;
    const double z = sw_block_centre(block, SW_Z, row.k) - 0.75 * time;
    return sin(2 * SW_PI * x) * cos(2 * SW_PI * y) + sin(2 * SW_PI * (y + z));
}

/* The mean error after carrying a smooth field slantwise round a periodic box. */
static double transport_error(int cells, sw_interpolant stencil)
{
    char *axis = sw_format("0:1:%d", cells);
    sw_grid grid = grid_of(axis, axis, axis);
    sw_block block;
    sw_flux_integral work;
    sw_block_create(&block, &grid, (bool[]){true, true, true});
    sw_flux_integral_create(&work, &block);
    sw_real *velocity[3], *field = sw_field_create(&block), *next = sw_field_create(&block);
    for (int a = 0; a < 3; a++) {
        velocity[a] = sw_field_create(&block);
        sw_field_fill(&block, velocity[a], (sw_real[]){1, -0.5F, 0.75F}[a]);
    }
    SW_FOR_ROWS (row, &block, block.cells)
        for (int i = 0; i < row.n; i++)
            next[row.at + i] = (sw_real)smooth(&block, row, i, 0);

    const sw_flux_step flux_step = {velocity, 0.4 / cells, false, NULL};
    for (int step = 0; step < cells; step++) {
        sw_halo_fill(&block, next, &(sw_bcs){{{SW_EVEN}}}, 2);
        sw_field_copy(&block, field, next);
        sw_add_flux_integral(&work, &flux_step, stencil, -1, block.cells, field, next);
    }
    double error = 0;
    SW_FOR_ROWS (row, &block, block.cells)
        for (int i = 0; i < row.n; i++)
            error += fabs(next[row.at + i] - smooth(&block, row, i, 0.4)) / sw_grid_cells(&grid);

    for (int a = 0; a < 3; a++)
        sw_array_destroy(velocity[a]);
    sw_array_destroy(field);
    sw_array_destroy(next);
    free(axis);
    sw_flux_integral_destroy(&work);
    sw_block_destroy(&block);
    sw_grid_destroy(&grid);
    return error;
}

TEST(flux_integrals_are_second_order_with_either_stencil)
{
    const double symmetric =
        log2(transport_error(32, SW_SYMMETRIC) / transport_error(64, SW_SYMMETRIC));
    const double upwind =
        log2(transport_error(32, SW_UPWIND_LIMITED) / transport_error(64, SW_UPWIND_LIMITED));
    print_message("# symmetric order %.2f\n# upwind order %.2f\n", symmetric, upwind);
    assert_below(1.95, symmetric);
    assert_below(1.85, upwind); /* its limiter is first order at each crest */
}

/* Beside a sliver, the advecting velocity can enter a cell from both sides at once. */
static void inflow_from_both_sides_makes_no_new_extreme(void **state)
{
    (void)state;
    sw_grid grid = grid_of("0:8:8", "0:8:8", "0:8:8");
    sw_physics physics = {
        .froude = 1, .weber = INFINITY, .density_ratio = 0.001, .waves = sw_waves_unset()};
    for (int side = 0; side < 6; side++)
        physics.boundary.at[side / 2][side % 2] = SW_PERIODIC;
    sw_flow flow;
    sw_flow_create(&flow, &grid, &physics, &(sw_methods){0});
    sw_flow_fit_hull(&flow, &(sw_solid){.mesh = &(sw_mesh){0}});
    const sw_block *block = &flow.block;
    sw_real *w = flow.velocity[SW_Z];
    SW_FOR_ROWS (row, block, sw_block_grown(block, 2))
        for (int i = 0; i < row.n; i++) {
            flow.advecting[SW_X][row.at + i] = row.i + i <= 4 ? 1 : -1;
            w[row.at + i] = row.i + i == 4 ? 0 : 1;
        }
    sw_advection_begin(&flow.advection, flow.advecting, 0.9);
    sw_advection_measure(&flow.advection, SW_X);
    sw_momentum_sweep(&flow, SW_X);
    SW_FOR_ROWS (row, block, block->cells) {
        assert_below(0.5, w[row.at + 4]);
        assert_below(w[row.at + 4], 1);
    }
    sw_flow_destroy(&flow);
    sw_grid_destroy(&grid);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flux_integrals_are_second_order_with_either_stencil),
        cmocka_unit_test(inflow_from_both_sides_makes_no_new_extreme)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
