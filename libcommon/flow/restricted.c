#include "flow/restricted.h"

/* Waves whose group speed is the ship's are not excited if they are longer than this, over L. In
 * deep water that is above Fr 0.5. Chosen by trial. */
static const double LONGEST_WAVE = 2 * SW_PI;

/* In lengths of travel. A run stops after 16, so it cannot average over a longer period. */
static const double LONGEST_PERIOD = 12;

/* The transcritical range of the depth Froude number in open water. In water deeper than DEEP, over
 * L, the hull hardly feels the bottom. */
static const double LEAST_CRITICAL = 0.9, MOST_CRITICAL = 1.1, DEEP = 0.5;

double sw_depth_froude(const sw_physics *physics)
{
    return sw_is_double_body(physics)
               ? NAN
               : physics->stream / sqrt(sw_gravity(physics) * physics->tank_depth);
}

/* Over sqrt(g h), for a wave number k in the depth h. */
static double phase_speed(double kh)
{
    return sqrt(tanh(kh) / kh);
}

static double group_speed(double kh)
{
    return phase_speed(kh) * (0.5 + kh / sinh(2 * kh));
}

/* The period with which the ship meets the waves that keep pace with it; 0 if there are none. */
static double pacing_period(const sw_physics *physics)
{
    enum { BISECTIONS = 60 };
    const double speed = physics->stream, depth_froude = sw_depth_froude(physics);
    if (isnan(depth_froude))
        return 8 * SW_PI * pow(speed * physics->froude, 2) > LONGEST_WAVE
                   ? 0
                   : 8 * SW_PI * speed / sw_gravity(physics);
    double low = 0, high = 1 / (depth_froude * depth_froude);
    for (int n = 0; n < BISECTIONS; n++)
        *(group_speed((low + high) / 2) > depth_froude ? &low : &high) = (low + high) / 2;
    const double wavelength = 2 * SW_PI * physics->tank_depth / high;
    return wavelength > LONGEST_WAVE
               ? 0
               : wavelength / (speed * (phase_speed(high) / depth_froude - 1));
}

double sw_startup_period(const sw_physics *physics)
{
    if (physics->stream == 0 || (isinf(physics->froude) && !sw_is_double_body(physics)))
        return INFINITY;
    const double period = sw_is_double_body(physics) ? 0 : pacing_period(physics);
    return period > 0 && period * physics->stream <= LONGEST_PERIOD ? period : 1 / physics->stream;
}

/* In a canal, continuity and Bernoulli's law have no steady solution past the ship between two
 * limiting speeds (Schijf 1949). */
static bool is_choked(const sw_physics *physics, double section)
{
    const double froude = sw_depth_froude(physics);
    const double blockage = section / (physics->tank_width * physics->tank_depth);
    return blockage > 1 + froude * froude / 2 - 1.5 * cbrt(froude * froude);
}

bool sw_is_transcritical(const sw_physics *physics, double section)
{
    const double froude = sw_depth_froude(physics);
    if (!(froude > 0))
        return false;
    return is_choked(physics, section) ||
           pacing_period(physics) * physics->stream > LONGEST_PERIOD ||
           (physics->tank_depth < DEEP && froude > LEAST_CRITICAL && froude < MOST_CRITICAL);
}
