#include "mesh/outlines.h"

#include <math.h>

#include "base/memory.h"
#include "mesh/polygon.h"

static const double LARGEST = 1e30;

bool sw_scan_length(sw_scanner *scanner, double *value)
{
    return sw_scan_number(scanner, value) &&
           (fabs(*value) <= LARGEST ||
            sw_scan_fail(scanner, "%g is over the limit of %g", *value, LARGEST));
}

bool sw_check_section_order(const sw_scanner *scanner, const sw_sections *sections)
{
    const sw_section *first = sections->items, *last = first + sections->count - 1;
    return sections->count < 3 || (last->x - last[-1].x) * (last[-1].x - first->x) >= 0 ||
           sw_scan_fail(scanner, "the section at %g is out of order; is a count of points wrong?",
                        last->x);
}

/* A section's points, anticlockwise with y to the right; and the same in a unit square, in which
 * like parts of unlike sections lie close together. */
typedef struct {
    sw_vertices points;
    sw_vector *scaled;
} outline;

static bool same_point(sw_vector a, sw_vector b)
{
    return sw_norm(sw_minus(a, b)) == 0;
}

static void add_point(sw_vertices *points, sw_vector point)
{
    if (points->count == 0 || !same_point(points->items[points->count - 1], point))
        SW_APPEND(points, point);
}

static bool is_clockwise(const sw_vertices *points)
{
    double area = 0;
    for (size_t k = 0; k < points->count; k++)
        area += sw_cross(sw_minus(points->items[k], points->items[0]),
                         sw_minus(points->items[(k + 1) % points->count], points->items[0]))
                    .e[SW_X];
    return area < 0 ||
           (area == 0 && points->items[0].e[SW_Z] > points->items[points->count - 1].e[SW_Z]);
}

static sw_vector scaled(sw_vector point, const sw_bounds *box)
{
    sw_vector result = {{0}};
    for (int a = SW_Y; a <= SW_Z; a++)
        if (box->high.e[a] > box->low.e[a])
            result.e[a] = (point.e[a] - box->low.e[a]) / (box->high.e[a] - box->low.e[a]);
    return result;
}

/* A half goes from the centreplane to the centreplane, and may not run along it at its ends. */
static sw_vertices points_of(const sw_section *section, bool is_half)
{
    size_t first = 0, end = section->count;
    const sw_offset *o = section->items;
    while (end > 2 && o[end - 1].y == o[0].y && o[end - 1].z == o[0].z)
        end--;
    bool has_breadth = false;
    for (size_t k = 0; k < end; k++)
        has_breadth |= o[k].y != 0;
    while (is_half && has_breadth && o[first].y == 0 && o[first + 1].y == 0)
        first++;
    while (is_half && has_breadth && o[end - 1].y == 0 && o[end - 2].y == 0)
        end--;
    sw_vertices points = {0};
    if (is_half)
        add_point(&points, (sw_vector){{section->x, 0, o[first].z}});
    for (size_t k = first; k < end; k++)
        add_point(&points, (sw_vector){{section->x, o[k].y, o[k].z}});
    if (is_half)
        add_point(&points, (sw_vector){{section->x, 0, o[end - 1].z}});
    return points;
}

/* A whole section starts and ends nearest to its top corner at -y. */
static outline outline_of(const sw_section *section, bool is_half)
{
    const sw_vertices given = points_of(section, is_half);
    if (given.count == 0)
        return (outline){0};
    sw_bounds box = sw_bounds_empty();
    for (size_t k = 0; k < given.count; k++)
        sw_bounds_include(&box, given.items[k]);
    const bool is_backward = is_clockwise(&given);
    size_t start = is_backward ? given.count - 1 : 0;
    for (size_t k = 0; !is_half && k < given.count; k++) {
        const sw_vector own = scaled(given.items[k], &box), best = scaled(given.items[start], &box);
        if (own.e[SW_Z] - own.e[SW_Y] / 2 > best.e[SW_Z] - best.e[SW_Y] / 2)
            start = k;
    }
    outline result = {.scaled = SW_NEW(sw_vector, given.count + 1)};
    for (size_t k = 0; k < given.count + !is_half; k++) {
        const sw_vector point =
            given.items[(start + (is_backward ? given.count - k : k)) % given.count];
        result.scaled[k] = scaled(point, &box);
        SW_APPEND(&result.points, point);
    }
    free(given.items);
    return result;
}

static void add_triangle(sw_mesh *mesh, sw_vector a, sw_vector b, sw_vector c)
{
    if (!same_point(a, b) && !same_point(b, c) && !same_point(c, a) &&
        (a.e[SW_Y] != 0 || b.e[SW_Y] != 0 || c.e[SW_Y] != 0))
        sw_mesh_add(mesh, a, b, c);
}

/* Four triangles about its middle hold the same volume as a twisted panel does. */
static void add_panel(sw_mesh *mesh, const sw_vector corner[4])
{
    if (same_point(corner[0], corner[1]) || same_point(corner[2], corner[3])) {
        add_triangle(mesh, corner[0], corner[1], corner[2]);
        add_triangle(mesh, corner[0], corner[2], corner[3]);
        return;
    }
    const sw_vector middle =
        sw_times(0.25, sw_plus(sw_plus(corner[0], corner[1]), sw_plus(corner[2], corner[3])));
    for (int c = 0; c < 4; c++)
        add_triangle(mesh, corner[c], corner[(c + 1) % 4], middle);
}

/* Joins the points of two outlines so that the joins are shortest in sum (Fuchs, Kedem and Uselton,
 * 1977). The cost at (i, j) is that of the best way from their first points to these. */
static void join(sw_mesh *mesh, const outline *a, const outline *b)
{
    if (a->points.count == 0 || b->points.count == 0)
        return;
    const size_t n = a->points.count + 1, m = b->points.count + 1;
    double *cost = SW_NEW(double, n *m);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < m; j++)
            if (i == 0 || j == 0)
                cost[i * m + j] = i + j ? INFINITY : 0;
            else
                cost[i * m + j] = sw_norm(sw_minus(a->scaled[i - 1], b->scaled[j - 1])) +
                                  fmin(cost[(i - 1) * m + j - 1],
                                       fmin(cost[(i - 1) * m + j], cost[i * m + j - 1]));
    for (size_t i = n - 1, j = m - 1; i > 1 || j > 1;) {
        const double both = cost[(i - 1) * m + j - 1], on_a = cost[(i - 1) * m + j],
                     on_b = cost[i * m + j - 1];
        const size_t last_i = i - (i > 1 && (both <= on_b || on_a <= on_b));
        const size_t last_j = j - (j > 1 && (last_i == i || both <= on_a));
        add_panel(mesh, (sw_vector[]){a->points.items[last_i - 1], a->points.items[i - 1],
                                      b->points.items[j - 1], b->points.items[last_j - 1]});
        i = last_i;
        j = last_j;
    }
    free(cost);
}

static void close_end(sw_mesh *mesh, const outline *end, bool is_half, bool faces_back)
{
    const size_t count = end->points.count - (!is_half && end->points.count);
    sw_mesh face = {0};
    if (count >= 3)
        sw_mesh_add_face(&face, end->points.items, count);
    for (size_t t = 0; t < face.count; t++) {
        const sw_vector *p = face.items[t].corner;
        add_triangle(mesh, p[0], p[1 + faces_back], p[2 - faces_back]);
    }
    sw_mesh_destroy(&face);
}

void sw_mesh_of_outlines(sw_mesh *mesh, const sw_sections *sections, bool are_halves)
{
    outline last = {0};
    const bool is_backward = sections->items[0].x > sections->items[sections->count - 1].x;
    for (size_t s = 0; s < sections->count; s++) {
        const outline own =
            outline_of(&sections->items[is_backward ? sections->count - 1 - s : s], are_halves);
        if (s > 0)
            join(mesh, &last, &own);
        if (s == 0 || s + 1 == sections->count)
            close_end(mesh, &own, are_halves, s == 0);
        free(last.points.items);
        free(last.scaled);
        last = own;
    }
    free(last.points.items);
    free(last.scaled);
    if (are_halves)
        sw_mesh_mirror(mesh, SW_Y);
}
