#include "offsets/keel.h"

#include <math.h>

#include "base/memory.h"
#include "base/real.h"

/* Near its keel a section is y = a (z - keel)^p: p is 1 for a V, 1/2 for a round bottom, less for a
 * flat one and more for a hollow garboard. */
static const double FLATTEST = 0.25, HOLLOWEST = 2;

/* These were chosen by trial. The first three are shares of the gap between two waterlines. */
static const double CLEARANCE = 0.02; /* under the lowest offset */
static const double LEAST_RISE =
    0.03;                          /* from one station to the next, for a keel that is not level */
static const double CORNER = 0.5;  /* off the line through its neighbours: a forefoot or a skeg */
static const double STIFFNESS = 3; /* of the batten, against each station's own estimate */
static const double LEAST_WEIGHT = 0.1; /* of the power law, under which the batten alone will do */
enum { SWEEPS = 100, HALVINGS = 30 };

/* Where y^(1/p), taken as straight through two offsets, is zero. */
static double zero_through(const sw_offset *a, const sw_offset *b, double p)
{
    return a->z - (b->z - a->z) / (pow(b->y / a->y, 1 / p) - 1);
}

/* Where a curve through a section's lowest three offsets puts the keel, and by how much it misses
 * the half-breadth of the fourth. */
typedef struct {
    double keel, miss;
} fit;

static fit power_law(const sw_offset *o, const sw_offset *fourth)
{
    double low = FLATTEST, high = o[2].y > o[1].y ? HOLLOWEST : FLATTEST;
    for (int h = 0; h < HALVINGS && low < high; h++) {
        const double p = (low + high) / 2;
        *(zero_through(o, o + 1, p) < zero_through(o, o + 2, p) ? &low : &high) = p;
    }
    const double keel = zero_through(o, o + 1, high);
    return (fit){keel, o[1].y * pow((fourth->z - keel) / (o[1].z - keel), high) - fourth->y};
}

/* y^2 as a parabola in z, which suits an arc. Its keel is NaN if it has none. */
static fit conic(const sw_offset *o, const sw_offset *fourth)
{
    const double square = o[0].y * o[0].y, chord = (o[1].y * o[1].y - square) / (o[1].z - o[0].z);
    const double bend =
        ((o[2].y * o[2].y - o[1].y * o[1].y) / (o[2].z - o[1].z) - chord) / (o[2].z - o[0].z);
    const double slope = chord - bend * (o[1].z - o[0].z), up = fourth->z - o[0].z;
    return (fit){o[0].z - 2 * square / (slope + sqrt(slope * slope - 4 * bend * square)),
                 sqrt(fmax(0, square + up * (slope + bend * up))) - fourth->y};
}

/* The weight of the first of two curves, from how far each misses. */
static double weight_of(double first, double second)
{
    return second * second / (first * first + second * second);
}

/* A section that does not widen upward says nothing of its keel, and gets the floor. */
static double estimate(const sw_section *section, double floor)
{
    const sw_offset *o = section->items;
    if (section->count < 2 || o[1].y <= o[0].y)
        return floor;
    if (section->count == 2)
        return fmax(floor, zero_through(o, o + 1, 1));
    const sw_offset *fourth = &o[section->count > 3 ? 3 : 2];
    const fit power = power_law(o, fourth), arc = conic(o, fourth);
    const double weight = weight_of(arc.miss, power.miss), keel = fmax(floor, power.keel);
    return section->count > 3 && arc.keel < o[0].z && weight > 0
               ? keel + weight * (fmax(floor, arc.keel) - keel)
               : keel;
}

typedef struct {
    double low, high; /* equal where the keel is known */
    double estimate, z;
} keel_point;

static bool is_on_floor(const sw_sections *sections, const sw_keel_bound *bounds, ptrdiff_t s)
{
    return s >= 0 && s < (ptrdiff_t)sections->count && bounds[s].may_be_on_floor;
}

/* A keel that comes down from `start` toward the lowest waterline reaches it where the estimates
 * stop falling. What they still show there is only their error for this shape of section. */
static void lift_off_floor(const sw_sections *sections, const sw_keel_bound *bounds,
                           keel_point *keel, ptrdiff_t start, ptrdiff_t way)
{
    ptrdiff_t end = start;
    while (is_on_floor(sections, bounds, end + way) &&
           keel[end].estimate - keel[end + way].estimate >
               LEAST_RISE * (sections->items[end].items[0].z - bounds[end].floor))
        end += way;
    for (ptrdiff_t s = start; s != end; s += way) {
        keel[s].high = sections->items[s].items[0].z;
        keel[s].z = bounds[s].floor + (keel[s].estimate - keel[end].estimate) *
                                          (keel[s].high - bounds[s].floor) /
                                          (keel[s].high - keel[end].estimate);
    }
}

/* Minimises the keel's bending, and its distance from the estimates, within the bounds. */
static void smooth(const sw_sections *sections, keel_point *keel)
{
    const size_t count = sections->count;
    double *weight = SW_NEW(double, 2 * count), *share = weight + count;
    for (size_t s = 1; s + 1 < count; s++) {
        const sw_section *own = &sections->items[s];
        share[s] = (own->x - own[-1].x) / (own[1].x - own[-1].x);
        const double off = keel[s].z - keel[s - 1].z - share[s] * (keel[s + 1].z - keel[s - 1].z);
        double gap = 0;
        for (size_t n = s - 1; n <= s + 1; n++)
            gap = fmax(gap, keel[n].high - keel[n].low);
        weight[s] = fabs(off) < CORNER * gap ? STIFFNESS : 0;
    }
    for (size_t s = 0; s < count; s++)
        keel[s].estimate = keel[s].z;
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (size_t s = 0; s < count; s++) {
            double slope = keel[s].z - keel[s].estimate, curvature = 1;
            for (size_t n = s > 1 ? s - 1 : 1; n <= s + 1 && n + 1 < count; n++) {
                if (weight[n] == 0)
                    continue;
                const double part = n == s ? 1 : n < s ? -share[n] : share[n] - 1;
                slope += weight[n] * part *
                         (keel[n].z - keel[n - 1].z - share[n] * (keel[n + 1].z - keel[n - 1].z));
                curvature += weight[n] * part * part;
            }
            keel[s].z =
                fmax(keel[s].low, fmin(keel[s].z - slope / curvature,
                                       keel[s].high - CLEARANCE * (keel[s].high - keel[s].low)));
        }
    free(weight);
}

/* A batten in z cannot leave the keel level, as a round or flat bottom does. So offsets are added
 * under the lowest one: from the power law or from a parabola, by how well each foretells the
 * third. */
static void round_bottom(sw_section *section)
{
    static const double shares[] = {0.01, 0.06, 0.25, 0.6};
    const sw_offset *o = section->items;
    if (section->count < 4 || o[0].y != 0 || o[1].y <= 0 || o[2].y <= o[1].y || o[1].is_knuckle ||
        o[2].is_knuckle)
        return;
    const double keel = o[0].z, height = o[1].z - keel, y = o[1].y;
    const double second = (o[2].z - keel) / height, third = (o[3].z - keel) / height;
    const double p = log(o[2].y / y) / log(second), bend = (o[2].y / y / second - 1) / (second - 1);
    const double power_miss = pow(third, p) - o[3].y / y,
                 parabola_miss = third * (1 + bend * (third - 1)) - o[3].y / y;
    const double weight = weight_of(power_miss, parabola_miss);
    if (!(p < 1 && weight > LEAST_WEIGHT) || (o[3].y <= o[2].y && p > FLATTEST))
        return;
    for (size_t k = 0; k < SW_COUNT(shares); k++) {
        const double s = shares[k], parabola = s * (1 + bend * (s - 1));
        sw_section_insert(section, (sw_offset){y * (weight * pow(s, p) + (1 - weight) * parabola),
                                               keel + s * height, false});
    }
}

void sw_keel_fair(sw_sections *sections, const sw_keel_bound *bounds)
{
    const ptrdiff_t count = (ptrdiff_t)sections->count;
    keel_point *keel = SW_NEW(keel_point, count);
    for (ptrdiff_t s = 0; s < count; s++) {
        const sw_section *section = &sections->items[s];
        const double lowest = section->count ? section->items[0].z : NAN, floor = bounds[s].floor;
        keel[s] = (keel_point){lowest, lowest, lowest, lowest};
        if (isnan(floor))
            continue;
        const double own = estimate(section, floor);
        keel[s] = bounds[s].may_be_on_floor ? (keel_point){floor, floor, own, floor}
                                            : (keel_point){floor, lowest, own, own};
    }
    for (ptrdiff_t s = 0; s < count; s++)
        for (ptrdiff_t way = -1; way <= 1; way += 2)
            if (!bounds[s].may_be_on_floor && is_on_floor(sections, bounds, s + way) &&
                keel[s].z > bounds[s + way].floor)
                lift_off_floor(sections, bounds, keel, s + way, way);
    smooth(sections, keel);
    for (ptrdiff_t s = 0; s < count; s++) {
        sw_section *section = &sections->items[s];
        if (!isnan(bounds[s].floor))
            sw_section_insert(section, (sw_offset){0, keel[s].z, false});
        round_bottom(section);
    }
    free(keel);
}
