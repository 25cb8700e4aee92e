#include "repair/shell.h"

#include <stdint.h>
#include <string.h>

#include "base/memory.h"

/* Of the mesh's size; and of its furthest coordinate, for files in single precision. */
static const double MERGE_DISTANCE = 1e-6, ROUNDING = 2e-7;

/* Vertices are hashed by boxes this many merge distances wide, so few need look in a second box. */
static const double BOX_WIDTH = 16;

typedef struct {
    sw_vector origin;
    double reach;
    size_t mask;
    int *first, *next; /* chains of vertices, numbered from 1 */
} vertex_hash;

static size_t bucket_of(const vertex_hash *hash, const int64_t box[3])
{
    const uint64_t mixed = (uint64_t)box[0] * 0x9E3779B97F4A7C15U +
                           (uint64_t)box[1] * 0xC2B2AE3D27D4EB4FU +
                           (uint64_t)box[2] * 0x165667B19E3779F9U;
    return (size_t)(mixed >> 32) & hash->mask;
}

static int64_t box_of(const vertex_hash *hash, sw_vector point, int axis, double shift)
{
    return (int64_t)((point.e[axis] - hash->origin.e[axis] + shift) / (BOX_WIDTH * hash->reach) +
                     0.5);
}

static int weld(sw_shell *shell, vertex_hash *hash, sw_vector point, size_t *merged)
{
    int64_t low[3], high[3], box[3];
    for (int a = 0; a < 3; a++) {
        low[a] = box_of(hash, point, a, -hash->reach);
        high[a] = box_of(hash, point, a, hash->reach);
    }
    for (box[0] = low[0]; box[0] <= high[0]; box[0]++)
        for (box[1] = low[1]; box[1] <= high[1]; box[1]++)
            for (box[2] = low[2]; box[2] <= high[2]; box[2]++)
                for (int v = hash->first[bucket_of(hash, box)]; v; v = hash->next[v]) {
                    const double gap = sw_norm(sw_minus(shell->vertices.items[v - 1], point));
                    if (gap <= hash->reach) {
                        *merged += gap > 0;
                        return v - 1;
                    }
                }
    for (int a = 0; a < 3; a++)
        box[a] = box_of(hash, point, a, 0);
    SW_APPEND(&shell->vertices, point);
    const int number = (int)shell->vertices.count;
    hash->next[number] = hash->first[bucket_of(hash, box)];
    hash->first[bucket_of(hash, box)] = number;
    return number - 1;
}

void sw_shell_create(sw_shell *shell, const sw_mesh *mesh, sw_weld_report *report)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    *shell = (sw_shell){.size = sw_norm(sw_minus(bounds.high, bounds.low))};
    vertex_hash hash = {.origin = bounds.low, .mask = 1};
    hash.reach = MERGE_DISTANCE * shell->size +
                 fmin(ROUNDING * fmax(sw_norm(bounds.low), sw_norm(bounds.high)),
                      100 * MERGE_DISTANCE * shell->size);
    while (hash.mask < mesh->count)
        hash.mask = 2 * hash.mask + 1;
    hash.first = SW_NEW(int, hash.mask + 1);
    hash.next = SW_NEW(int, 3 * mesh->count + 1);
    for (size_t t = 0; t < mesh->count && hash.reach > 0; t++) {
        sw_face face;
        for (int c = 0; c < 3; c++)
            face.vertex[c] = weld(shell, &hash, mesh->items[t].corner[c], &report->merged);
        SW_APPEND(&shell->faces, face);
    }
    free(hash.first);
    free(hash.next);
    sw_shell_connect(shell, report);
}

void sw_shell_rebuild(sw_shell *shell, const sw_mesh *mesh)
{
    sw_shell old = *shell;
    sw_shell_create(shell, mesh, &(sw_weld_report){0});
    sw_shell_destroy(&old);
}

void sw_shell_destroy(sw_shell *shell)
{
    free(shell->vertices.items);
    free(shell->faces.items);
    free(shell->twin);
    *shell = (sw_shell){0};
}

/* A side by its edge's two vertices, in order, and the vertex across from it. */
typedef struct {
    int low, high, apex, side;
} side_key;

static int by_edge(const void *a, const void *b)
{
    const side_key *p = a, *q = b;
    return p->high != q->high   ? p->high - q->high
           : p->apex != q->apex ? p->apex - q->apex
                                : p->side - q->side;
}

/* Sorted by edge: counted into a group for each low vertex, and then each small group is sorted. */
static side_key *sorted_sides(const sw_shell *shell)
{
    const size_t sides = 3 * shell->faces.count;
    size_t *end = SW_NEW(size_t, shell->vertices.count + 1);
    side_key *keys = SW_NEW(side_key, sides);
    for (size_t s = 0; s < sides; s++)
        end[1 + sw_imin(sw_side_vertex(shell, s, 0), sw_side_vertex(shell, s, 1))]++;
    for (size_t v = 0; v < shell->vertices.count; v++)
        end[v + 1] += end[v];
    for (size_t s = 0; s < sides; s++) {
        const int a = sw_side_vertex(shell, s, 0), b = sw_side_vertex(shell, s, 1);
        keys[end[sw_imin(a, b)]++] =
            (side_key){sw_imin(a, b), sw_imax(a, b), sw_side_vertex(shell, s, 2), (int)s};
    }
    for (size_t v = 0, start = 0; v < shell->vertices.count; start = end[v++])
        qsort(keys + start, end[v] - start, sizeof *keys, by_edge);
    free(end);
    return keys;
}

static size_t drop_collapsed(sw_shell *shell)
{
    const size_t before = shell->faces.count;
    shell->faces.count = 0;
    for (size_t f = 0; f < before; f++) {
        const int *v = shell->faces.items[f].vertex;
        if (v[0] != v[1] && v[1] != v[2] && v[2] != v[0])
            shell->faces.items[shell->faces.count++] = shell->faces.items[f];
    }
    return before - shell->faces.count;
}

static bool same_edge(const side_key *a, const side_key *b)
{
    return a->low == b->low && a->high == b->high;
}

void sw_shell_connect(sw_shell *shell, sw_weld_report *report)
{
    report->collapsed += drop_collapsed(shell);
    side_key *keys = sorted_sides(shell);
    for (size_t s = 1; s < 3 * shell->faces.count; s++)
        if (same_edge(&keys[s], &keys[s - 1]) && keys[s].apex == keys[s - 1].apex)
            sw_shell_discard(shell, (size_t)keys[s].side / 3);
    const size_t duplicates = drop_collapsed(shell), sides = 3 * shell->faces.count;
    report->duplicates += duplicates;
    if (duplicates) {
        free(keys);
        keys = sorted_sides(shell);
    }

    free(shell->twin);
    shell->twin = SW_NEW(int, sides);
    for (size_t first = 0, end = 1; first < sides; first = end++) {
        while (end < sides && same_edge(&keys[end], &keys[first]))
            end++;
        for (size_t s = first; s < end; s++)
            shell->twin[keys[s].side] = end - first == 2   ? keys[2 * first + 1 - s].side
                                        : end - first == 1 ? SW_OPEN_SIDE
                                                           : SW_CROWDED_SIDE;
    }
    free(keys);
}

sw_triangle sw_shell_triangle(const sw_shell *shell, size_t face)
{
    return (sw_triangle){{sw_side_point(shell, 3 * face, 0), sw_side_point(shell, 3 * face, 1),
                          sw_side_point(shell, 3 * face, 2)}};
}

size_t sw_shell_count_sides(const sw_shell *shell, int kind)
{
    size_t count = 0;
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        count += shell->twin[s] == kind;
    return count;
}

void sw_shell_to_mesh(const sw_shell *shell, sw_mesh *mesh)
{
    mesh->count = 0;
    for (size_t f = 0; f < shell->faces.count; f++)
        SW_APPEND(mesh, sw_shell_triangle(shell, f));
}
