/* The wall's stress, and the momentum that it takes from the water. */
#ifndef SW_LAYER_FRICTION_H
#define SW_LAYER_FRICTION_H

#include "layer/layer.h"

/* Notes each site's leak, from the force that the wall took on each face. A face between two cells
 * with skin is shared. */
void sw_note_leaks(sw_layer *layer, sw_real *const force[3]);

/* Sets each site's profile and force from `fluid`, and slows `velocity` on the faces of each box by
 * as much. It overwrites the three work fields. Collective. */
void sw_apply_friction(sw_layer *layer, const sw_layer_fluid *fluid, sw_real *const velocity[3],
                       const sw_box faces[3], double dt, sw_real *const work[3]);

#endif
