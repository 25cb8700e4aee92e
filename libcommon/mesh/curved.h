/* Curved elements of any order, cut into flat triangles. */
#ifndef SW_MESH_CURVED_H
#define SW_MESH_CURVED_H

#include "mesh/polygon.h"

enum { SW_MOST_ORDER = 10 };

typedef struct {
    int corners; /* 3 or 4 */
    int order;   /* the pieces that its nodes divide a side into */
    bool has_inner_nodes;
} sw_element;

int sw_element_nodes(sw_element element);

/* The nodes are in Gmsh's order: the corners; then each side's, going round; and then the inner
 * ones, ordered in turn as a smaller element's are. */
void sw_mesh_add_element(sw_mesh *mesh, sw_element element, const sw_vector *nodes);

#endif
