/* The hull at rest. */
#ifndef SW_HULL_HYDROSTATICS_H
#define SW_HULL_HYDROSTATICS_H

#include "mesh/mesh.h"

/* Of the part below z = 0. Length and beam are those of the waterline, if there is one. */
typedef struct {
    double length, beam, draught, volume, wetted_area, waterplane_area;
    sw_vector centre_of_buoyancy;
} sw_hydrostatics;

/* The mesh is closed and wound outward. If its parts `overlap`, what one buries of another is left
 * out, to about half a per cent. */
sw_hydrostatics sw_hydrostatics_of(const sw_mesh *mesh, bool overlap);

#endif
