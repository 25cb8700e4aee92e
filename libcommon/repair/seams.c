#include "repair/seams.h"

#include "base/memory.h"

/* A seam is a gap under this share of the edge beside it, which allows for a chord on a curve ...
 */
static const double GAP_OVER_EDGE = 0.15;
/* ... and under this share of the mesh's size. Anything wider is an opening. */
static const double GAP_OVER_SIZE = 5e-3;

/* A face is split along one side in each round, and a split can show the other patch a new gap. */
enum { MOST_ROUNDS = 8 };

typedef struct {
    double key;
    int vertex;
} entry;

typedef struct {
    entry *items;
    size_t count, capacity;
} entries;

static int by_key(const void *a, const void *b)
{
    const entry *p = a, *q = b;
    return p->key != q->key ? (p->key > q->key) - (p->key < q->key) : p->vertex - q->vertex;
}

/* Along a skew line, since whole seams lie in planes of constant x, y or z. Its length is one. */
static double key_of(sw_vector point)
{
    return sw_dot(point, (sw_vector){{0.8, 0.36, 0.48}});
}

static entries open_vertices(const sw_shell *shell)
{
    entries open = {0};
    bool *listed = SW_NEW(bool, shell->vertices.count);
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        for (size_t end = 0; end < 2 && shell->twin[s] == SW_OPEN_SIDE; end++) {
            const int v = sw_side_vertex(shell, s, end);
            if (!listed[v])
                SW_APPEND(&open, ((entry){key_of(shell->vertices.items[v]), v}));
            listed[v] = true;
        }
    free(listed);
    if (open.count)
        qsort(open.items, open.count, sizeof *open.items, by_key);
    return open;
}

static size_t first_from(const entries *open, double key)
{
    size_t low = 0;
    for (size_t high = open->count; low < high;)
        if (open->items[(low + high) / 2].key < key)
            low = (low + high) / 2 + 1;
        else
            high = (low + high) / 2;
    return low;
}

/* The open vertices that lie beside an open side, each keyed by how far along it they are. A vertex
 * counts only if no side yet seen is nearer to it, as `nearest` records. */
static void find_beside(const sw_shell *shell, const entries *open, size_t side, double *nearest,
                        entries *found)
{
    const sw_vector a = sw_side_point(shell, side, 0), b = sw_side_point(shell, side, 1),
                    edge = sw_minus(b, a);
    const sw_vector to_apex = sw_minus(sw_side_point(shell, side, 2), a);
    const sw_vector inward =
        sw_minus(to_apex, sw_times(sw_dot(to_apex, edge) / sw_dot(edge, edge), edge));
    const double widest = fmin(GAP_OVER_EDGE * sw_norm(edge), GAP_OVER_SIZE * shell->size);
    const double last_key = fmax(key_of(a), key_of(b)) + widest;
    found->count = 0;
    for (size_t i = first_from(open, fmin(key_of(a), key_of(b)) - widest);
         i < open->count && open->items[i].key <= last_key; i++) {
        const int v = open->items[i].vertex;
        const sw_vector arm = sw_minus(shell->vertices.items[v], a);
        const double t = sw_dot(arm, edge) / sw_dot(edge, edge),
                     gap = sw_norm(sw_minus(arm, sw_times(t, edge)));
        /* Toward its ends the gap between two chords closes, and a sharp corner is no seam. Nor
         * may the face be folded over by a vertex that lies across it. */
        if (t <= 0 || t >= 1 || gap >= widest * fmin(1, 4 * fmin(t, 1 - t)) || gap > nearest[v] ||
            sw_dot(arm, inward) > sw_dot(inward, inward) / 2 ||
            v == sw_side_vertex(shell, side, 0) || v == sw_side_vertex(shell, side, 1) ||
            v == sw_side_vertex(shell, side, 2))
            continue;
        nearest[v] = gap;
        SW_APPEND(found, ((entry){t, v}));
    }
    if (found->count)
        qsort(found->items, found->count, sizeof *found->items, by_key);
}

static int root_of(const int *joined_to, int v)
{
    while (joined_to[v] != v)
        v = joined_to[v];
    return v;
}

/* Joins each vertex to the end of an open side that it almost touches, if it is not simply that
 * end's neighbour along a short edge. */
static size_t join_corners(sw_shell *shell, const entries *open)
{
    int *joined_to = SW_NEW(int, shell->vertices.count);
    double *shortest = SW_NEW(double, shell->vertices.count);
    for (size_t v = 0; v < shell->vertices.count; v++) {
        joined_to[v] = (int)v;
        shortest[v] = INFINITY;
    }
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        for (size_t end = 0; end < 2; end++) {
            double *least = &shortest[sw_side_vertex(shell, s, end)];
            *least = fmin(
                *least, sw_norm(sw_minus(sw_side_point(shell, s, 0), sw_side_point(shell, s, 1))));
        }
    size_t joined = 0;
    for (size_t i = 0; i < open->count; i++) {
        const int v = open->items[i].vertex;
        const double reach = fmin(GAP_OVER_EDGE * shortest[v], GAP_OVER_SIZE * shell->size);
        for (size_t j = i + 1; j < open->count && open->items[j].key < open->items[i].key + reach;
             j++) {
            const int w = open->items[j].vertex;
            const double gap =
                sw_norm(sw_minus(shell->vertices.items[v], shell->vertices.items[w]));
            if (gap < fmin(reach, GAP_OVER_EDGE * shortest[w]) && joined_to[w] == w &&
                root_of(joined_to, v) != w) {
                joined_to[w] = v;
                joined++;
            }
        }
    }
    for (size_t f = 0; f < shell->faces.count; f++)
        for (int c = 0; c < 3; c++)
            shell->faces.items[f].vertex[c] = root_of(joined_to, shell->faces.items[f].vertex[c]);
    free(joined_to);
    free(shortest);
    return joined;
}

/* Splits faces so that their open sides pass through the vertices beside them. */
static size_t split_sides(sw_shell *shell, const entries *open)
{
    entries found = {0};
    size_t joined = 0;
    double *nearest = SW_NEW(double, shell->vertices.count);
    for (size_t v = 0; v < shell->vertices.count; v++)
        nearest[v] = INFINITY;
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        if (shell->twin[s] == SW_OPEN_SIDE)
            find_beside(shell, open, s, nearest, &found);

    for (size_t s = 0, sides = 3 * shell->faces.count; s < sides; s++) {
        if (shell->twin[s] != SW_OPEN_SIDE)
            continue;
        find_beside(shell, open, s, nearest, &found);
        const int start = sw_side_vertex(shell, s, 0), end = sw_side_vertex(shell, s, 1);
        const int apex = sw_side_vertex(shell, s, 2);
        int from = start;
        for (const entry *e = found.items; e < found.items + found.count; e++) {
            SW_APPEND(&shell->faces, ((sw_face){{from, e->vertex, apex}}));
            from = e->vertex;
            joined++;
        }
        if (from != start) {
            shell->faces.items[s / 3] = (sw_face){{from, end, apex}};
            s += 2 - s % 3; /* its other sides have moved, and wait for the next round */
        }
    }
    free(found.items);
    free(nearest);
    return joined;
}

size_t sw_shell_stitch(sw_shell *shell)
{
    size_t total = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const entries open = open_vertices(shell);
        const size_t joined = open.count == 0 ? 0
                              : round == 0    ? join_corners(shell, &open)
                                              : split_sides(shell, &open);
        free(open.items);
        if (joined)
            sw_shell_connect(shell, &(sw_weld_report){0});
        else if (round > 0)
            break;
        total += joined;
    }
    return total;
}
