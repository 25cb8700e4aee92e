/* The automatic grid round a placed hull. */
#ifndef SW_HULL_AUTOGRID_H
#define SW_HULL_AUTOGRID_H

#include "hull/refine.h"

enum { SW_DEFAULT_RESOLUTION = 64 };

/* A symmetric hull gets half a grid. `resolution` is in cells per ship length. `froude` is NAN to
 * suit any from 0.2 to 0.45. */
bool sw_autogrid(sw_grid *grid, const sw_mesh *hull, bool symmetric, int resolution, double froude,
                 const sw_refinements *asked);

#endif
