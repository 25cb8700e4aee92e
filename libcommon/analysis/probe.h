/* The free surface of a case, as whisker probes and a camera on the hull's side would find it. */
#ifndef SW_ANALYSIS_PROBE_H
#define SW_ANALYSIS_PROBE_H

#include "mesh/tree.h"
#include "table/points.h"

typedef struct {
    const sw_grid *grid;
    sw_real *elevation; /* of each column, x fastest; NaN where there is no surface */
    bool is_average;
    sw_mesh hull;
    sw_tree tree;
} sw_probe;

/* Takes the time average if the file holds one, unless `instant`. Destroy the probe whether or not
 * this succeeds. */
bool sw_probe_create(sw_probe *probe, const sw_case *file, bool instant);
void sw_probe_destroy(sw_probe *probe);

/* NaN outside the grid, within the hull, or where there is no surface. A half ship is mirrored. */
double sw_probe_at(const sw_probe *probe, double x, double y);

/* Whether a point lies on the hull, to within half the finest cell across the ship. */
bool sw_probe_near_hull(const sw_probe *probe, double x, double y, double z);

/* The rest append only the points that have a surface. */

/* A cut with `axis` held at `position`, with a point at each cell centre along the other. */
bool sw_probe_cut(const sw_probe *probe, int axis, double position, sw_points *points);

/* The cuts at each of the positions listed for x and for y. */
bool sw_probe_cuts(const sw_probe *probe, const sw_numbers positions[2], sw_points *points);

void sw_probe_map(const sw_probe *probe, sw_points *points);

/* Where the surface meets the hull, on the side where y is positive. */
bool sw_probe_hull(const sw_probe *probe, sw_points *points);

#endif
