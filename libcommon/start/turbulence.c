#include "start/turbulence.h"

#include <gsl/gsl_fft_complex.h>
#include <gsl/gsl_randist.h>

#include "base/memory.h"
#include "base/real.h"

/* A domain of more eddies than the lattice holds repeats them. */
enum { POINTS_AN_EDDY = 8, MOST_POINTS_2D = 1024, MOST_POINTS_3D = 128 };

/* In eddy sizes: the depth over which the potential fades in from a surface or wall (by trial). */
static const double FADE_DEPTH = 0.3;

static size_t lattice_size(const sw_turbulence *t)
{
    return (size_t)t->n[SW_X] * (size_t)t->n[SW_Y] * (size_t)t->n[SW_Z];
}

/* White noise, shaped in wavenumber and transformed back one axis at a time. */
static double *random_potential(const sw_turbulence *t, const gsl_rng *random)
{
    const size_t size = lattice_size(t),
                 stride[3] = {1, (size_t)t->n[SW_X], size / (size_t)t->n[SW_Z]};
    double *values = SW_NEW(double, 2 * size);
    for (size_t p = 0; p < size; p++) {
        double k2 = 0; /* over k0 squared */
        for (int a = 0; a < 3; a++) {
            const int index = (int)(p / stride[a] % (size_t)t->n[a]);
            k2 += pow(sw_imin(index, t->n[a] - index) * t->eddy_size / t->period[a], 2);
        }
        /* The curl brings k^2 to the spectrum, and the modes in a shell k^2 in 3-D or k in 2-D. */
        const double amplitude = k2 == 0 ? 0 : exp(-k2) * (t->n[SW_Y] == 1 ? pow(k2, 0.25) : 1);
        values[2 * p] = amplitude * gsl_ran_ugaussian(random);
        values[2 * p + 1] = amplitude * gsl_ran_ugaussian(random);
    }
    for (int a = 0; a < 3; a++)
        for (size_t p = 0; p < size && t->n[a] > 1; p++)
            if (p / stride[a] % (size_t)t->n[a] == 0)
                gsl_fft_complex_radix2_backward(values + 2 * p, stride[a], (size_t)t->n[a]);
    return values;
}

/* A cubic B-spline through the lattice, so that the velocity and its gradient are continuous. */
static double spline_value(const sw_turbulence *t, const double *values, sw_vector point)
{
    double weight[3][4], sum = 0;
    size_t index[3][4];
    for (int a = 0; a < 3; a++) {
        const double at = (point.e[a] - t->grid->axis[a].face[0]) / t->period[a] * t->n[a];
        const double f = at - floor(at), g = 1 - f;
        const double spline[4] = {g * g * g, 4 - 3 * f * f * (1 + g), 4 - 3 * g * g * (1 + f),
                                  f * f * f};
        for (int m = 0; m < 4; m++) {
            weight[a][m] = t->n[a] > 1 ? spline[m] : m == 0;
            index[a][m] = (size_t)(((long)at + m - 1 + t->n[a]) % t->n[a]);
        }
    }
    for (int k = 0; k < 4; k++)
        for (int j = 0; j < 4 && weight[SW_Y][j] + (t->n[SW_Y] > 1) > 0; j++)
            for (int i = 0; i < 4; i++)
                sum += weight[SW_X][i] * weight[SW_Y][j] * weight[SW_Z][k] *
                       values[2 * (index[SW_X][i] +
                                   (size_t)t->n[SW_X] *
                                       (index[SW_Y][j] + (size_t)t->n[SW_Y] * index[SW_Z][k]))];
    return sum;
}

/* One component of the potential, on the cell's lowest edge along that axis. */
static double potential_at(const sw_turbulence *t, int axis, const int cell[3])
{
    if (!t->potential[axis])
        return 0;
    sw_vector point;
    double depth = INFINITY;
    for (int a = 0; a < 3; a++) {
        const sw_axis *line = &t->grid->axis[a];
        point.e[a] = a == axis ? sw_axis_centre(line, cell[a]) : line->face[cell[a]];
        if (!t->periodic[a] && t->n[a] > 1)
            depth = fmin(depth, fmin(point.e[a] - line->face[0], line->face[line->n] - point.e[a]));
    }
    const double in =
        fmin(1, fmin(depth, sw_filling_distance(t->filling, point)) / (FADE_DEPTH * t->eddy_size));
    return in > 0 ? in * in * (3 - 2 * in) * spline_value(t, t->potential[axis], point) : 0;
}

double sw_turbulent_velocity(const sw_turbulence *turbulence, int axis, const int cell[3])
{
    double curl = 0;
    for (int turn = 1; turn <= 2 && turbulence->n[axis] > 1; turn++) {
        const int along = (axis + turn) % 3, component = (axis + 3 - turn) % 3;
        int next[3] = {cell[0], cell[1], cell[2]};
        next[along]++;
        curl += (turn == 1 ? 1 : -1) *
                (potential_at(turbulence, component, next) -
                 potential_at(turbulence, component, cell)) /
                sw_axis_width(&turbulence->grid->axis[along], cell[along]);
    }
    return turbulence->scale * curl;
}

static double mean_square(const sw_turbulence *t)
{
    const sw_grid *grid = t->grid;
    double energy = 0, volume = 0;
    for (int k = 0; k < grid->axis[SW_Z].n; k++)
        for (int j = 0; j < grid->axis[SW_Y].n; j++)
            for (int i = 0; i < grid->axis[SW_X].n; i++) {
                const sw_vector centre = {{sw_axis_centre(&grid->axis[SW_X], i),
                                           sw_axis_centre(&grid->axis[SW_Y], j),
                                           sw_axis_centre(&grid->axis[SW_Z], k)}};
                if (sw_filling_distance(t->filling, centre) <= 0)
                    continue;
                volume += sw_grid_cell_volume(grid, i, j, k);
                for (int a = 0; a < 3; a++)
                    energy += pow(sw_turbulent_velocity(t, a, (int[]){i, j, k}), 2) *
                              sw_grid_cell_volume(grid, i, j, k);
            }
    return energy / volume / (sw_grid_is_2d(grid) ? 2 : 3);
}

bool sw_turbulence_create(sw_turbulence *turbulence, const sw_grid *grid, const sw_filling *filling,
                          const bool periodic[3], double eddy_size, double rms, int seed)
{
    sw_turbulence *t = turbulence;
    const bool flat = sw_grid_is_2d(grid);
    *t = (sw_turbulence){.grid = grid, .filling = filling, .eddy_size = eddy_size, .scale = 1};
    if (eddy_size < 2 * sw_grid_finest(grid))
        return sw_fail("eddies of size %g are too small for the grid; raise --eddy-size",
                       eddy_size);
    for (int a = 0; a < 3; a++) {
        const double length = sw_axis_length(&grid->axis[a]);
        const double longest =
            eddy_size * (flat ? MOST_POINTS_2D : MOST_POINTS_3D) / POINTS_AN_EDDY;
        t->periodic[a] = periodic[a];
        t->period[a] = length / ceil(length / longest);
        t->n[a] =
            flat && a == SW_Y
                ? 1
                : 1 << (int)fmax(2, ceil(log2(POINTS_AN_EDDY * t->period[a] / eddy_size) - 1e-9));
    }
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, (unsigned long)seed + 1); /* GSL takes 0 for its default seed */
    for (int a = 0; a < 3; a++)
        t->potential[a] = !flat || a == SW_Y ? random_potential(t, random) : NULL;
    gsl_rng_free(random);
    t->scale = rms / sqrt(mean_square(t));
    return isfinite(t->scale) ||
           sw_fail("the liquid holds no turbulence on this grid; refine it, or lower --eddy-size");
}

void sw_turbulence_destroy(sw_turbulence *turbulence)
{
    for (int a = 0; a < 3; a++)
        free(turbulence->potential[a]);
    *turbulence = (sw_turbulence){0};
}
