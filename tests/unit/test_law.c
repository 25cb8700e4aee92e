/* The law of the wall against measured friction. */
#include "check.h"

#include "wall/law.h"

/* Schoenherr's fit to measured plates, for the local friction by the momentum thickness. */
TEST(outside_the_layer_it_gives_a_plates_friction)
{
    for (int decade = 0; decade < 4; decade++) {
        const double reynolds = 3e3 * pow(10, decade), l = log10(reynolds);
        const double measured = sqrt(0.5 / (17.08 * l * l + 25.11 * l + 6.012));
        const sw_profile profile = sw_match_profile(1, 1, 1e-3, 1e-3 / reynolds);
        assert_near(profile.friction_velocity / measured, 1, 0.03);
        assert_near(profile.outer_speed, 1, 1e-12);
    }
}

TEST(near_the_wall_it_is_the_log_law_and_then_the_sublayer)
{
    const double u_star = 0.035, viscosity = 1e-8, theta = 1e-3;
    for (int plus = 100; plus <= 1000; plus *= 10) {
        const double speed = u_star * (log(plus) / 0.41 + 5);
        const sw_profile profile =
            sw_match_profile(speed, plus * viscosity / u_star, theta, viscosity);
        assert_near(profile.friction_velocity / u_star, 1, 0.005);
    }
    const sw_profile deep = sw_match_profile(2 * u_star, 2 * viscosity / u_star, theta, viscosity);
    assert_near(deep.friction_velocity / u_star, 1, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(outside_the_layer_it_gives_a_plates_friction),
        cmocka_unit_test(near_the_wall_it_is_the_log_law_and_then_the_sublayer)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
