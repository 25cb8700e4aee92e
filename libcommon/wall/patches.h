/* Wall patches: the hull's own triangles, divided among the cells. Unlike the wall of pieces.h they
 * have the true area, and keep a rudder or a keel that is too thin to close any cell. */
#ifndef SW_WALL_PATCHES_H
#define SW_WALL_PATCHES_H

#include "wall/pieces.h"

/* The part of the hull within one cell that faces roughly one way. */
typedef struct {
    sw_cell cell;
    double area;
    sw_vector normal, middle; /* the normal is of unit length, and points into the fluid */
} sw_patch;

typedef SW_LIST(sw_patch) sw_patches;

/* The block's patches, cell by cell with the largest of each first. In 2-D, or if the hull has no
 * triangles, the wall stands in for it; and if it is NULL, each piece of the wall is a patch, which
 * is far quicker. Release the items with free. */
sw_patches sw_patches_of(const sw_block *block, const sw_mesh *hull, const sw_wall_pieces *wall);

#endif
