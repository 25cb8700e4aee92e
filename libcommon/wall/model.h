/* The wall model: a wall function for a turbulent boundary layer that is thinner than a cell over
 * much of the hull.
 *
 * Each patch of the hull has a wall-model point (points.h). That samples the speed a cell and a
 * half out (sampling.h), finds the wall's stress by the law of the wall (law.h), and takes that
 * momentum from the cells beside it (friction.h). An integral method carries the layer's thickness
 * downstream (integral.h). */
#ifndef SW_WALL_MODEL_H
#define SW_WALL_MODEL_H

#include "wall/points.h"

/* `faces` is NULL for the level set. Their terms must come first. */
const sw_wall_model *sw_add_wall_model(sw_flow *flow, const sw_wall_pieces *pieces,
                                       const sw_cut_faces *faces);

#endif
