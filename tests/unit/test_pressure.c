#include "check.h"

#include "pressure/poisson.h"

/* Water under a wavy surface, and air a thousand times more mobile above. */
static double mobility(const sw_block *block, int i, int k)
{
    return sw_block_centre(block, SW_Z, k) > 0.1 * sin(2 * SW_PI * sw_block_centre(block, SW_X, i))
               ? 1000
               : 1;
}

static double conductance(const sw_block *block, int axis, const int face[3])
{
    if ((face[axis] == 0 || face[axis] == block->n[axis]) && !block->periodic[axis])
        return 0;
    double area = 1;
    for (int a = 0; a < 3; a++)
        area *= a == axis ? 1 : sw_block_width(block, a, face[a]);
    const double gap =
        sw_block_centre(block, axis, face[axis]) - sw_block_centre(block, axis, face[axis] - 1);
    return area / gap * mobility(block, face[SW_X], face[SW_Z]);
}

static double chosen(const sw_block *block, const int cell[3])
{
    return cos(2 * SW_PI * sw_block_centre(block, SW_X, cell[0])) *
           cos(2 * SW_PI * sw_block_centre(block, SW_Y, cell[1])) *
           fmin(0, sw_block_centre(block, SW_Z, cell[2]) + 0.1);
}

/* The source for which `chosen` is the solution, in double precision and natural order. */
static double source(const sw_block *block, const int cell[3])
{
    double sum = 0;
    SW_FOR_AXES (a, block)
        for (int side = 0; side < 2; side++) {
            int face[3] = {cell[0], cell[1], cell[2]}, other[3] = {cell[0], cell[1], cell[2]};
            face[a] += side;
            other[a] += 2 * side - 1;
            sum += conductance(block, a, face) * (chosen(block, cell) - chosen(block, other));
        }
    return sum;
}

static void recover(sw_grid grid, const bool periodic[3], int most_iterations)
{
    sw_block block;
    sw_poisson poisson;
    sw_block_create(&block, &grid, periodic);
    sw_poisson_create(&poisson, &block);
    sw_real *line = SW_NEW(sw_real, block.n[SW_X]);
    SW_FOR_ROWS (row, &block, block.cells) {
        SW_FOR_AXES (a, &block) {
            for (int i = 0; i < row.n; i++)
                line[i] = (sw_real)conductance(&block, a, (int[]){i, row.j, row.k});
            sw_poisson_set_conductance(&poisson, a, row, line);
        }
        for (int i = 0; i < row.n; i++)
            line[i] = (sw_real)source(&block, (int[]){i, row.j, row.k});
        sw_poisson_set_source(&poisson, row, line);
    }
    assert_below(sw_poisson_solve(&poisson, 1e-2, 0.02, true).iterations, most_iterations);

    double constant = NAN; /* up to which a closed domain fixes the solution */
    SW_FOR_ROWS (row, &block, block.cells) {
        sw_poisson_get_solution(&poisson, row, line);
        for (int i = 0; i < row.n; i++) {
            const double error = line[i] - chosen(&block, (int[]){i, row.j, row.k});
            constant = isnan(constant) ? error : constant;
            assert_near(error, constant, 2e-4);
        }
    }
    free(line);
    sw_poisson_destroy(&poisson);
    sw_block_destroy(&block);
    sw_grid_destroy(&grid);
}

TEST(an_odd_grid_is_solved)
{
    recover(grid_of("0:1:37", "0:1:19", "-1:0.5:23"), (bool[3]){false}, 12);
}

TEST(a_stretched_grid_is_solved)
{
    recover(grid_of("-1:3,fine=0:1:0.04", "0:1,fine=0:0.1:0.02", "-1:0.3,fine=-0.1:0.1:0.01"),
            (bool[3]){false}, 12);
}

TEST(odd_periodic_axes_are_solved)
{
    recover(grid_of("0:1:21", "0:1:15", "-1:0.5:20"), (bool[3]){true, true, false}, 14);
}

TEST(a_2d_grid_is_solved)
{
    recover(grid_of("0:1:130", "0:0.1:1", "-0.5:0.5:127"), (bool[3]){true, false, false}, 16);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_odd_grid_is_solved), cmocka_unit_test(a_stretched_grid_is_solved),
        cmocka_unit_test(odd_periodic_axes_are_solved), cmocka_unit_test(a_2d_grid_is_solved)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
