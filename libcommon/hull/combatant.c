/* A generic frigate of our own design, with a flared and raked bow, a sonar dome and a transom.
 * The lines are drawn for a unit length, half-beam and draught; s runs from the stem (0) to the
 * transom (1), and z is in draughts. */
#include "hull/analytic.h"

static const double WIDEST_AT = 0.52, TRANSOM_BREADTH = 0.55;
static const double RUN_FROM = 0.58,
                    TRANSOM_DEPTH = 0.1; /* where the keel starts to rise, and to what */
static const double DOME_LENGTH = 0.11, DOME_BREADTH = 0.3, DOME_AXIS = -1.1, DOME_RADIUS = 0.33;
static const double SHEER = 0.55;     /* the deck's rise at the stem, over the freeboard */
static const double RAKE = 0.022;     /* of the stem, in lengths for each draught of height */
static const double BOW_FLARE = 0.16; /* in half-beams, a draught above the water */

static double positive(double value)
{
    return fmax(0, value);
}

static double waterline(double s)
{
    return s < WIDEST_AT ? 1 - pow(1 - s / WIDEST_AT, 1.7)
                         : 1 - (1 - TRANSOM_BREADTH) * pow((s - WIDEST_AT) / (1 - WIDEST_AT), 2.2);
}

static double keel(double s)
{
    const double run = positive(s - RUN_FROM) / (1 - RUN_FROM);
    return -1 + (1 - TRANSOM_DEPTH) * run * run * (2.3 - 1.3 * run);
}

/* The dome's radius as a share of its largest: a round nose and a tapering tail. */
static double dome(double s)
{
    const double t = s / DOME_LENGTH;
    return 2.6 * sqrt(t) * positive(1 - t);
}

static double half_breadth(double s, double z)
{
    /* Sections are wedges at the stem, and fill out to a round bilge. */
    const double fullness = 1 - pow(positive(1 - s / WIDEST_AT), 1.5);
    const double down = fmin(1, positive(z / keel(s)));
    const double body =
        waterline(s) * pow(1 - pow(down, 1.3 + 1.4 * fullness), 1 / (1 + 1.1 * fullness));
    const double flare =
        BOW_FLARE * (1 - exp(-s / 0.05)) * (1 - 0.75 * fullness) * pow(positive(z), 1.3);
    const double off_axis = (z - DOME_AXIS) / DOME_RADIUS;
    return hypot(body + flare,
                 DOME_BREADTH * sqrt(positive(dome(s) * dome(s) - off_axis * off_axis)));
}

static int wet_rows(const sw_proportions *size)
{
    return sw_imax(3, size->stations / 4);
}

static int dry_rows(const sw_proportions *size)
{
    return sw_imax(2, size->stations / 12);
}

static sw_vector combatant_point(const sw_proportions *size, double along, int row)
{
    const int wet = wet_rows(size), dry = dry_rows(size);
    const double s = pow(1 - along, 1.6); /* stations crowd toward the stem */
    const double bottom =
        s < DOME_LENGTH
            ? fmin(-1, DOME_AXIS * fmin(1, 4 * (1 - s / DOME_LENGTH)) - DOME_RADIUS * dome(s))
            : keel(s);
    const double deck = size->freeboard / size->draught * (1 + SHEER * pow(1 - s, 3));
    const double z =
        row < wet ? bottom * cos(SW_PI / 2 * row / wet) : deck * fmin(1, (double)(row - wet) / dry);
    const double y = row == 0 || row > wet + dry ? 0 : half_breadth(s, z);
    const double x = 0.5 - s + RAKE * (z > 0 ? z : 0.3 * z * positive(1 + z)) * pow(1 - s, 6);
    return (sw_vector){{x * size->length, y * size->beam / 2, z * size->draught}};
}

void sw_hull_combatant(sw_mesh *mesh, const sw_proportions *size)
{
    sw_loft(mesh, size, wet_rows(size) + dry_rows(size) + 1, combatant_point);
}
