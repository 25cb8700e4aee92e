#include "repair/parts.h"

#include "base/memory.h"

/* A part with less volume than this, over its area to the power 3/2, is too flat to show by itself
 * which side is in. A sphere has 0.094, and a hull's shell about 0.045. */
static const double LEAST_FULLNESS = 0.015;

static sw_triangle wound(const sw_parts *parts, const sw_shell *shell, size_t face)
{
    const sw_triangle t = sw_shell_triangle(shell, face);
    return parts->flip[face] ? (sw_triangle){{t.corner[0], t.corner[2], t.corner[1]}} : t;
}

static double volume_about(const sw_parts *parts, const sw_part *part, const sw_shell *shell,
                           sw_vector apex)
{
    double volume = 0;
    for (size_t i = part->first; i < part->first + part->count; i++) {
        const sw_triangle triangle = wound(parts, shell, parts->faces[i]);
        volume += sw_dot(sw_minus(triangle.corner[0], apex), sw_triangle_area(&triangle)) / 3;
    }
    return volume;
}

static void measure(const sw_parts *parts, sw_part *part, const sw_shell *shell)
{
    sw_vector rim = {{0}};
    double rim_length = 0;
    for (size_t i = part->first; i < part->first + part->count; i++) {
        const sw_triangle triangle = sw_shell_triangle(shell, parts->faces[i]);
        const sw_vector area = sw_triangle_area(&triangle);
        part->area += sw_norm(area);
        part->facing = sw_plus(part->facing, sw_times(parts->flip[parts->faces[i]] ? -1 : 1, area));
        for (size_t c = 0; c < 3; c++) {
            const int twin = shell->twin[3 * parts->faces[i] + c];
            const sw_vector a = triangle.corner[c], b = triangle.corner[(c + 1) % 3];
            const double length = twin < 0 ? sw_norm(sw_minus(a, b)) : 0;
            sw_bounds_include(&part->bounds, a);
            rim = sw_plus(rim, sw_times(length / 2, sw_plus(a, b)));
            rim_length += length;
            part->open_sides += twin == SW_OPEN_SIDE;
            part->crowded_sides += twin == SW_CROWDED_SIDE;
        }
    }
    part->volume = volume_about(parts, part, shell,
                                rim_length > 0 ? sw_times(1 / rim_length, rim) : part->bounds.low);
}

typedef struct {
    bool *seen;
    size_t found;
    struct {
        size_t *items;
        size_t count, capacity;
    } conflicts; /* sides whose twin runs the same way, as it does if the faces are wound apart */
} search;

static void visit(sw_parts *parts, search *s, size_t face, bool flip)
{
    if (s->seen[face])
        return;
    s->seen[face] = true;
    parts->flip[face] = flip;
    parts->faces[s->found++] = face;
}

/* Spreads through faces wound alike before it crosses any conflict, so that one folded sliver in a
 * seam cannot turn the faces beyond it. */
static void spread(sw_parts *parts, const sw_shell *shell, search *s, size_t seed)
{
    size_t next = s->found;
    visit(parts, s, seed, false);
    while (next < s->found || s->conflicts.count > 0) {
        if (next == s->found) {
            const size_t side = s->conflicts.items[--s->conflicts.count];
            visit(parts, s, (size_t)shell->twin[side] / 3, !parts->flip[side / 3]);
            continue;
        }
        const size_t face = parts->faces[next++];
        for (size_t side = 3 * face; side < 3 * face + 3; side++) {
            const size_t twin = (size_t)shell->twin[side];
            if (shell->twin[side] < 0)
                continue;
            if (sw_side_vertex(shell, side, 0) == sw_side_vertex(shell, twin, 0))
                SW_APPEND(&s->conflicts, side);
            else
                visit(parts, s, twin / 3, parts->flip[face]);
        }
    }
}

void sw_parts_find(sw_parts *parts, const sw_shell *shell)
{
    const size_t faces = shell->faces.count;
    *parts = (sw_parts){.faces = SW_NEW(size_t, faces), .flip = SW_NEW(bool, faces)};
    search s = {.seen = SW_NEW(bool, faces)};
    for (size_t seed = 0; seed < faces; seed++) {
        if (s.seen[seed])
            continue;
        sw_part part = {.first = s.found, .bounds = sw_bounds_empty()};
        spread(parts, shell, &s, seed);
        part.count = s.found - part.first;
        measure(parts, &part, shell);
        SW_APPEND(parts, part);
    }
    free(s.seen);
    free(s.conflicts.items);
}

void sw_parts_destroy(sw_parts *parts)
{
    free(parts->items);
    free(parts->faces);
    free(parts->flip);
    *parts = (sw_parts){0};
}

const sw_part *sw_parts_largest(const sw_parts *parts)
{
    const sw_part *largest = parts->items;
    for (const sw_part *part = largest; part < parts->items + parts->count; part++)
        largest = part->area > largest->area ? part : largest;
    return largest;
}

void sw_part_discard(const sw_parts *parts, const sw_part *part, sw_shell *shell)
{
    for (size_t i = part->first; i < part->first + part->count; i++)
        sw_shell_discard(shell, parts->faces[i]);
}

static double fullness(const sw_part *part)
{
    return part->area > 0 ? fabs(part->volume) / pow(part->area, 1.5) : 0;
}

static bool knows_its_inside(const sw_part *part)
{
    return part->open_sides + part->crowded_sides == 0 || fullness(part) > LEAST_FULLNESS;
}

size_t sw_shell_wind_outward(sw_shell *shell)
{
    sw_parts parts;
    sw_parts_find(&parts, shell);
    sw_bounds whole = sw_bounds_empty();
    size_t as_given[2] = {0}; /* faces of the sure parts that the file winds outward, and inward */
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++) {
        sw_bounds_include(&whole, part->bounds.low);
        sw_bounds_include(&whole, part->bounds.high);
        for (size_t i = part->first; i < part->first + part->count && knows_its_inside(part); i++)
            as_given[parts.flip[parts.faces[i]] != (part->volume < 0)]++;
    }

    size_t turned = 0;
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++) {
        /* A flat patch follows the file if that is consistent, and otherwise faces away from the
         * middle of the mesh. */
        const bool consistent = (as_given[0] == 0) != (as_given[1] == 0);
        const bool inward = knows_its_inside(part) ? part->volume < 0
                            : consistent           ? as_given[1] > 0
                                                   : volume_about(&parts, part, shell,
                                                                  sw_between(whole.low, whole.high, 0.5)) < 0;
        for (size_t i = part->first; i < part->first + part->count; i++)
            if (parts.flip[parts.faces[i]] != inward) {
                sw_face *face = &shell->faces.items[parts.faces[i]];
                *face = (sw_face){{face->vertex[0], face->vertex[2], face->vertex[1]}};
                turned++;
            }
    }
    sw_parts_destroy(&parts);
    if (turned)
        sw_shell_connect(shell, &(sw_weld_report){0});
    return turned;
}
