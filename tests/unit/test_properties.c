/* Properties that must hold for any input, tried on random ones. GSL_RNG_SEED picks other trials.
 */
#include "check.h"

#include <string.h>

#include "flow/flow.h"
#include "flow/project.h"
#include "flow/step.h"
#include "flow/totals.h"
#include "io/blockwise.h"
#include "mesh/format.h"
#include "mesh/format_stl.h"
#include "pressure/exchange.h"
#include "pressure/operator.h"
#include "surface/redistance.h"

enum { TRIALS = 20 };

static gsl_rng *dice;

/* Any count of cells of uneven widths, flat in y one time in four, and its own mirror image in x.
 */
static sw_grid random_grid(void)
{
    sw_grid grid;
    for (int a = 0; a < 3; a++) {
        const bool flat = a == SW_Y && gsl_rng_uniform_int(dice, 4) == 0;
        const int n = flat ? 1 : 4 + (int)gsl_rng_uniform_int(dice, 36);
        grid.axis[a] = (sw_axis){n, SW_NEW(double, n + 1)};
        for (int i = 0; i < n; i++)
            grid.axis[a].face[i + 1] =
                grid.axis[a].face[i] + (a == SW_X && 2 * i >= n
                                            ? sw_axis_width(&grid.axis[a], n - 1 - i)
                                            : uniform(dice, 0.5, 1.5) / n);
    }
    return grid;
}

static void fill_at_random(const sw_block *block, sw_real *field, sw_box box)
{
    SW_FOR_ROWS (row, block, box)
        for (int i = 0; i < row.n; i++)
            field[row.at + i] = (sw_real)uniform(dice, -1, 1);
}

/* A wavy surface, even about the middle of x, between boundaries of any kind. */
static void create_random_flow(sw_flow *flow, const sw_grid *grid)
{
    static const sw_boundary kinds[] = {SW_SLIP, SW_NO_SLIP, SW_PERIODIC, SW_OPEN};
    sw_physics physics = {.froude = 1,
                          .reynolds = 1e4,
                          .weber = INFINITY,
                          .contact_angle = NAN,
                          .density_ratio = 0.0012,
                          .viscosity_ratio = 0.018,
                          .still_level = 0.5,
                          .waves = sw_waves_unset()};
    for (int a = 0; a < 3; a++)
        physics.boundary.at[a][0] = physics.boundary.at[a][1] =
            kinds[gsl_rng_uniform_int(dice, a == SW_Z ? 2 : SW_COUNT(kinds))];
    sw_flow_create(flow, grid, &physics, &(sw_methods){0});
    sw_flow_fit_hull(flow, &(sw_solid){.mesh = &(sw_mesh){0}});
    const sw_block *block = &flow->block;
    const double height = uniform(dice, 0.02, 0.2),
                 wavenumber = 2 * SW_PI / sw_axis_length(&grid->axis[SW_X]);
    SW_FOR_ROWS (row, block, sw_block_grown(block, 1))
        for (int i = 0; i < row.n; i++) {
            const sw_vector at = sw_block_point(block, (int[]){row.i + i, row.j, row.k});
            flow->surface.phi[row.at + i] =
                (sw_real)(0.5 + height * cos(wavenumber * at.e[SW_X]) * cos(at.e[SW_Y]) -
                          at.e[SW_Z]);
        }
    sw_fraction_from_phi(&flow->surface, flow->surface.fraction);
    sw_surface_phi_from_fraction(&flow->surface);
}

static void for_random_flows(void (*check)(sw_flow *))
{
    for (int trial = 0; trial < TRIALS; trial++) {
        sw_grid grid = random_grid();
        sw_flow flow;
        create_random_flow(&flow, &grid);
        check(&flow);
        sw_flow_destroy(&flow);
        sw_grid_destroy(&grid);
    }
}

static void stir_and_project(sw_flow *flow, double dt)
{
    SW_FOR_AXES (a, &flow->block) {
        fill_at_random(&flow->block, flow->velocity[a], flow->free_faces[a]);
        sw_halo_fill(&flow->block, flow->velocity[a], &flow->velocity_bcs[a], 1);
    }
    assert_true(sw_project(flow, dt, 0));
}

static void check_divergence(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    const double dt = 0.01;
    stir_and_project(flow, dt);
    assert_below(0.1, sw_largest_speed(flow));
    SW_FOR_ROWS (row, block, block->cells)
        for (int i = 0; i < row.n; i++) {
            const int index[3] = {i, row.j, row.k};
            double divergence = 0;
            SW_FOR_AXES (a, block)
                divergence += (flow->velocity[a][row.at + i + block->stride[a]] -
                               flow->velocity[a][row.at + i]) /
                              sw_block_width(block, a, index[a]);
            assert_near(divergence * dt, 0,
                        1.1 * flow->numerics.tolerance); /* and a little rounding */
        }
}

TEST(projection_leaves_no_divergence)
{
    for_random_flows(check_divergence);
}

static double dot(const sw_level *level, const sw_real *a, const sw_real *b)
{
    double sum = 0;
    for (ptrdiff_t m = 0; m < 2 * level->half; m++)
        sum += (double)a[m] * b[m];
    return sum;
}

/* On every level, x . A y = y . A x, and x . A x is positive. */
static void check_operator(sw_flow *flow)
{
    stir_and_project(flow, 0.01);
    const sw_multigrid *multigrid = &flow->poisson.multigrid;
    for (const sw_level *level = multigrid->level; level < multigrid->level + multigrid->count;
         level++) {
        sw_real *x[2], *product[2];
        double energy[2];
        for (int v = 0; v < 2; v++) {
            x[v] = sw_level_array(level);
            product[v] = sw_level_array(level);
            for (ptrdiff_t m = 0; m < 2 * level->half; m++)
                x[v][m] = level->per_diagonal[m] > 0 ? (sw_real)uniform(dice, -1, 1) : 0;
            sw_level_exchange(level, x[v], SW_BOTH_COLOURS);
            energy[v] = sw_level_apply(level, x[v], product[v]);
            assert_true(energy[v] > 0);
        }
        assert_near(dot(level, x[0], product[1]), dot(level, x[1], product[0]),
                    1e-5 * sqrt(energy[0] * energy[1]));
        for (int v = 0; v < 2; v++) {
            sw_array_destroy(x[v]);
            sw_array_destroy(product[v]);
        }
    }
}

TEST(the_pressure_operator_is_symmetric_and_positive)
{
    for_random_flows(check_operator);
}

static void check_mirror(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    flow->numerics.tolerance = 1e-6; /* the solver's colours and levels have no mirror symmetry */
    for (int step = 0; step < 10; step++)
        assert_true(sw_flow_step(flow, 0.02));
    const double speed = sw_largest_speed(flow);
    assert_below(1e-3, speed);
    SW_FOR_ROWS (row, block, block->cells) {
        const sw_real *fraction = flow->surface.fraction + row.at,
                      *u = flow->velocity[SW_X] + row.at;
        for (int i = 0; i < row.n; i++) {
            assert_near(fraction[i], fraction[row.n - 1 - i], 1e-3);
            assert_near(u[i], -u[row.n - i], 1e-2 * speed);
        }
    }
}

TEST(a_flow_keeps_its_mirror_symmetry)
{
    for_random_flows(check_mirror);
}

TEST(a_mesh_comes_back_from_either_kind_of_stl)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        sw_mesh mesh = {0};
        const double size = pow(10, uniform(dice, -6, 6));
        for (int t = (int)gsl_rng_uniform_int(dice, 50); t >= 0; t--) {
            sw_triangle triangle;
            for (int n = 0; n < 9; n++)
                triangle.corner[n / 3].e[n % 3] = (float)uniform(dice, -size, size);
            SW_APPEND(&mesh, triangle);
        }
        sw_bytes bytes;
        FILE *stream = open_memstream(&bytes.data, &bytes.size);
        (trial % 2 ? sw_stl_write_ascii : sw_stl_write_binary)(stream, &mesh, "solid hull");
        fclose(stream);
        sw_mesh_file file;
        assert_true(sw_mesh_parse("trial", &bytes, &file));
        assert_int_equal(file.mesh.count, mesh.count);
        for (size_t n = 0; n < 9 * mesh.count; n++)
            assert_near((float)file.mesh.items[n / 9].corner[n / 3 % 3].e[n % 3],
                        mesh.items[n / 9].corner[n / 3 % 3].e[n % 3], 0);
        sw_mesh_destroy(&file.mesh);
        sw_mesh_destroy(&mesh);
        free(bytes.data);
    }
}

static void check_case_file(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    const sw_field field =
        (sw_field)(SW_CELL_FRACTION + gsl_rng_uniform_int(dice, SW_MEAN_ELEVATION - 1));
    sw_real *written = flow->work[0], *read = flow->work[1];
    fill_at_random(block, written, sw_block_grown(block, 1));
    sw_temporary name;
    sw_writer writer;
    assert_true(sw_temporary_create(&name, NULL));
    sw_writer_begin(&writer, name.path, block->grid, NULL, SW_STAGE_GRID);
    sw_writer_define(&writer, field);
    sw_writer_checksum(&writer, field, sw_block_checksum(block, field, written));
    sw_block_write(block, &writer, field, written);
    assert_true(sw_writer_end(&writer, true));

    sw_case file;
    bool edited = true;
    assert_true(sw_case_open(&file, name.path, NULL) &&
                sw_block_read(block, &file, field, read, &edited));
    assert_false(edited);
    for (int a = 0; a < 3; a++)
        assert_memory_equal(file.grid.axis[a].face, block->grid->axis[a].face,
                            (size_t)(block->n[a] + 1) * sizeof(double));
    SW_FOR_ROWS (row, block, sw_field_extent(field, block->grid))
        assert_memory_equal(read + row.at, written + row.at, (size_t)row.n * sizeof *read);
    sw_case_close(&file);
    sw_temporary_remove(&name);
}

TEST(a_field_and_its_grid_come_back_from_a_case_file)
{
    for_random_flows(check_case_file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(projection_leaves_no_divergence),
        cmocka_unit_test(the_pressure_operator_is_symmetric_and_positive),
        cmocka_unit_test(a_flow_keeps_its_mirror_symmetry),
        cmocka_unit_test(a_mesh_comes_back_from_either_kind_of_stl),
        cmocka_unit_test(a_field_and_its_grid_come_back_from_a_case_file)};
    dice = gsl_rng_alloc(gsl_rng_env_setup());
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    gsl_rng_free(dice);
    return failures;
}
