/* Measures of a mesh's shape that tell which way a ship faces. None depends on its size. */
#ifndef SW_HULL_SHAPE_H
#define SW_HULL_SHAPE_H

#include "mesh/tree.h"

/* Whether it is its own image in the plane at `position` along an axis. */
bool sw_is_mirror_image(const sw_tree *tree, const sw_mesh *mesh, int axis, double position);

/* Of the area that faces one way along an axis: how squarely it does so, from 0 to 1; and the share
 * that lies in the plane of the mesh's furthest point. */
double sw_flatness(const sw_mesh *mesh, int axis, int sign);
double sw_share_at_side(const sw_mesh *mesh, int axis, int sign);

/* A side with more than this share in one plane is cut off flat, as a half is. */
static const double SW_FLAT_SIDE = 0.9;

/* How far the end that faces one way along x or y parts the water sideways, below a height. It is
 * near 1 for a stem, a half for a cone, and 0 for a transom or a run that rises aft. */
double sw_stem_likeness(const sw_mesh *mesh, int axis, int sign, double top);

/* The plan area of the sloping faces below a height that face down, and that face up. */
void sw_sloping_areas(const sw_mesh *mesh, double top, double area[2]);

#endif
