#include "hull/spaces.h"

#include "base/report.h"
#include "repair/inner.h"

enum { POINTS = 24 }; /* each way, in the waterplane */

/* Of the waterline's bounds: less than this is a chink between parts. */
static const double LEAST_SHUT_IN = 0.02;

/* A domain fills its bounds, and the hull spans under the second share of it each way. */
static const double FULL_BOX = 0.99, MOST_OF_DOMAIN = 0.7;

static void check_shut_in(const sw_hull *hull)
{
    const sw_bounds waterline = sw_mesh_waterline(&hull->mesh);
    const sw_vector extent = sw_minus(waterline.high, waterline.low);
    sw_tree tree;
    sw_tree_create(&tree, &hull->mesh);
    const sw_bounds *all = &tree.nodes.items[0].bounds;
    int shut_in = 0;
    for (int n = 0; n < POINTS * POINTS && all->high.e[SW_Z] > 0; n++) {
        const int row = n / POINTS; /* a little off centre, so that no straight bow is met */
        const sw_vector point = {
            {waterline.low.e[SW_X] + (n % POINTS + 0.487) / POINTS * extent.e[SW_X],
             waterline.low.e[SW_Y] + (row + 0.5) / POINTS * extent.e[SW_Y],
             0.01 * all->low.e[SW_Z]}};
        shut_in += !sw_tree_encloses(&tree, point) && !sw_sees_the_sea(&tree, point);
    }
    sw_tree_destroy(&tree);
    if (shut_in <= LEAST_SHUT_IN * POINTS * POINTS)
        return;
    if (hull->overlaps.count == 0)
        sw_warn_and_keep(
            "%s: the sea gets inside it by an opening too large to be plugged, so it is taken "
            "to be flooded; close the opening, or export the outer skin alone",
            hull->name);
    else
        sw_warn_and_keep(
            "%s: its separate parts shut in a space below the waterline, which is taken to be "
            "flooded; join them into one solid, or export the outer skin alone",
            hull->name);
}

static bool surrounds(const sw_part *box, const sw_part *other)
{
    const sw_vector extent = sw_minus(box->bounds.high, box->bounds.low);
    bool does = fabs(box->volume) > FULL_BOX * extent.e[SW_X] * extent.e[SW_Y] * extent.e[SW_Z];
    for (int a = 0; a < 3; a++)
        does &= other->bounds.low.e[a] >= box->bounds.low.e[a] &&
                other->bounds.high.e[a] <= box->bounds.high.e[a] &&
                other->bounds.high.e[a] - other->bounds.low.e[a] < MOST_OF_DOMAIN * extent.e[a];
    return does && other->bounds.low.e[SW_Z] < 0;
}

static void check_domain(const sw_hull *hull)
{
    const sw_part *first = hull->parts.items, *end = first + hull->parts.count;
    const sw_part *largest = sw_parts_largest(&hull->parts);
    bool holds_all = end - first > 1;
    for (const sw_part *part = first; part < end; part++)
        holds_all &= part == largest || surrounds(largest, part);
    if (holds_all)
        sw_warn_and_keep(
            "%s is a box with a body inside, like a flow domain, and the box is taken for the "
            "hull; export the hull alone, or name the box's group \"farfield\"",
            hull->name);
}

void sw_hull_check_spaces(const sw_hull *hull)
{
    if (hull->stated.raw)
        return;
    check_shut_in(hull);
    if (hull->overlaps.count > 0)
        check_domain(hull);
}
