#include "hull/autogrid.h"

#include "base/memory.h"

enum { LEAST_RESOLUTION = 8, MOST_RESOLUTION = 4096 };

/* The speed that sets the sizes when none is given: the fastest served, with the longest waves. */
static const double GENERAL_FROUDE = 0.45;
static const double LEAST_FROUDE = 0.01, MOST_FROUDE = 2;
static const double MOST_REACH = 10; /* of the hull from the origin, in ship lengths */

/* Waves change fastest with depth, and the hull is slender, so the cells at the hull are flat. */
static const double DY_OVER_DX = 0.5, DZ_OVER_DX = 0.25;

/* A hull with less draught than this has flatter cells in proportion, down to a limit. */
static const double SHALLOW_DRAUGHT = 0.04, LEAST_FLATNESS = 0.4;

/* Waves, and the sinkage of a free hull's deepest end, grow with the stagnation head until the hull
 * begins to plane. */
static const double HIGHEST_HEAD = 0.125, SQUAT = 0.15;

/* Neighbouring cells differ by these ratios: gently where waves are measured, and fast outside. */
static const double GENTLE_GROWTH = 1.06, FAST_GROWTH = 1.18;

/* The near field, in ship lengths from the hull: it holds the usual wave cuts. */
static const double NEAR_AHEAD = 0.06, NEAR_ASTERN = 0.6, NEAR_ABEAM = 0.33;
static const double MOST_ROOM = 1.5;

/* Out to `until`, cells grow by `growth` but to no more than `widest`. */
typedef struct {
    double until, growth, widest;
} zone;

typedef struct {
    double *items;
    size_t count, capacity;
} positions;

enum { ZONES = 3 };

/* A bulb, a dome or a transom turns the flow within a cell or two, which costs drag and trim. So an
 * end is refined if this much of it, in L^2, faces along x, in or just above the water. */
static const double BLUNT_AREA = 5e-5, BLUNT_NORMAL = 0.7, BLUNT_BELOW = 0.01;
static const double END_SHARE = 0.5, END_MARGIN = 0.03, END_GROWTH = 1.12;
static const double BULB_BREADTH = 0.06, CENTRE_GROWTH = 1.15;

/* Where cells along x are END_SHARE of the usual; an end that is not blunt has an empty span. */
typedef struct {
    sw_bounds end[2];
    double width;
} fine_ends;

static fine_ends find_blunt_ends(const sw_mesh *hull, double dx)
{
    fine_ends ends = {{sw_bounds_empty(), sw_bounds_empty()}, END_SHARE * dx};
    double area[2] = {0};
    for (const sw_triangle *t = hull->items; t < hull->items + hull->count; t++) {
        const sw_vector facing = sw_triangle_area(t), centre = sw_triangle_centroid(t);
        const int end = centre.e[SW_X] > 0.5;
        const double lowest =
            fmin(fmin(t->corner[0].e[SW_Z], t->corner[1].e[SW_Z]), t->corner[2].e[SW_Z]);
        if (lowest < BLUNT_BELOW && fabs(centre.e[SW_X] - 0.5) > 0.4 &&
            fabs(facing.e[SW_X]) > BLUNT_NORMAL * sw_norm(facing)) {
            area[end] += fabs(facing.e[SW_X]);
            sw_bounds_include(&ends.end[end], centre);
        }
    }
    for (int end = 0; end < 2; end++)
        if (area[end] < BLUNT_AREA)
            ends.end[end] = sw_bounds_empty();
    return ends;
}

/* A blunt bow that is narrow is a bulb or a dome. It is only a cell or two thick, and the head lost
 * round it shows as drag, so the cells at the centreplane are narrowed too. */
static bool has_bulb(const fine_ends *ends)
{
    const double breadth = ends->end[0].high.e[SW_Y] - ends->end[0].low.e[SW_Y];
    return breadth >= 0 && breadth < BULB_BREADTH;
}

static double widest_at(const fine_ends *ends, double x)
{
    double widest = INFINITY;
    for (int e = 0; ends && e < 2; e++) {
        const double away =
            fmax(ends->end[e].low.e[SW_X] - x, x - ends->end[e].high.e[SW_X]) - END_MARGIN;
        widest = fmin(widest, ends->width + (END_GROWTH - 1) * fmax(0, away));
    }
    return widest;
}

/* The faces beyond `start`, through the zones that have a growth. The direction is 1 or -1, and the
 * first cell grows from `width`. */
static positions march(double start, double width, int direction, const zone all[ZONES],
                       const fine_ends *ends)
{
    positions faces = {0};
    double at = start;
    for (const zone *z = all; z < all + ZONES && z->growth > 0; z++)
        while (direction * (z->until - at) > width / 100) {
            width = fmax(width, fmin(width * z->growth, z->widest));
            at += direction * fmin(width, widest_at(ends, at));
            SW_APPEND(&faces, at);
        }
    return faces;
}

/* An axis with a face at `start`, and the zones below and above it. */
static sw_axis lay_axis(double start, double width, const zone *below, const zone *above,
                        const fine_ends *ends)
{
    const positions low = march(start, width, -1, below, ends),
                    high = march(start, width, 1, above, ends);
    sw_axis axis = {.n = (int)(low.count + high.count)};
    axis.face = SW_NEW(double, axis.n + 1);
    axis.face[low.count] = start;
    for (size_t i = 0; i < low.count; i++)
        axis.face[low.count - 1 - i] = low.items[i];
    for (size_t i = 0; i < high.count; i++)
        axis.face[low.count + 1 + i] = high.items[i];
    free(low.items);
    free(high.items);
    return axis;
}

bool sw_autogrid(sw_grid *grid, const sw_mesh *hull, bool symmetric, int resolution, double froude)
{
    if (resolution < LEAST_RESOLUTION || resolution > MOST_RESOLUTION)
        return sw_fail("--resolution must be from %d to %d", LEAST_RESOLUTION, MOST_RESOLUTION);
    if (froude < LEAST_FROUDE || froude > MOST_FROUDE)
        return sw_fail(
            "the automatic grid serves Froude numbers from %g to %g; give a grid with -g",
            LEAST_FROUDE, MOST_FROUDE);
    if (isnan(froude))
        froude = GENERAL_FROUDE;

    const sw_bounds box = sw_mesh_bounds(hull);
    for (int a = 0; a < 3; a++)
        if (fmax(fabs(box.low.e[a]), fabs(box.high.e[a])) > MOST_REACH)
            return sw_fail(
                "the hull spans %c = %.4g to %.4g ship lengths, too far for the automatic grid; "
                "check --length and --fp, or give a grid with -g",
                "xyz"[a], box.low.e[a], box.high.e[a]);
    const double bow = box.low.e[SW_X], stern = box.high.e[SW_X], keel = box.low.e[SW_Z];
    const double dx = 1.0 / resolution, dy = DY_OVER_DX * dx;
    const double flatness = keel < 0 ? fmax(LEAST_FLATNESS, fmin(-keel / SHALLOW_DRAUGHT, 1)) : 1;
    const double dz = flatness * DZ_OVER_DX * dx;
    if (stern - bow < dx)
        return sw_fail("the hull is %.3g of L long, which is less than a cell; check --length",
                       stern - bow);

    /* Water cannot rise above the stagnation head Fr^2/2; a bow wave reaches under half of it. */
    const double wavelength = 2 * SW_PI * froude * froude, head = froude * froude / 2;
    const double wave = fmin(head, HIGHEST_HEAD);
    const double crest = fmax(0.35 * wave, 2 * dz), trough = -fmax(0.15 * wave, 2 * dz);
    const double lowest = keel - SQUAT * wave;
    /* Between the hull and the boundaries. A fast hull's longest waves are faint, but its water
     * must still be deep. */
    const double room = fmax(1, fmin(0.8 * wavelength, MOST_ROOM)),
                 depth = fmax(room, wavelength / 3);

    const fine_ends ends = find_blunt_ends(hull, dx);
    grid->axis[SW_X] = lay_axis(
        0, dx, (zone[ZONES]){{bow - NEAR_AHEAD, 1, dx}, {bow - room, FAST_GROWTH, INFINITY}},
        (zone[ZONES]){{stern + NEAR_ASTERN, 1, dx},
                      {stern + NEAR_ASTERN + 0.4, GENTLE_GROWTH, INFINITY},
                      {stern + 1 + 1.2 * room, FAST_GROWTH, INFINITY}},
        &ends);
    zone abeam[2][ZONES] = {{{0, 0, 0}}, {{0, 0, 0}}};
    for (int s = symmetric; s < 2; s++) {
        const double side = s ? box.high.e[SW_Y] : box.low.e[SW_Y], outward = s ? 1 : -1;
        abeam[s][0] = (zone){side + outward * 2 * dy, CENTRE_GROWTH, dy};
        abeam[s][1] = (zone){side + outward * NEAR_ABEAM, GENTLE_GROWTH, dx};
        abeam[s][2] = (zone){side + outward * 1.5 * room, FAST_GROWTH, INFINITY};
    }
    const double middle =
        symmetric ? 0 : dy * round((box.low.e[SW_Y] + box.high.e[SW_Y]) / (2 * dy));
    grid->axis[SW_Y] = lay_axis(middle, has_bulb(&ends) ? END_SHARE * dy / CENTRE_GROWTH : dy,
                                abeam[0], abeam[1], NULL);
    /* Still water lies in mid-cell, so that small waves stay within one layer of cells. */
    grid->axis[SW_Z] = lay_axis(
        dz / 2, dz,
        (zone[ZONES]){{trough, 1, dz},
                      {lowest - 2 * dz, 2 * GENTLE_GROWTH - 1, 2 * dz},
                      {keel - depth, FAST_GROWTH, INFINITY}},
        (zone[ZONES]){{crest, 1, dz},
                      {fmax(fmax(0.1, 2 * wave), head / 2), 2 * FAST_GROWTH - 1, INFINITY}},
        NULL);
    return sw_grid_check(grid);
}
