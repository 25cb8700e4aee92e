/* A bounding-volume tree over a mesh's triangles, for distances and winding numbers. */
#ifndef SW_MESH_TREE_H
#define SW_MESH_TREE_H

#include "mesh/mesh.h"

typedef struct {
    sw_bounds bounds;
    size_t first, count; /* its triangles */
    size_t second_child; /* the first child follows the node; 0 for a leaf */
    /* From afar its triangles look like one dipole. */
    sw_vector centre, area;
    double radius;
    sw_vector normal; /* and they lie between these two heights along it; all zero if not known */
    double slab[2];
} sw_tree_node;

typedef struct {
    sw_triangle *triangles; /* a sorted copy */
    struct {
        sw_tree_node *items;
        size_t count, capacity;
    } nodes;
} sw_tree;

/* The mesh must not be empty. */
void sw_tree_create(sw_tree *tree, const sw_mesh *mesh);
void sw_tree_destroy(sw_tree *tree);

/* The exact distance to the nearest triangle. `nearest` holds a guess (any triangle will do, and a
 * good one saves time) and receives the answer. */
double sw_tree_distance(const sw_tree *tree, sw_vector point, size_t *nearest);

/* The same, and far quicker; but beyond `exact_within` it may be long by this share of the excess.
 */
static const double SW_ROUGHNESS = 0.02;
double sw_tree_rough_distance(const sw_tree *tree, sw_vector point, double exact_within,
                              size_t *nearest);

/* Replaces `near` with triangles that include all those within `radius` of a point. */
void sw_tree_gather(const sw_tree *tree, sw_vector point, double radius, sw_mesh *near);

/* The cosine between a unit vector and the normal of the nearest triangle, which is `distance` from
 * the point. Beyond an edge several are as near, and the one that agrees best is taken. */
double sw_tree_agreement(const sw_tree *tree, sw_vector point, double distance,
                         sw_vector direction);

/* The solid angle of the mesh over 4 pi: 1 inside a closed hull, and 0 outside. */
double sw_tree_winding(const sw_tree *tree, sw_vector point);

/* By the winding number, so it holds for a mesh with small leaks, or wound inward. */
bool sw_tree_encloses(const sw_tree *tree, sw_vector point);

/* Whether a ray meets any triangle. */
bool sw_tree_blocks(const sw_tree *tree, sw_vector from, sw_vector direction);

#endif
