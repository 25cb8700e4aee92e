#include "check.h"

#include "flow/totals.h"
#include "surface/plane.h"
#include "surface/redistance.h"
#include "surface/reinit.h"
#include "surface/shapes.h"

TEST(a_plane_cuts_the_volumes_of_geometry)
{
    assert_near(sw_plane_fraction((double[]){1, 1, 1}, -0.5), 1.0 / 6, 1e-15);
    assert_near(sw_plane_fraction((double[]){1, 0, -1}, 0.5), 7.0 / 8, 1e-15);
    assert_near(sw_plane_fraction((double[]){0, 0, 2}, 0.5), 0.75, 1e-15);
}

TEST(offset_and_fraction_are_inverses_however_flat_the_plane)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (int trial = 0; trial < 100000; trial++) {
        double slope[3];
        for (int a = 0; a < 3; a++)
            slope[a] = uniform(random, -1, 1) * pow(10, -uniform(random, 0, trial % 14));
        const double fraction = pow(gsl_rng_uniform(random), 1 + trial % 5);
        assert_near(sw_plane_fraction(slope, sw_plane_offset(slope, fraction)), fraction, 1e-11);
    }
    gsl_rng_free(random);
}

/* A ball of liquid in a closed box. */
typedef struct {
    sw_grid grid;
    sw_block block;
    sw_cut cut;
    sw_surface surface;
    sw_filling filling;
} ball;

static sw_vector centre_of(const sw_block *block, sw_row row, int i)
{
    return (sw_vector){{sw_block_centre(block, SW_X, row.i + i),
                        sw_block_centre(block, SW_Y, row.j), sw_block_centre(block, SW_Z, row.k)}};
}

static double exact_fraction(const ball *b, sw_row row, int i)
{
    const sw_vector width = {{sw_block_width(&b->block, SW_X, i),
                              sw_block_width(&b->block, SW_Y, row.j),
                              sw_block_width(&b->block, SW_Z, row.k)}};
    return sw_filling_fraction(&b->filling, centre_of(&b->block, row, i), width);
}

static void create_ball(ball *b, int cells, bool flat, const char *shape)
{
    char *axis = sw_format("0:1:%d", cells);
    const bool closed[3] = {false};
    *b = (ball){.grid = grid_of(axis, flat ? "0:1:1" : axis, axis)};
    free(axis);
    sw_block_create(&b->block, &b->grid, closed);
    sw_cut_create(&b->cut, &b->block);
    sw_surface_create(&b->surface, &b->cut, &(sw_surroundings){.contact_angle = NAN});
    assert_true(sw_option_shape(shape, &b->filling.liquid));
    sw_filling_fit(&b->filling, &b->grid, closed);
    SW_FOR_ROWS (row, &b->block, b->block.cells)
        for (int i = 0; i < row.n; i++) {
            b->surface.fraction[row.at + i] = (sw_real)exact_fraction(b, row, i);
            b->surface.phi[row.at + i] =
                (sw_real)sw_filling_distance(&b->filling, centre_of(&b->block, row, i));
        }
    sw_surface_reconstruct(&b->surface);
}

static void destroy_ball(ball *b)
{
    sw_filling_destroy(&b->filling);
    sw_surface_destroy(&b->surface);
    sw_cut_destroy(&b->cut);
    sw_block_destroy(&b->block);
    sw_grid_destroy(&b->grid);
}

/* In cells, within two of the surface. */
static double largest_distance_error(int cells)
{
    ball b;
    create_ball(&b, cells, false, "sphere:0.51:0.48:0.5:0.3");
    sw_real *scratch = sw_field_create(&b.block);
    sw_surface_redistance(&b.surface, scratch);
    double largest = 0;
    SW_FOR_ROWS (row, &b.block, b.block.cells)
        for (int i = 0; i < row.n; i++) {
            const double exact = sw_filling_distance(&b.filling, centre_of(&b.block, row, i));
            if (fabs(exact) * cells < 2)
                largest = fmax(largest, fabs(b.surface.phi[row.at + i] - exact) * cells);
        }
    sw_array_destroy(scratch);
    destroy_ball(&b);
    return largest;
}

TEST(the_reset_gives_a_spheres_distance_to_second_order)
{
    assert_below(largest_distance_error(24), 0.05);
    assert_below(largest_distance_error(48), 0.025);
}

/* The paper's band: the sign of phi, averaged over three cells along each axis in turn. */
static void average_signs(const sw_block *block, double *sign, double *spare)
{
    SW_FOR_AXES (a, block) {
        SW_FOR_ROWS (row, block, block->cells)
            for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
                spare[p] = (sign[p - block->stride[a]] + sign[p] + sign[p + block->stride[a]]) / 3;
        SW_FOR_ROWS (row, block, block->cells)
            for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
                sign[p] = spare[p];
    }
}

TEST(the_band_holds_every_cell_that_repeated_averaging_finds)
{
    enum { CELLS = 32, BAND = 3 };
    ball b;
    sw_reinit reinit;
    create_ball(&b, CELLS, false, "sphere:0.51:0.48:0.5:0.25");
    const sw_block *block = &b.block;
    double *sign = SW_NEW(double, block->size), *spare = SW_NEW(double, block->size);
    for (size_t p = 0; p < block->size; p++) {
        sign[p] = b.surface.phi[p] > 0 ? 1 : -1;
        b.surface.phi[p] *= 5;
    }
    for (int pass = 0; pass < BAND; pass++)
        average_signs(block, sign, spare);
    sw_reinit_create(&reinit, block, BAND, 3);
    sw_reinitialise(&reinit, &b.surface, 0);
    int cells = 0;
    SW_FOR_ROWS (row, block, block->cells)
        for (int i = 0; i < row.n; i++) {
            const double exact = sw_filling_distance(&b.filling, centre_of(block, row, i)) * CELLS;
            if (fabs(sign[row.at + i]) < 1 &&
                fabs(exact) < BAND + 1) { /* beyond that, it is capped */
                assert_near(b.surface.phi[row.at + i] * CELLS, exact,
                            fabs(exact) < BAND - 0.5 ? 0.05 : 0.5);
                cells++;
            }
        }
    assert_true(cells > 4000);
    free(sign);
    free(spare);
    sw_reinit_destroy(&reinit);
    destroy_ball(&b);
}

/* The stream function of Rider and Kothe's vortex, whose differences have no divergence. */
static double vortex(const sw_block *block, int i, int k)
{
    return pow(sin(SW_PI * block->face[SW_X][i]) * sin(SW_PI * block->face[SW_Z][k]), 2) / SW_PI;
}

/* Stretches a disc into a spiral and back, and gives the area that is misplaced. */
static double vortex_error(int cells)
{
    const double period = 2;
    const int steps = 4 * cells;
    ball b;
    sw_advection advection;
    create_ball(&b, cells, true, "sphere:0.5:0:0.75:0.15");
    sw_real *scratch = sw_field_create(&b.block);
    sw_advection_create(&advection, &b.surface, scratch);
    const sw_block *block = &b.block;
    const double volume = sw_liquid_volume(&b.surface), dt = period / steps;
    sw_real *velocity[3] = {sw_field_create(block), NULL, sw_field_create(block)};
    for (int step = 0; step < steps; step++) {
        const double scale = cells * cos(SW_PI * (step + 0.5) / steps);
        SW_FOR_ROWS (row, block, sw_block_grown(block, 2))
            for (int i = row.i; i < row.i + row.n; i++) {
                const double own = vortex(block, i, row.k);
                velocity[SW_X][row.at + i - row.i] =
                    (sw_real)(scale * (own - vortex(block, i, row.k + 1)));
                velocity[SW_Z][row.at + i - row.i] =
                    (sw_real)(scale * (vortex(block, i + 1, row.k) - own));
            }
        int axes[3];
        const int sweeps = sw_sweep_order(block, step, axes);
        sw_advection_begin(&advection, velocity, dt);
        for (int s = 0; s < sweeps; s++) {
            sw_advection_measure(&advection, axes[s]);
            sw_advection_sweep(&advection, axes[s], s == sweeps - 1);
        }
        sw_advection_end(&advection);
    }
    assert_near(sw_liquid_volume(&b.surface) / volume, 1, 1e-5);
    double error = 0;
    SW_FOR_ROWS (row, block, block->cells)
        for (int i = 0; i < row.n; i++)
            error +=
                fabs(b.surface.fraction[row.at + i] - exact_fraction(&b, row, i)) / cells / cells;
    print_message("# vortex volume %.2e\n", fabs(sw_liquid_volume(&b.surface) / volume - 1));
    sw_array_destroy(velocity[SW_X]);
    sw_array_destroy(velocity[SW_Z]);
    sw_advection_destroy(&advection);
    sw_array_destroy(scratch);
    destroy_ball(&b);
    return error;
}

TEST(a_disc_comes_back_from_the_reversing_vortex)
{
    const double coarse = vortex_error(32), middle = vortex_error(64), fine = vortex_error(128);
    print_message("# vortex order %.2f\n", log2(middle / fine));
    assert_below(middle, coarse / 2.8);
    assert_below(fine, middle / 2.8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plane_cuts_the_volumes_of_geometry),
        cmocka_unit_test(offset_and_fraction_are_inverses_however_flat_the_plane),
        cmocka_unit_test(the_reset_gives_a_spheres_distance_to_second_order),
        cmocka_unit_test(the_band_holds_every_cell_that_repeated_averaging_finds),
        cmocka_unit_test(a_disc_comes_back_from_the_reversing_vortex)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
