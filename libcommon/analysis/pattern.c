#include "analysis/pattern.h"

#include <complex.h>

#include "analysis/probe.h"
#include "base/memory.h"
#include "base/report.h"

/* In hull lengths astern. The cuts begin clear of the hull's own disturbance. They span half a
 * wavelength if they can, and no more than they need, for the waves fade as the cells grow. */
static const double CLEARANCE = 0.15, LEAST_SPAN = 0.2, MOST_SPAN = 0.8;

/* Wave resistance is a part of the pressure drag. A fit is refused if it is over this multiple of
 * that by more than the second, which is over rho U^2 L^2 and about 1e-4 in a coefficient. */
static const double MOST_OVER_DRAG = 1.1, NEGLIGIBLE_DRAG = 1e-5;

/* A wave along x is fitted if the cuts sample it at least this often. */
enum { LEAST_CUTS = 5, CUTS_A_WAVE = 4 };

/* The cells along x that hold the cuts. */
typedef struct {
    int first, end;
} window;

static window choose_cuts(const sw_probe *probe, const sw_physics *physics, double wavelength)
{
    const sw_axis *x = &probe->grid->axis[SW_X];
    const sw_bounds hull = sw_mesh_bounds(&probe->hull);
    const double stern = hull.high.e[SW_X], length = stern - hull.low.e[SW_X];
    const double zone = x->face[x->n] - physics->damping * (x->face[x->n] - stern);
    const double from = stern + CLEARANCE * length;
    const double span = fmax(LEAST_SPAN * length, fmin(wavelength / 2, MOST_SPAN * length));
    return (window){sw_axis_locate(x, from), sw_axis_locate(x, fmin(from + span, zone))};
}

/* Across the whole width, with the elevation constant in each cell. */
static double complex transform(const sw_probe *probe, int i, const double complex *weights,
                                double level)
{
    const sw_axis *axis = probe->grid->axis;
    double complex sum = 0;
    for (int j = 0; j < axis[SW_Y].n; j++) {
        const double eta = probe->elevation[i + (ptrdiff_t)j * axis[SW_X].n];
        if (!isnan(eta))
            sum += (eta - level) * weights[j];
    }
    return sum;
}

/* A cell too wide to hold the wave is left out. Between a canal's walls the waves stand as cosines,
 * which are scaled to hold the same energy as the transform does in open water. */
static void weigh_cells(const sw_grid *grid, double v, bool is_canal, double complex *weights)
{
    const sw_axis *y = &grid->axis[SW_Y];
    for (int j = 0; j < y->n; j++) {
        const double width = sw_axis_width(y, j), phase = v * sw_axis_centre(y, j);
        const double complex across = sw_grid_is_half(grid) ? 2 * cos(phase)
                                      : is_canal            ? M_SQRT2 * cos(phase - v * y->face[0])
                                                            : cexp(-I * phase);
        weights[j] = v * width > SW_PI / 2 ? 0 : width * across;
    }
}

/* |a|^2 + |b|^2 of the least-squares fit of a cos(k x) + b sin(k x). */
static double fitted_power(const sw_probe *probe, window cuts, double k,
                           const double complex *weights, double level)
{
    double cc = 0, cs = 0, ss = 0;
    double complex with_cos = 0, with_sin = 0;
    for (int i = cuts.first; i < cuts.end; i++) {
        const double phase = k * sw_axis_centre(&probe->grid->axis[SW_X], i), c = cos(phase),
                     s = sin(phase);
        const double complex cut = transform(probe, i, weights, level);
        cc += c * c;
        cs += c * s;
        ss += s * s;
        with_cos += c * cut;
        with_sin += s * cut;
    }
    return pow(hypot(cabs(ss * with_cos - cs * with_sin), cabs(cc * with_sin - cs * with_cos)) /
                   (cc * ss - cs * cs),
               2);
}

/* The free wave that stands in the stream with the wave number v across it: its wave number along
 * the stream, and the share of its energy that is left behind. The depth is NAN for deep water. */
static double standing_wave(double k0, double v, double depth, double *left_behind)
{
    enum { ROUNDS = 200 };
    double k = sqrt(k0 / 2 * (k0 + hypot(k0, 2 * v))), group = 0.5;
    for (int n = 0; n < ROUNDS && !isnan(depth); n++) {
        const double kh = hypot(k, v) * depth;
        k = sqrt(k0 * hypot(k, v) * tanh(kh));
        group = 0.5 + kh / sinh(2 * kh);
    }
    *left_behind = 1 - group * k * k / (k * k + v * v);
    return k;
}

static double integrate(const sw_probe *probe, const sw_physics *physics)
{
    const sw_axis *x = &probe->grid->axis[SW_X], *y = &probe->grid->axis[SW_Y];
    const double g = sw_gravity(physics), k0 = g / (physics->stream * physics->stream);
    const window cuts = choose_cuts(probe, physics, 2 * SW_PI / k0);
    if (cuts.end - cuts.first < LEAST_CUTS)
        return NAN;
    const double most_k = 2 * SW_PI / (CUTS_A_WAVE * sw_axis_width(x, cuts.end - 1));
    const double most_v = SW_PI / 2 / sw_axis_least_width(y);
    /* A canal holds only whole numbers of half waves across it. In open water this step is enough
     * for all that the grid's width can hold. */
    const bool is_canal = !isnan(physics->tank_width);
    const double step = SW_PI / ((is_canal ? 1 : 2) * sw_axis_length(y));
    double complex *weights = SW_NEW(double complex, y->n);
    double sum = k0 < most_k ? 0 : NAN;
    /* Above the critical speed no wave runs straight along a canal. */
    for (int n = is_canal && k0 * physics->tank_depth <= 1; n * step < most_v; n++) {
        double share = 0;
        const double v = (is_canal ? n : n + 0.5) * step,
                     k = standing_wave(k0, v, physics->tank_depth, &share);
        if (k > most_k)
            break;
        weigh_cells(probe->grid, v, is_canal, weights);
        sum += fitted_power(probe, cuts, k, weights, physics->still_level) *
               (v > 0 ? share : share / 2);
    }
    free(weights);
    return g * (1 - physics->density_ratio) / (2 * SW_PI) * sum * step;
}

bool sw_pattern_resistance(const sw_case *file, const sw_physics *physics, double pressure_drag,
                           double *resistance)
{
    *resistance = sw_is_double_body(physics) ? 0 : NAN;
    if (sw_is_double_body(physics) || physics->stream == 0 || isinf(physics->froude) ||
        sw_grid_is_2d(&file->grid))
        return true;
    sw_probe probe;
    const bool ok = sw_probe_create(&probe, file, false);
    if (ok && probe.hull.count)
        *resistance = integrate(&probe, physics);
    sw_probe_destroy(&probe);
    if (*resistance > MOST_OVER_DRAG * fmax(pressure_drag, 0) + NEGLIGIBLE_DRAG) {
        sw_warn("%s: cw is left out: the waves astern hold more energy than the hull's pressure "
                "drag can "
                "have given them, so they are not a steady pattern of free waves",
                file->name);
        *resistance = NAN;
    }
    return ok;
}
