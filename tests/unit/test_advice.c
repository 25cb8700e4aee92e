#include "check.h"

#include "base/advice.h"

static void assert_fitted(const char *message, const char *expected)
{
    setenv(SW_USER_OPTIONS, "--resolution --length --fp --bow --wave-amplitude -o", 1);
    char *fitted = sw_fit_advice(message);
    assert_string_equal(fitted, expected);
    free(fitted);
    unsetenv(SW_USER_OPTIONS);
    fitted = sw_fit_advice(message);
    assert_string_equal(fitted, message);
    free(fitted);
}

static void advice_that_can_be_followed_is_kept(void **state)
{
    (void)state;
    assert_fitted("astern; give --bow -x, or -o FILE", "astern; give --bow -x, or -o FILE");
    assert_fitted("coarse; give sw-panel2sdf --resolution 18 or more",
                  "coarse; give --resolution 18 or more");
}

static void advice_that_cannot_is_left_out(void **state)
{
    (void)state;
    assert_fitted("unsettled; go on with --until and --average-from", "unsettled");
    assert_fitted("far; check --length and --fp, or give a grid with -g",
                  "far; check --length and --fp");
    assert_fitted("low; give --bow-wave; or wait", "low; or wait");
}

static void advice_with_a_counterpart_is_reworded(void **state)
{
    (void)state;
    assert_fitted("steep; try lower --waves", "steep; try a lower --wave-amplitude");
    assert_fitted("diverged; try a smaller --cfl or --dt. The last good state is in a.nc",
                  "diverged; try another --resolution. The last good state is in a.nc");
}

static void a_cause_is_never_lost(void **state)
{
    (void)state;
    assert_fitted("hull; --old.stl: is empty; give --until", "hull; --old.stl: is empty");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(advice_that_can_be_followed_is_kept),
                                       cmocka_unit_test(advice_that_cannot_is_left_out),
                                       cmocka_unit_test(advice_with_a_counterpart_is_reworded),
                                       cmocka_unit_test(a_cause_is_never_lost)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
