/* The convex sharp edges of a hull: a transom's rim, a chine, a deck's edge, a trailing edge.
 *
 * The turn of the surface is measured a short way to each side, and not between two triangles. So
 * a tiny fillet is an edge, and a folded sliver neither makes one nor hides one. */
#ifndef SW_HULL_EDGES_H
#define SW_HULL_EDGES_H

#include "mesh/tree.h"

typedef struct {
    sw_vector end[2];
    /* For the wall on each side: its outward normal, and the way along it toward the edge. */
    sw_vector normal[2], onward[2];
} sw_sharp_edge;

typedef struct {
    sw_sharp_edge *items;
    size_t count, capacity;
} sw_sharp_edges;

/* `tree` is that of the mesh. The caller frees the items. */
sw_sharp_edges sw_find_sharp_edges(const sw_mesh *mesh, const sw_tree *tree);

/* A hull with what is costly to find and is needed more than once. */
typedef struct {
    const sw_mesh *mesh; /* which may be empty */
    sw_tree tree;
    sw_sharp_edges edges;
} sw_solid;

sw_solid sw_solid_of(const sw_mesh *mesh);
void sw_solid_destroy(sw_solid *solid);

#endif
