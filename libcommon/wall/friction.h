/* The wall's stress, and the momentum that it takes from the water. */
#ifndef SW_WALL_FRICTION_H
#define SW_WALL_FRICTION_H

#include "wall/points.h"

/* Notes each site's leak, from the force that the wall took on each face. A face between two cells
 * with skin is shared. */
void sw_note_momentum_errors(sw_wall_model *model, sw_real *const force[3]);

/* Sets each site's profile and force from `fluid`, and slows `velocity` on the faces of each box by
 * as much. It overwrites the three work fields. Collective. */
void sw_apply_friction(sw_wall_model *model, const sw_wall_fluid *fluid, sw_real *const velocity[3],
                       const sw_box faces[3], double dt, sw_real *const work[3]);

#endif
