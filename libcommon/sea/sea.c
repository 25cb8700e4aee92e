#include "sea/sea.h"

#include <gsl/gsl_rng.h>

#include "base/memory.h"

/* A sea has one harmonic, at a random frequency, in each of these bands, so it never repeats. They
 * span this range of the peak's frequency. */
enum { BANDS = 128 };
static const double LOWEST = 0.65, HIGHEST = 2.2;

static const double PEAKEDNESS = 3.3;

/* Beyond this the hyperbolic functions are those of deep water, and would soon overflow. */
static const double DEEP = 20;

static double linear_frequency(double k, double gravity, double depth)
{
    return sqrt(gravity * k * tanh(k * depth));
}

static double stokes_frequency(const sw_waves *waves, double gravity, double depth)
{
    const double k = 2 * SW_PI / waves->wave_length, s = pow(tanh(k * depth), 2);
    const double steepness = sw_is_regular(waves) ? k * waves->wave_amplitude : 0;
    return linear_frequency(k, gravity, depth) *
           (1 + steepness * steepness * (9 - 10 * s + 9 * s * s) / (16 * s * s));
}

static void add_stokes(sw_sea *sea, const sw_waves *waves, double gravity)
{
    const double k = 2 * SW_PI / waves->wave_length, a = waves->wave_amplitude,
                 kh = fmin(k * sea->depth, DEEP);
    const double linear = linear_frequency(k, gravity, sea->depth), omega = sea->frequency;
    SW_APPEND(sea, ((sw_harmonic){k, omega, 0, a, a * linear / tanh(kh)}));
    SW_APPEND(sea, ((sw_harmonic){2 * k, 2 * omega, 0,
                                  k * a * a / 4 * cosh(kh) * (2 + cosh(2 * kh)) / pow(sinh(kh), 3),
                                  0.75 * a * a * linear * k * cosh(2 * kh) / pow(sinh(kh), 4)}));
}

static double wave_number(double omega, double gravity, double depth)
{
    enum { HALVINGS = 60 };
    double low = 0, high = omega * omega / gravity + omega / sqrt(gravity * depth);
    for (int n = 0; n < HALVINGS; n++)
        *(linear_frequency((low + high) / 2, gravity, depth) < omega ? &low : &high) =
            (low + high) / 2;
    return high;
}

/* The JONSWAP spectrum's shape, by the frequency over the peak's. */
static double jonswap(double f)
{
    const double width = f < 1 ? 0.07 : 0.09;
    return pow(f, -5) * exp(-1.25 * pow(f, -4)) *
           pow(PEAKEDNESS, exp(-pow((f - 1) / width, 2) / 2));
}

static void add_spectrum(sw_sea *sea, const sw_waves *waves, double gravity)
{
    const double peak = sea->frequency;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random,
                (unsigned long)waves->wave_seed + 1); /* to GSL, zero means its own default */
    double variance = 0;
    for (int band = 0; band < BANDS; band++) {
        const double f = LOWEST + (HIGHEST - LOWEST) * (band + gsl_rng_uniform(random)) / BANDS;
        const double phase = 2 * SW_PI * gsl_rng_uniform(random);
        SW_APPEND(sea, ((sw_harmonic){wave_number(f * peak, gravity, sea->depth), f * peak, phase,
                                      sqrt(jonswap(f)), 0}));
        variance += jonswap(f) / 2;
    }
    gsl_rng_free(random);
    for (sw_harmonic *h = sea->items; h < sea->items + sea->count; h++) {
        h->amplitude *= waves->wave_height / (4 * sqrt(variance));
        h->speed = h->amplitude * h->omega / tanh(h->k * sea->depth);
    }
}

void sw_sea_create(sw_sea *sea, const sw_waves *waves, double gravity, double depth)
{
    *sea = (sw_sea){.depth = depth};
    if (!sw_has_waves(waves))
        return;
    const double k = 2 * SW_PI / waves->wave_length, kh = fmin(k * depth, DEEP);
    sea->wave_number = k;
    sea->frequency = stokes_frequency(waves, gravity, depth);
    sea->direction = sw_wave_direction(waves);
    sea->group_speed = linear_frequency(k, gravity, depth) / k * (0.5 + kh / sinh(2 * kh));
    /* A short linear wave would grow without bound up the crest of a long one. */
    sea->highest = sw_is_regular(waves) ? 1.5 * sw_highest_crest(waves) : 0;
    (sw_is_regular(waves) ? add_stokes : add_spectrum)(sea, waves, gravity);
}

void sw_sea_destroy(sw_sea *sea)
{
    free(sea->items);
    *sea = (sw_sea){0};
}

double sw_sea_elevation(const sw_sea *sea, double distance, sw_moment at)
{
    double sum = 0;
    for (size_t n = 0; n < sea->count; n++)
        sum += sea->items[n].amplitude * cos(sw_harmonic_angle(sea, &sea->items[n], distance, at));
    return sum;
}

void sw_harmonic_velocity(const sw_sea *sea, const sw_harmonic *h, double z, double velocity[2])
{
    z = fmin(z, sea->highest);
    const double own = exp(h->k * z), image = exp(-h->k * (z + 2 * sea->depth));
    const double scale = h->speed / (1 + exp(-2 * h->k * sea->depth));
    velocity[0] = scale * (own + image);
    velocity[1] = scale * (own - image);
}
