/* Hulls of several kinds, in random proportions, each in the right frame: bow to +x and z up. */
#ifndef SW_TESTS_FLEET_H
#define SW_TESTS_FLEET_H

#include "check.h"

#include "hull/analytic.h"

typedef enum {
    MERCHANT,
    COMBATANT,
    PLANING,
    YACHT,
    DOUBLE_ENDER,
    BARGE,
    PLATFORM,
    KINDS
} hull_kind;

enum { SIDE_ROWS = 10 };

/* A hull is its deck's outline, its keel's, and sections that are superellipses between the two. */
static struct {
    double entrance, run, transom;  /* in plan: two lengths, and a breadth */
    double forefoot[2], counter[2]; /* in profile: a length, and how far up the keel goes */
    double fullness[3];             /* the exponent: aft, amidships and forward */
    double bulb, sheer, camber;
} form;

static double taper(double from_end, double length, double at_end)
{
    return from_end >= length ? 1 : 1 - (1 - at_end) * pow(1 - from_end / length, 2);
}

static sw_vector form_point(const sw_proportions *size, double along, int row)
{
    const double deck = size->freeboard * (1 + form.sheer * pow(2 * along - 1, 2));
    const double keel = deck - (deck + size->draught) *
                                   taper(along, form.counter[0], 1 - form.counter[1]) *
                                   taper(1 - along, form.forefoot[0], 1 - form.forefoot[1]);
    const double breadth =
        size->beam / 2 * taper(along, form.run, form.transom) * taper(1 - along, form.entrance, 0);
    const double end = form.fullness[along < 0.5 ? 0 : 2];
    const double power = end + (form.fullness[1] - end) * sin(SW_PI * along);
    const double x = (along - 0.5) * size->length;
    if (row > SIDE_ROWS)
        return (sw_vector){{x, 0, deck + form.camber * breadth}};
    const double up = pow((double)row / SIDE_ROWS, 2), z = keel + up * (deck - keel);
    const double bulb =
        along > 0.8 && along < 1 && z < 0
            ? form.bulb * size->beam * sqrt(fmax(0, -z * (z - keel))) / size->draught
            : 0;
    return (sw_vector){{x, fmax(bulb, breadth * pow(1 - pow(1 - up, power), 1 / power)), z}};
}

static void add_box(sw_mesh *mesh, sw_vector low, sw_vector high, double rake)
{
    static const char faces[] = "021123456576014154263367046062135375";
    sw_vector p[3];
    for (int n = 0; n < 36; n++) {
        const int v = faces[n] - '0';
        p[n % 3] = (sw_vector){{(v & 1 ? high : low).e[SW_X] - ((v & 5) == 1 ? rake : 0),
                                (v & 2 ? high : low).e[SW_Y], (v & 4 ? high : low).e[SW_Z]}};
        if (n % 3 == 2)
            sw_mesh_add(mesh, p[0], p[1], p[2]);
    }
}

static void build_platform(sw_mesh *mesh, const gsl_rng *dice)
{
    const double half = uniform(dice, 0.3, 0.55), width = uniform(dice, 0.12, 0.2);
    const double draught = uniform(dice, 0.15, 0.25), deck = uniform(dice, 0.08, 0.15);
    add_box(mesh, (sw_vector){{-0.5, half - width, -draught}},
            (sw_vector){{0.5, half, -0.6 * draught}}, 0);
    for (int end = -1; end <= 1; end += 2)
        add_box(mesh, (sw_vector){{0.35 * end - 0.05, half - 0.9 * width, -0.7 * draught}},
                (sw_vector){{0.35 * end + 0.05, half - 0.1 * width, 1.1 * deck}}, 0);
    sw_mesh_mirror(mesh, SW_Y);
    add_box(mesh, (sw_vector){{-0.45, -half, deck}}, (sw_vector){{0.45, half, deck + 0.06}}, 0);
}

static void choose_form(hull_kind kind, const gsl_rng *dice)
{
#define ANY(low, high) uniform(dice, low, high)
    form.sheer = ANY(0, 0.4);
    form.camber = ANY(0, 0.08);
    form.bulb = kind == MERCHANT ? ANY(0, 0.25) : 0;
    form.entrance = kind == MERCHANT ? ANY(0.12, 0.4) : ANY(0.35, 0.6);
    form.run = kind == DOUBLE_ENDER ? form.entrance * ANY(0.9, 1.1) : ANY(0.15, 0.4);
    form.transom = kind == DOUBLE_ENDER ? 0 : kind == PLANING ? ANY(0.8, 1) : ANY(0.25, 0.8);
    form.forefoot[0] = kind == MERCHANT ? 0.03 : ANY(0.2, 0.4);
    form.forefoot[1] = kind == MERCHANT ? 0.1 : ANY(0.6, 0.9);
    form.counter[0] = kind == DOUBLE_ENDER ? form.forefoot[0]
                      : kind == YACHT      ? ANY(0.35, 0.5)
                                           : ANY(0.1, 0.3);
    form.counter[1] = kind == DOUBLE_ENDER ? form.forefoot[1] : kind == PLANING ? 0 : ANY(0.5, 0.8);
    form.fullness[1] = kind == MERCHANT ? ANY(4, 10) : ANY(1.8, 3);
    form.fullness[2] = ANY(1.2, 2.2);
    form.fullness[0] = kind == DOUBLE_ENDER ? form.fullness[2] : ANY(2, 4);
}

/* Of unit length. Some have a deckhouse, and a yacht has a fin. */
static void build_hull(sw_mesh *mesh, hull_kind kind, const gsl_rng *dice)
{
    const bool is_small = kind == PLANING || kind == YACHT;
    sw_proportions size = {1, is_small ? ANY(0.22, 0.36) : ANY(0.1, 0.2), 0, 0, 24};
    size.draught = ANY(0.035, 0.065);
    size.freeboard = size.draught * (is_small ? ANY(1.2, 2.5) : ANY(0.4, 1.3));
    choose_form(kind, dice);
    if (kind == PLATFORM) {
        build_platform(mesh, dice);
        return;
    }
    if (kind == BARGE)
        add_box(mesh, (sw_vector){{-0.5, -size.beam, -size.draught}},
                (sw_vector){{0.5, size.beam, size.freeboard}}, fmax(0, ANY(-0.15, 0.15)));
    else if (kind == COMBATANT)
        sw_hull_combatant(mesh, &size);
    else
        sw_loft(mesh, &size, SIDE_ROWS + 1, form_point);
    const double at = ANY(-0.25, 0), half = size.beam / 4;
    if (gsl_rng_uniform(dice) < 0.4)
        add_box(mesh, (sw_vector){{at, -half, size.freeboard / 2}},
                (sw_vector){{at + 0.15, half, size.freeboard + ANY(0.05, 0.12)}}, 0);
    if (kind == YACHT)
        add_box(mesh, (sw_vector){{-0.06, -0.008, -ANY(0.12, 0.2)}}, (sw_vector){{0.08, 0.008, 0}},
                0);
#undef ANY
}

#endif
