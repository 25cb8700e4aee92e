#include "hull/repair.h"

#include "base/memory.h"
#include "base/report.h"
#include "hull/seams.h"

/* Of the mesh's size: how near a vertex must be to the centreplane or the waterline to be on it. */
static const double ON_PLANE = 2e-4;

/* An open hull with less freeboard than this, over its length, is taken to end at the waterline,
 * and is given one that no bow wave tops: the stagnation head at Fr 0.5. */
static const double LEAST_FREEBOARD = 0.01, NEW_FREEBOARD = 0.125;

static bool side_on_plane(const sw_shell *shell, size_t side, int axis, double position)
{
    return fabs(sw_side_point(shell, side, 0).e[axis] - position) < ON_PLANE * shell->size &&
           fabs(sw_side_point(shell, side, 1).e[axis] - position) < ON_PLANE * shell->size;
}

static void rebuild(sw_shell *shell, const sw_mesh *mesh)
{
    sw_shell_destroy(shell);
    sw_shell_create(shell, mesh, &(sw_weld_report){0});
}

/* A half hull lies to one side of y = 0, and is open there for at least half its length, not
 * counting the edge of an open deck. */
static bool mirror_if_half(sw_shell *shell, sw_mesh *mesh, sw_bounds bounds)
{
    if (fmin(fabs(bounds.low.e[SW_Y]), fabs(bounds.high.e[SW_Y])) > ON_PLANE * shell->size)
        return false;
    const double below_deck = sw_between(bounds.low, bounds.high, 0.75).e[SW_Z];
    double open_length = 0;
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        if (shell->twin[s] == SW_OPEN_SIDE && side_on_plane(shell, s, SW_Y, 0) &&
            sw_side_point(shell, s, 0).e[SW_Z] + sw_side_point(shell, s, 1).e[SW_Z] <
                2 * below_deck)
            open_length +=
                sw_norm(sw_minus(sw_side_point(shell, s, 0), sw_side_point(shell, s, 1)));
    if (open_length < (bounds.high.e[SW_X] - bounds.low.e[SW_X]) / 2)
        return false;

    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        if (shell->twin[s] == SW_OPEN_SIDE && side_on_plane(shell, s, SW_Y, 0))
            for (size_t end = 0; end < 2; end++)
                shell->vertices.items[sw_side_vertex(shell, s, end)].e[SW_Y] = 0;
    sw_shell_to_mesh(shell, mesh);
    sw_mesh_mirror(mesh, SW_Y);
    rebuild(shell, mesh);
    return true;
}

/* Potential-flow codes add a lid at the waterline to remove their irregular frequencies. */
static void remove_lid(sw_shell *shell, double top)
{
    for (size_t f = 0; f < shell->faces.count; f++)
        if (side_on_plane(shell, 3 * f, SW_Z, top) && side_on_plane(shell, 3 * f + 1, SW_Z, top))
            sw_shell_discard(shell, f);
    sw_shell_connect(shell, &(sw_weld_report){0});
}

/* Builds a vertical wall on every open side at the height `top`. False if there is none. */
static bool raise_sides(sw_shell *shell, double top, double deck)
{
    const size_t faces = shell->faces.count;
    int *above = SW_NEW(int, shell->vertices.count); /* 0 until it is made */
    for (size_t s = 0; s < 3 * faces; s++) {
        if (shell->twin[s] != SW_OPEN_SIDE || !side_on_plane(shell, s, SW_Z, top))
            continue;
        const int end[2] = {sw_side_vertex(shell, s, 0), sw_side_vertex(shell, s, 1)};
        for (int e = 0; e < 2; e++)
            if (above[end[e]] == 0) {
                const sw_vector foot = shell->vertices.items[end[e]];
                above[end[e]] = (int)shell->vertices.count;
                SW_APPEND(&shell->vertices, ((sw_vector){{foot.e[SW_X], foot.e[SW_Y], deck}}));
            }
        SW_APPEND(&shell->faces, ((sw_face){{end[1], end[0], above[end[0]]}}));
        SW_APPEND(&shell->faces, ((sw_face){{end[1], above[end[0]], above[end[1]]}}));
    }
    free(above);
    if (shell->faces.count == faces)
        return false;
    sw_shell_connect(shell, &(sw_weld_report){0});
    return true;
}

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

/* Adds the lids to `mesh`, which holds the shell's triangles. */
static size_t close_holes(const sw_shell *shell, sw_mesh *mesh)
{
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
    return lids;
}

void sw_repair(sw_mesh *mesh, bool keep_closed, sw_repairs *repairs, sw_parts *parts)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    const double top = bounds.high.e[SW_Z];
    const double length =
        fmax(bounds.high.e[SW_X] - bounds.low.e[SW_X], bounds.high.e[SW_Y] - bounds.low.e[SW_Y]);
    sw_shell shell;
    *repairs = (sw_repairs){0};
    sw_shell_create(&shell, mesh, &repairs->weld);
    repairs->open_edges = sw_shell_count_sides(&shell, SW_OPEN_SIDE);
    repairs->mirrored = mirror_if_half(&shell, mesh, bounds);

    const bool floats_awash =
        top > -ON_PLANE * shell.size && bounds.low.e[SW_Z] < -ON_PLANE * shell.size;
    if (floats_awash && top < ON_PLANE * shell.size && !(keep_closed && repairs->open_edges == 0))
        remove_lid(&shell, top);
    repairs->bulkheads = sw_shell_drop_bulkheads(&shell);
    repairs->stitched = sw_shell_stitch(&shell);
    repairs->turned = sw_shell_wind_outward(&shell);
    if (floats_awash && top < LEAST_FREEBOARD * length &&
        raise_sides(&shell, top, NEW_FREEBOARD * length))
        repairs->raised_to = NEW_FREEBOARD * length;

    sw_shell_to_mesh(&shell, mesh);
    repairs->holes = close_holes(&shell, mesh);
    /* A lid may lie on the very faces that it closes, so the mesh keeps what welding would drop. */
    if (repairs->holes)
        rebuild(&shell, mesh);
    sw_parts_find(parts, &shell);
    sw_shell_destroy(&shell);
}

void sw_repairs_note(const sw_repairs *repairs)
{
    const struct {
        size_t count;
        const char *did, *what;
    } counted[] = {{repairs->weld.merged, "merged", "corners with a vertex very close by"},
                   {repairs->weld.collapsed, "dropped", "collapsed triangles"},
                   {repairs->weld.duplicates, "dropped", "duplicate triangles"},
                   {repairs->bulkheads, "dropped", "triangles of inner walls"},
                   {repairs->stitched, "stitched", "vertices into leaking seams"},
                   {repairs->turned, "turned", "triangles to face outward"}};
    if (repairs->mirrored)
        sw_note("repair: mirrored the hull, which was open along its centreplane");
    for (size_t i = 0; i < SW_COUNT(counted); i++)
        if (counted[i].count)
            sw_note("repair: %s %zu %s", counted[i].did, counted[i].count, counted[i].what);
    if (repairs->raised_to > 0)
        sw_note("repair: the hull ended at the waterline; raised its sides to %.4g above",
                repairs->raised_to);
    if (repairs->holes)
        sw_note("repair: closed %zu opening%s", repairs->holes, repairs->holes > 1 ? "s" : "");
}
