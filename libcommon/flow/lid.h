/* The double-body flow, in which a rigid lid replaces the free surface.
 *
 * The case file keeps its whole grid. The flow lives on the layers under the lid, with the top face
 * moved onto it, so the lid is an ordinary wall and the air costs nothing. */
#ifndef SW_FLOW_LID_H
#define SW_FLOW_LID_H

#include "flow/state.h"
#include "hull/edges.h"

int sw_layers_under_lid(const sw_axis *z, double level);

/* Shares its axes x and y with `whole`; the caller frees the faces of z. */
sw_grid sw_grid_under_lid(const sw_grid *whole, double level);

/* Cuts the top layer of cells again, for its height under the lid. Collective. */
void sw_cut_under_lid(sw_cut *cut, const sw_grid *whole, const sw_solid *hull);

/* Sets F and phi for a block that is all water. */
void sw_fill_under_lid(sw_surface *surface, double level);

#endif
