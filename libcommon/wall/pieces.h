/* The hull's surface as the cut cells have it: the zero of psi on the tetrahedra of cut/shares.h.
 * It is watertight whatever the mesh was, so a hydrostatic pressure integrates exactly. */
#ifndef SW_WALL_PIECES_H
#define SW_WALL_PIECES_H

#include "cut/cut.h"
#include "mesh/mesh.h"

/* The wall within one cell. Its triangles face the fluid, and are measured from `cell`'s centre. */
typedef struct {
    sw_cell cell; /* the one that holds it; or, if that is closed, the most open one beside it */
    size_t first, count;
    /* Its area as a vector, and the integral of the offset along each axis times that. */
    sw_vector area, moment[3];
    /* The area vector that closes the cell's open faces, and its middle. The solver's pressure acts
     * on this. It differs from `area` at a sharp edge, and is zero in a closed cell. */
    sw_vector gap, middle;
    double corner; /* the volume of hull that the cell has beyond these triangles */
} sw_wall_piece;

typedef struct {
    sw_wall_piece *items;
    size_t count, capacity;
    sw_mesh triangles;
} sw_wall_pieces;

/* Rebuilds the block's part of the wall. */
void sw_wall_pieces_build(sw_wall_pieces *wall, const sw_cut *cut);
void sw_wall_pieces_destroy(sw_wall_pieces *wall);

#endif
