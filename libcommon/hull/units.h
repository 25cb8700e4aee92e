/* The unit of a CAD file, which it may state wrongly, and which the user may mistake for that of
 * the options. */
#ifndef SW_HULL_UNITS_H
#define SW_HULL_UNITS_H

#include "hull/place.h"
#include "mesh/cad.h"

/* Rescales a mesh that has just been read from IGES or STEP, if its numbers are in another unit
 * than it states, and says what is in doubt. The placing is as the user gave it. */
bool sw_settle_cad_unit(const char *name, sw_cad_units file, const sw_placing *placing,
                        sw_mesh *mesh);

#endif
