#include "repair/mirror.h"

#include "base/memory.h"
#include "repair/parts.h"

/* A part's lesser reach from the plane, over its greater. A half may overshoot by the first; or by
 * the second if it is open along the plane, as it may then be joined to a whole keel. */
static const double OVERSHOOT = 0.1, OPEN_OVERSHOOT = 0.5;

/* The area in profile of the other side, over that of the half. A yacht's whole keel and rudder
 * make it about 0.4, and a whole ship has 1. */
static const double MOST_OF_OTHER_SIDE = 0.75;

static bool is_open_on_plane(const sw_shell *shell, size_t side)
{
    return shell->twin[side] == SW_OPEN_SIDE && sw_side_on_plane(shell, side, SW_Y, 0);
}

/* -1 or 1; or 0 for a part that lies across the plane, or in it. */
static int side_of(const sw_shell *shell, const sw_parts *parts, const sw_part *part)
{
    const double below = -part->bounds.low.e[SW_Y], above = part->bounds.high.e[SW_Y];
    bool is_open = false;
    for (size_t i = 3 * part->first; i < 3 * (part->first + part->count) && !is_open; i++)
        is_open = is_open_on_plane(shell, 3 * parts->faces[i / 3] + i % 3);
    if (fmax(below, above) < SW_ON_PLANE * shell->size ||
        fmin(below, above) > (is_open ? OPEN_OVERSHOOT : OVERSHOOT) * fmax(below, above))
        return 0;
    return above > below ? 1 : -1;
}

static int fuller_side(const sw_shell *shell, const sw_parts *parts)
{
    double profile[2] = {0};
    for (const sw_part *part = parts->items; part < parts->items + parts->count; part++) {
        const int side = side_of(shell, parts, part);
        for (size_t i = part->first; i < part->first + part->count; i++) {
            const sw_triangle face = sw_shell_triangle(shell, parts->faces[i]);
            const double area = fabs(sw_triangle_area(&face).e[SW_Y]);
            profile[0] += area * (1 - side) / 2;
            profile[1] += area * (1 + side) / 2;
        }
    }
    return profile[0] < MOST_OF_OTHER_SIDE * profile[1]   ? 1
           : profile[1] < MOST_OF_OTHER_SIDE * profile[0] ? -1
                                                          : 0;
}

int sw_shell_fuller_side(const sw_shell *shell)
{
    sw_parts parts;
    sw_parts_find(&parts, shell);
    const int side = fuller_side(shell, &parts);
    sw_parts_destroy(&parts);
    return side;
}

/* The edge of an open deck does not count. Nor does a seam whose other side is there, unjoined. */
static bool is_open_along(const sw_shell *shell, const sw_parts *parts, int side)
{
    sw_bounds half = sw_bounds_empty();
    for (const sw_part *part = parts->items; part < parts->items + parts->count; part++)
        if (side_of(shell, parts, part) == side) {
            sw_bounds_include(&half, part->bounds.low);
            sw_bounds_include(&half, part->bounds.high);
        }
    const double below_deck = sw_between(half.low, half.high, 0.75).e[SW_Z];
    double open_length = 0;
    for (const sw_part *part = parts->items; part < parts->items + parts->count; part++) {
        const int sign = side * side_of(shell, parts, part);
        for (size_t i = 3 * part->first; i < 3 * (part->first + part->count); i++) {
            const size_t s = 3 * parts->faces[i / 3] + i % 3;
            const sw_vector a = sw_side_point(shell, s, 0), b = sw_side_point(shell, s, 1);
            if (is_open_on_plane(shell, s) && a.e[SW_Z] + b.e[SW_Z] < 2 * below_deck)
                open_length += sign * sw_norm(sw_minus(a, b));
        }
    }
    return open_length >= (half.high.e[SW_X] - half.low.e[SW_X]) / 2;
}

int sw_shell_open_side(const sw_shell *shell)
{
    bool is_open = false;
    for (size_t s = 0; s < 3 * shell->faces.count && !is_open; s++)
        is_open = is_open_on_plane(shell, s);
    if (!is_open)
        return 0;
    sw_parts parts;
    sw_parts_find(&parts, shell);
    const int side = fuller_side(shell, &parts);
    is_open = side && is_open_along(shell, &parts, side);
    sw_parts_destroy(&parts);
    return is_open ? side : 0;
}

static bool has_image(const sw_part *part, const sw_parts *others, double near)
{
    sw_bounds image = part->bounds;
    image.low.e[SW_Y] = -part->bounds.high.e[SW_Y];
    image.high.e[SW_Y] = -part->bounds.low.e[SW_Y];
    for (const sw_part *other = others->items; other < others->items + others->count; other++)
        if (sw_norm(sw_minus(other->bounds.low, image.low)) < near &&
            sw_norm(sw_minus(other->bounds.high, image.high)) < near)
            return true;
    return false;
}

/* What overshoots the plane is cut off, or it would lie within the image. */
static void add_up_to_plane(sw_mesh *mesh, const sw_triangle *face, int side, double near)
{
    double beyond[3];
    for (int c = 0; c < 3; c++)
        beyond[c] = -side * face->corner[c].e[SW_Y];
    if (fmax(beyond[0], fmax(beyond[1], beyond[2])) < near) {
        SW_APPEND(mesh, *face);
        return;
    }
    const sw_clipped kept = sw_triangle_below(face, beyond);
    for (int c = 2; c < kept.corners; c++)
        sw_mesh_add(mesh, kept.corner[0], kept.corner[c - 1], kept.corner[c]);
}

void sw_shell_mirror(sw_shell *shell, int side, sw_mesh *mesh)
{
    const double near = SW_ON_PLANE * shell->size;
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        for (size_t end = 0; end < 2 && is_open_on_plane(shell, s); end++)
            shell->vertices.items[sw_side_vertex(shell, s, end)].e[SW_Y] = 0;
    sw_parts parts, opposite = {0};
    sw_parts_find(&parts, shell);
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++)
        if (side_of(shell, &parts, part) == -side)
            SW_APPEND(&opposite, *part);
    bool *is_half = SW_NEW(bool, shell->faces.count);
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++)
        if (side_of(shell, &parts, part) == side && !has_image(part, &opposite, near))
            for (size_t i = part->first; i < part->first + part->count; i++)
                is_half[parts.faces[i]] = true;

    mesh->count = 0;
    for (size_t f = 0; f < shell->faces.count; f++) {
        const sw_triangle face = sw_shell_triangle(shell, f);
        if (is_half[f])
            add_up_to_plane(mesh, &face, side, near);
    }
    sw_mesh_mirror(mesh, SW_Y);
    for (size_t f = 0; f < shell->faces.count; f++)
        if (!is_half[f])
            SW_APPEND(mesh, sw_shell_triangle(shell, f));
    free(is_half);
    sw_parts_destroy(&opposite);
    sw_parts_destroy(&parts);
}
