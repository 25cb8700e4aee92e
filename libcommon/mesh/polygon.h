/* Cutting polygons into triangles: the faces of a mesh file, and the lids that close its holes. */
#ifndef SW_MESH_POLYGON_H
#define SW_MESH_POLYGON_H

#include "mesh/mesh.h"

typedef struct {
    sw_vector *items;
    size_t count, capacity;
} sw_vertices;

/* A face of three corners or more, which may be warped, concave, or have corners repeated. */
void sw_mesh_add_face(sw_mesh *mesh, const sw_vector *corners, size_t count);

/* A lid on a loop. One that runs out along one side of the ship and back along the other is ruled
 * straight across, which gives a deck and a transom their own shapes in one piece. */
void sw_mesh_add_lid(sw_mesh *mesh, const sw_vector *corners, size_t count);

#endif
