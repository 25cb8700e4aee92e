#include "check.h"

#include "base/real.h"

static double largest_growth(const sw_axis *axis)
{
    double largest = 1;
    for (int i = 1; i < axis->n; i++) {
        const double ratio = sw_axis_width(axis, i) / sw_axis_width(axis, i - 1);
        largest = fmax(largest, fmax(ratio, 1 / ratio));
    }
    return largest;
}

TEST(any_count_gives_that_many_cells_and_the_fine_spacing)
{
    for (int n = 34; n <= 100; n++) {
        char *spec = sw_format("-1:3:%d,fine=0:1:0.04", n);
        sw_grid grid = grid_of(spec, "0:1:1", "0:1:1");
        const sw_axis *x = &grid.axis[SW_X];
        assert_int_equal(x->n, n);
        assert_true(x->face[0] == -1 && x->face[n] == 3);
        for (int i = 0; i < 25; i++)
            assert_near(sw_axis_width(x, sw_axis_locate(x, 0.02 + 0.04 * i)), 0.04, 1e-12);
        assert_below(largest_growth(x), n < 50 ? 2.3 : 1.17);
        sw_grid_destroy(&grid);
        free(spec);
    }
}

TEST(growth_is_never_exceeded)
{
    sw_grid grid = grid_of("-1:3,fine=0:1:0.03,growth=1.05", "0:2,fine=0:0.1:0.01",
                           "-1:0.1,fine=-0.05:0.1:0.007");
    assert_below(largest_growth(&grid.axis[SW_X]), 1.05);
    assert_below(largest_growth(&grid.axis[SW_Y]), 1.1);
    assert_below(largest_growth(&grid.axis[SW_Z]), 1.1);
    sw_grid_destroy(&grid);
}

TEST(impossible_axes_are_refused)
{
    const char *const specs[] = {"",
                                 "0:1",
                                 "1:0:4",
                                 "0:1:0",
                                 "0:1:2.5",
                                 "0:1:4,fine=0:2:0.1",
                                 "0:9:12,fine=0:1:0.1",
                                 "0:2:99,fine=0:1:0.1",
                                 "0:1:8,growth=1.1",
                                 "0:1,fine=0:1:1e-9",
                                 "0:1,fine=0:1:0",
                                 "0:nan:4",
                                 "0:1:4,coarse"};
    for (size_t i = 0; i < SW_COUNT(specs); i++) {
        sw_axis_spec spec;
        sw_axis axis = {0};
        assert_false(sw_axis_spec_parse(specs[i], &spec) && sw_axis_create(&axis, &spec));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_count_gives_that_many_cells_and_the_fine_spacing),
        cmocka_unit_test(growth_is_never_exceeded), cmocka_unit_test(impossible_axes_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
