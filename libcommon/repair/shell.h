/* A mesh with shared vertices, so that its edges, parts and holes can be found. */
#ifndef SW_REPAIR_SHELL_H
#define SW_REPAIR_SHELL_H

#include "mesh/polygon.h"

typedef struct {
    int vertex[3];
} sw_face;

/* Side s of face f runs from its corner s to the next, and is numbered 3 f + s. */
enum { SW_OPEN_SIDE = -1, SW_CROWDED_SIDE = -2 };

typedef struct {
    sw_vertices vertices;
    struct {
        sw_face *items;
        size_t count, capacity;
    } faces;
    double size; /* the diagonal of its bounds */
    /* For each side: the one other side along the same edge; or none; or more than one. */
    int *twin;
} sw_shell;

typedef struct {
    size_t merged, collapsed, duplicates;
} sw_weld_report;

/* Vertices closer than a millionth of the mesh's size become one. The report is added to. */
void sw_shell_create(sw_shell *shell, const sw_mesh *mesh, sw_weld_report *report);
void sw_shell_rebuild(sw_shell *shell, const sw_mesh *mesh);
void sw_shell_destroy(sw_shell *shell);

/* Drops collapsed and repeated faces, and finds the twins. Needed after any change to the faces. */
void sw_shell_connect(sw_shell *shell, sw_weld_report *report);

/* A face with its vertices the same is collapsed, and goes at the next sw_shell_connect. */
static inline void sw_shell_discard(sw_shell *shell, size_t face)
{
    shell->faces.items[face] = (sw_face){{0, 0, 0}};
}

static inline int sw_side_vertex(const sw_shell *shell, size_t side, size_t end)
{
    return shell->faces.items[side / 3].vertex[(side + end) % 3];
}

static inline sw_vector sw_side_point(const sw_shell *shell, size_t side, size_t end)
{
    return shell->vertices.items[sw_side_vertex(shell, side, end)];
}

/* Of the mesh's size: how near a vertex must be to the centreplane or the waterline to be on it. */
static const double SW_ON_PLANE = 2e-4;

static inline bool sw_side_on_plane(const sw_shell *shell, size_t side, int axis, double position)
{
    return fabs(sw_side_point(shell, side, 0).e[axis] - position) < SW_ON_PLANE * shell->size &&
           fabs(sw_side_point(shell, side, 1).e[axis] - position) < SW_ON_PLANE * shell->size;
}

sw_triangle sw_shell_triangle(const sw_shell *shell, size_t face);
size_t sw_shell_count_sides(const sw_shell *shell, int kind);

/* Replaces the mesh's triangles with the shell's. */
void sw_shell_to_mesh(const sw_shell *shell, sw_mesh *mesh);

#endif
