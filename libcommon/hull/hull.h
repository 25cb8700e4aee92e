/* From a mesh file to a closed hull in the toolkit's frame. */
#ifndef SW_HULL_HULL_H
#define SW_HULL_HULL_H

#include <stdio.h>

#include "hull/hydrostatics.h"
#include "hull/place.h"
#include "repair/repair.h"

typedef struct {
    const char *name, *format;
    size_t triangles_read;
    bool is_mirrored;     /* by its header, or at the user's word */
    sw_bounds own_bounds; /* as the file has it */
    sw_placing stated;
    sw_placing placing; /* with what was not given filled in */
    sw_repairs repairs;
    sw_parts parts; /* in the mesh's units */
    sw_overlaps overlaps;
    sw_mesh mesh;
} sw_hull;

/* Reads, turns and repairs a mesh, which stays in its own units. Destroy the hull whether or not
 * this succeeds. */
bool sw_hull_read(sw_hull *hull, const char *path, const sw_placing *placing);
void sw_hull_destroy(sw_hull *hull);

/* Scales it to the ship's length and sets its attitude. Refuses a hull that is out of the water. */
bool sw_hull_place(sw_hull *hull);

bool sw_hull_is_symmetric(const sw_hull *hull);

/* Refuses a placed hull that the grid misses, and warns of one that it cuts short or is too coarse
 * for. */
bool sw_hull_check_grid(const sw_hull *hull, const sw_grid *grid);

/* The format, defects and hydrostatics of a hull that has not been placed, as `name value` lines.
 */
void sw_hull_print_info(FILE *out, const sw_hull *hull);

#endif
