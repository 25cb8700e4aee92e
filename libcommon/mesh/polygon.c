#include "mesh/polygon.h"

#include <string.h>

#include "base/memory.h"

/* A polygon whose corners lie within this share of its size of one plane is flat. */
static const double FLAT = 1e-4;

/* Newell's normal, as long as twice the area. */
static sw_vector normal_of(const sw_vector *corners, size_t count)
{
    sw_vector normal = {{0}};
    for (size_t c = 2; c < count; c++)
        normal = sw_plus(normal, sw_cross(sw_minus(corners[c - 1], corners[0]),
                                          sw_minus(corners[c], corners[0])));
    return normal;
}

static bool is_flat(const sw_vector *corners, size_t count)
{
    const sw_vector normal = normal_of(corners, count);
    double size = 0, height = 0;
    for (size_t c = 1; c < count; c++) {
        const sw_vector arm = sw_minus(corners[c], corners[0]);
        size = fmax(size, sw_norm(arm));
        height = fmax(height, fabs(sw_dot(arm, normal)));
    }
    return height <= FLAT * size * sw_norm(normal);
}

static double turn(sw_vector a, sw_vector b, sw_vector c, sw_vector normal)
{
    return sw_dot(sw_cross(sw_minus(b, a), sw_minus(c, a)), normal);
}

typedef struct {
    size_t before, after;
    double diagonal; /* that cutting this corner off would make */
    bool is_ear;
} link;

static void assess(link *ring, size_t at, const sw_vector *corners, sw_vector normal)
{
    const sw_vector a = corners[ring[at].before], b = corners[at], c = corners[ring[at].after];
    ring[at].diagonal = sw_norm(sw_minus(c, a));
    ring[at].is_ear = turn(a, b, c, normal) > 0;
    for (size_t o = ring[ring[at].after].after; ring[at].is_ear && o != ring[at].before;
         o = ring[o].after)
        ring[at].is_ear = turn(c, a, corners[o], normal) < 0 ||
                          turn(a, b, corners[o], normal) <= 0 ||
                          turn(b, c, corners[o], normal) <= 0;
}

/* Cuts off the ear with the shortest diagonal until none is left. A loop so twisted that it has no
 * ear loses its sharpest corner instead. */
static void clip_ears(sw_mesh *mesh, const sw_vector *corners, size_t count)
{
    const sw_vector normal = normal_of(corners, count);
    link *ring = SW_NEW(link, count);
    for (size_t c = 0; c < count; c++)
        ring[c] = (link){.before = (c + count - 1) % count, .after = (c + 1) % count};
    for (size_t c = 0; c < count; c++)
        assess(ring, c, corners, normal);
    for (size_t start = 0, left = count; left >= 3; left--) {
        size_t best = start;
        for (size_t c = ring[start].after; c != start; c = ring[c].after)
            if (ring[c].is_ear != ring[best].is_ear ? ring[c].is_ear
                                                    : ring[c].diagonal < ring[best].diagonal)
                best = c;
        const size_t before = ring[best].before, after = ring[best].after;
        sw_mesh_add(mesh, corners[before], corners[best], corners[after]);
        ring[before].after = start = after;
        ring[after].before = before;
        if (left > 3) {
            assess(ring, before, corners, normal);
            assess(ring, after, corners, normal);
        }
    }
    free(ring);
}

static bool precedes(sw_vector a, sw_vector b)
{
    int axis = 0;
    while (axis < 2 && a.e[axis] == b.e[axis])
        axis++;
    return a.e[axis] < b.e[axis];
}

/* The cut does not depend on which corner is listed first, so a panel listed twice gives the same
 * triangles twice. */
static void add_quad(sw_mesh *mesh, const sw_vector *given)
{
    size_t first = 0;
    for (size_t c = 1; c < 4; c++)
        first = precedes(given[c], given[first]) ? c : first;
    sw_vector p[4];
    for (size_t c = 0; c < 4; c++)
        p[c] = given[(first + c) % 4];
    const sw_vector normal = normal_of(p, 4);
    bool convex = true;
    for (size_t c = 0; c < 4; c++)
        convex &= turn(p[c], p[(c + 1) % 4], p[(c + 2) % 4], normal) > 0;

    if (!convex) {
        clip_ears(mesh, p, 4);
    } else if (is_flat(p, 4)) {
        sw_mesh_add(mesh, p[0], p[1], p[2]);
        sw_mesh_add(mesh, p[0], p[2], p[3]);
    } else { /* four triangles round the centre, so that neither diagonal is favoured */
        const sw_vector centre = sw_times(0.25, sw_plus(sw_plus(p[0], p[2]), sw_plus(p[1], p[3])));
        for (size_t c = 0; c < 4; c++)
            sw_mesh_add(mesh, p[c], p[(c + 1) % 4], centre);
    }
}

void sw_mesh_add_face(sw_mesh *mesh, const sw_vector *corners, size_t count)
{
    if (count == 3) {
        sw_mesh_add(mesh, corners[0], corners[1], corners[2]);
        return;
    }
    sw_vector *distinct = SW_NEW(sw_vector, count);
    size_t kept = 0;
    for (size_t c = 0; c < count; c++)
        if (sw_norm(sw_minus(corners[c], corners[(c + 1) % count])) > 0)
            distinct[kept++] = corners[c];
    if (kept < 3) /* collapsed: repair will drop it, and say so */
        sw_mesh_add(mesh, corners[0], corners[1], corners[2]);
    else if (kept == 4)
        add_quad(mesh, distinct);
    else
        clip_ears(mesh, distinct, kept);
    free(distinct);
}

/* Where the loop passes to the positive side of its own middle in y; `count` unless just once. */
static size_t find_crossing(const sw_vector *corners, size_t count)
{
    sw_bounds bounds = sw_bounds_empty();
    for (size_t c = 0; c < count; c++)
        sw_bounds_include(&bounds, corners[c]);
    const double middle =
        bounds.low.e[SW_Y] + (0.5 + FLAT) * (bounds.high.e[SW_Y] - bounds.low.e[SW_Y]);
    size_t crossing = count, crossings = 0;
    for (size_t c = 0; c < count; c++)
        if (corners[c].e[SW_Y] <= middle && corners[(c + 1) % count].e[SW_Y] > middle) {
            crossing = c;
            crossings++;
        }
    return crossings == 1 ? crossing : count;
}

static double distance_in_profile(sw_vector a, sw_vector b)
{
    return hypot(a.e[SW_X] - b.e[SW_X], a.e[SW_Z] - b.e[SW_Z]);
}

void sw_mesh_add_lid(sw_mesh *mesh, const sw_vector *corners, size_t count)
{
    const size_t crossing = find_crossing(corners, count);
    if (crossing == count || is_flat(corners, count)) {
        clip_ears(mesh, corners, count);
        return;
    }
    /* Walks up both sides at once, always on the side that keeps the two abreast. */
    for (size_t ahead = crossing + 1, behind = crossing + count; behind > ahead + 1;) {
        const sw_vector a = corners[ahead % count], next_a = corners[(ahead + 1) % count];
        const sw_vector b = corners[behind % count], next_b = corners[(behind - 1) % count];
        const bool on_ahead = distance_in_profile(next_a, b) <= distance_in_profile(a, next_b);
        sw_mesh_add(mesh, b, a, on_ahead ? next_a : next_b);
        ahead += on_ahead;
        behind -= !on_ahead;
    }
}
