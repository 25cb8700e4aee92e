/* Making a hull whole from one side, when the file's header or the user asks. */
#ifndef SW_HULL_HALVES_H
#define SW_HULL_HALVES_H

#include "mesh/mesh.h"

/* Mirrors a mesh in the plane where `axis` is zero, unless it is plainly whole already. True if it
 * did. */
bool sw_mirror_by_flag(sw_mesh *mesh, int axis, const char *name);

/* Mirrors it in y = 0, but for the parts that are whole, and drops the faces that closed it there.
 * Refuses one that is no half. */
bool sw_mirror_half(sw_mesh *mesh, const char *name);

/* The side of y = 0, -1 or 1, on which it lies, but for a slight overshoot or a whole appendage; or
 * 0. The second call asks too that it be open there, so that the repair would mirror it. */
int sw_half_side(const sw_mesh *mesh);
int sw_open_half_side(const sw_mesh *mesh);

#endif
