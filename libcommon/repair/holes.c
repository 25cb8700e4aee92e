#include "repair/holes.h"

#include "base/memory.h"

/* The open sides, chained by the vertex that a lid's rim leaves along them. */
typedef struct {
    int *first, *next; /* side numbers plus one */
    int *place;        /* of each vertex on the path, plus one */
    int *path;         /* no vertex is on it twice */
    size_t length;
} rim_walk;

/* Walks open sides from a vertex until they run out, putting a lid on each loop as it closes. */
static size_t walk_rim(rim_walk *walk, const sw_shell *shell, int vertex, sw_mesh *mesh)
{
    size_t lids = 0;
    for (;;) {
        if (walk->place[vertex]) {
            const size_t start = (size_t)walk->place[vertex] - 1, count = walk->length - start;
            sw_vector *corners = SW_NEW(sw_vector, count);
            for (size_t c = 0; c < count; c++) {
                corners[c] = shell->vertices.items[walk->path[start + c]];
                walk->place[walk->path[start + c]] = 0;
            }
            if (count >= 3)
                sw_mesh_add_lid(mesh, corners, count);
            lids += count >= 3;
            free(corners);
            walk->length = start;
        }
        const int side = walk->first[vertex] - 1;
        if (side < 0)
            break;
        walk->path[walk->length++] = vertex;
        walk->place[vertex] = (int)walk->length;
        walk->first[vertex] = walk->next[side];
        vertex = sw_side_vertex(shell, (size_t)side, 0);
    }
    for (; walk->length > 0; walk->length--) /* a fin's free edge, which is no hole */
        walk->place[walk->path[walk->length - 1]] = 0;
    return lids;
}

size_t sw_shell_close(sw_shell *shell, sw_mesh *mesh)
{
    sw_shell_to_mesh(shell, mesh);
    const size_t vertices = shell->vertices.count, sides = 3 * shell->faces.count;
    rim_walk walk = {SW_NEW(int, vertices), SW_NEW(int, sides), SW_NEW(int, vertices),
                     SW_NEW(int, vertices), 0};
    for (size_t s = 0; s < sides; s++)
        if (shell->twin[s] == SW_OPEN_SIDE) { /* a lid runs along each side the other way */
            walk.next[s] = walk.first[sw_side_vertex(shell, s, 1)];
            walk.first[sw_side_vertex(shell, s, 1)] = (int)s + 1;
        }
    size_t lids = 0;
    for (size_t v = 0; v < vertices; v++)
        while (walk.first[v])
            lids += walk_rim(&walk, shell, (int)v, mesh);
    free(walk.first);
    free(walk.next);
    free(walk.place);
    free(walk.path);
    /* A lid may lie on the very faces that it closes, so the mesh keeps what welding would drop. */
    if (lids)
        sw_shell_rebuild(shell, mesh);
    return lids;
}
