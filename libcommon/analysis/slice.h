/* A field on a plane through a case, at the cell centres. */
#ifndef SW_ANALYSIS_SLICE_H
#define SW_ANALYSIS_SLICE_H

#include "base/options.h"
#include "mesh/mesh.h"

typedef struct {
    int axis; /* the normal; -1 if not given */
    double position;
} sw_plane_choice;

sw_option_parser sw_option_plane; /* sw_plane_choice, from AXIS=POSITION */

typedef struct {
    const sw_axis *axis[2]; /* across the picture, and up it */
    int which[2];
    double *values;      /* the first axis fastest; NaN within the hull */
    sw_segments surface; /* the line where phi is zero, in the plane's two coordinates */
} sw_slice;

/* `name` is a field of the case file, "speed", or "vorticity" (about the plane's normal, positive
 * anticlockwise as drawn). The plane is the layer of cells that holds the position. Destroy the
 * slice whether or not this succeeds. */
bool sw_slice_create(sw_slice *slice, const sw_case *file, const char *name, sw_plane_choice plane);
void sw_slice_destroy(sw_slice *slice);

size_t sw_slice_cells(const sw_slice *slice);

/* Of one of those cells: across for direction 0, and up for 1. */
double sw_slice_centre(const sw_slice *slice, int direction, size_t cell);

/* Bilinear; NaN outside the grid. */
double sw_slice_at(const sw_slice *slice, double across, double up);

#endif
