/* A closed surface over a hull's sections, taken as polygons, and straight from each to the next.
 */
#ifndef SW_MESH_OUTLINES_H
#define SW_MESH_OUTLINES_H

#include "io/scanner.h"
#include "mesh/mesh.h"
#include "offsets/section.h"

enum { SW_MOST_SECTIONS = 2000 };

/* For the readers of sections: the next number, which must be of a size that a hull can have. */
bool sw_scan_length(sw_scanner *scanner, double *value);

/* Refuses the latest section if it turns back from those before it. */
bool sw_check_section_order(const sw_scanner *scanner, const sw_sections *sections);

/* Adds the surface to an empty mesh. Each section has a point or more. Halves are closed along y =
 * 0 and mirrored; other sections are closed from their last point to their first. */
void sw_mesh_of_outlines(sw_mesh *mesh, const sw_sections *sections, bool are_halves);

#endif
