#include "sea/table.h"

#include <string.h>

#include "base/memory.h"

/* Points in a regular or a peak wavelength. Linear interpolation loses 0.03% of the height. */
static const double POINTS_A_WAVE = 100, MOST_POINTS = 2e5;

/* Of the largest speed: a harmonic that moves a layer less is left out there. */
static const double FAINT = 1e-4;

static void choose_points(sw_sea_table *table, const sw_grid *grid)
{
    const sw_sea *sea = table->sea;
    const sw_axis *x = &grid->axis[SW_X], *y = &grid->axis[SW_Y];
    double low = INFINITY, high = -INFINITY;
    for (int c = 0; c < 4; c++) {
        const double distance =
            sw_sea_distance(sea, x->face[c % 2 ? x->n : 0], y->face[c / 2 ? y->n : 0]);
        low = fmin(low, distance);
        high = fmax(high, distance);
    }
    table->per_step =
        fmin(POINTS_A_WAVE * sea->wave_number / (2 * SW_PI), MOST_POINTS / (high - low));
    table->first = low - 1 / table->per_step;
    table->points = (int)((high - low) * table->per_step) + 4;
}

/* The pressure is the linear one: the wave's own speed times the water's. */
static void weigh_layers(sw_sea_table *table, const sw_axis *z, double still_level)
{
    const sw_sea *sea = table->sea;
    const size_t each = (size_t)table->layers * sea->count;
    table->weights = SW_NEW(sw_real, SW_SEA_QUANTITIES * each);
    for (size_t n = 0; n < each; n++) {
        const int k = (int)(n / sea->count);
        const sw_harmonic *h = &sea->items[n % sea->count];
        double centre[2], face[2];
        sw_harmonic_velocity(sea, h, sw_axis_centre(z, sw_imin(k, z->n - 1)) - still_level, centre);
        sw_harmonic_velocity(sea, h, z->face[k] - still_level, face);
        table->weights[SW_ONWARD * each + n] = (sw_real)centre[0];
        table->weights[SW_UPWARD * each + n] = (sw_real)face[1];
        table->weights[SW_SEA_PRESSURE * each + n] = (sw_real)(h->omega / h->k * centre[0]);
    }
}

void sw_sea_table_create(sw_sea_table *table, const sw_sea *sea, const sw_grid *grid,
                         double still_level)
{
    *table = (sw_sea_table){.sea = sea, .layers = grid->axis[SW_Z].n + 1};
    choose_points(table, grid);
    weigh_layers(table, &grid->axis[SW_Z], still_level);
    const size_t points = (size_t)table->points;
    for (int part = 0; part < 2; part++)
        table->start[part] = SW_NEW(sw_real, sea->count * points);

    for (size_t n = 0; n < sea->count * points; n++) {
        const double angle =
            sea->items[n / points].k * (table->first + (double)(n % points) / table->per_step);
        table->start[0][n] = (sw_real)cos(angle);
        table->start[1][n] = (sw_real)sin(angle);
    }
    table->now = SW_NEW(sw_real, sea->count * points);
    table->amplitudes = SW_NEW(sw_real, sea->count);
    for (size_t h = 0; h < sea->count; h++)
        table->amplitudes[h] = (sw_real)sea->items[h].amplitude;
    table->elevation = SW_NEW(sw_real, points);
    table->values = SW_NEW(sw_real, SW_SEA_QUANTITIES * (size_t)table->layers * points);
}

void sw_sea_table_destroy(sw_sea_table *table)
{
    for (int part = 0; part < 2; part++)
        free(table->start[part]);

    free(table->now);
    free(table->amplitudes);
    free(table->weights);
    free(table->elevation);
    free(table->values);
    *table = (sw_sea_table){0};
}

static void turn_to(sw_sea_table *table, sw_moment at, int part, const size_t points[2])
{
    const sw_sea *sea = table->sea;
    for (size_t h = 0; h < sea->count; h++) {
        const double angle = sw_harmonic_angle(sea, &sea->items[h], 0, at) - part * SW_PI / 2;
        const sw_real c = (sw_real)cos(angle), s = (sw_real)sin(angle);
        const size_t row = h * (size_t)table->points;
        for (size_t n = row + points[0]; n < row + points[1]; n++)
            table->now[n] = c * table->start[0][n] - s * table->start[1][n];
    }
}

static void sum_harmonics(const sw_sea_table *table, const sw_real *weights, double least,
                          const size_t points[2], sw_real *line)
{
    const size_t first = points[0], end = points[1];
    memset(line + first, 0, (end - first) * sizeof *line);
    for (size_t h = 0; h < table->sea->count; h++) {
        const sw_real *wave = table->now + h * (size_t)table->points, weight = weights[h];
        if (sw_abs(weight) < least)
            continue;
        SW_VECTORISE
        for (size_t n = first; n < end; n++)
            line[n] += weight * wave[n];
    }
}

void sw_sea_table_set_elevation(sw_sea_table *table, sw_moment at)
{
    const size_t all[2] = {0, (size_t)table->points};
    turn_to(table, at, 0, all);
    sum_harmonics(table, table->amplitudes, 0, all, table->elevation);
}

/* The layers above the highest crest are all alike. */
static void set_layers(sw_sea_table *table, sw_sea_quantity quantity, sw_moment at,
                       const size_t points[2])
{
    const size_t count = table->sea->count, first = quantity * (size_t)table->layers,
                 each = (size_t)table->points;
    const sw_real *top = table->weights + (first + (size_t)table->layers - 1) * count;
    double largest = 0;
    for (size_t h = 0; h < count; h++)
        largest = fmax(largest, sw_abs(top[h]));
    turn_to(table, at, quantity == SW_UPWARD, points);
    for (size_t layer = first; layer < first + (size_t)table->layers; layer++) {
        const sw_real *weights = table->weights + layer * count;
        sw_real *line = table->values + layer * each;
        if (layer > first && memcmp(weights, weights - count, count * sizeof *weights) == 0)
            memcpy(line, line - each, each * sizeof *line);
        else
            sum_harmonics(table, weights, FAINT * largest, points, line);
    }
}

void sw_sea_table_set_velocity(sw_sea_table *table, sw_moment at)
{
    const size_t all[2] = {0, (size_t)table->points};
    set_layers(table, SW_ONWARD, at, all);
    set_layers(table, SW_UPWARD, at, all);
}

void sw_sea_table_set_pressure(sw_sea_table *table, sw_moment at, double x, const sw_axis *y)
{
    double place[2];
    for (int end = 0; end < 2; end++)
        place[end] = (sw_sea_distance(table->sea, x, y->face[end ? y->n : 0]) - table->first) *
                     table->per_step;
    set_layers(table, SW_SEA_PRESSURE, at,
               (size_t[]){(size_t)fmin(place[0], place[1]), (size_t)fmax(place[0], place[1]) + 2});
}
