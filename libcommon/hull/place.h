/* Moving a mesh from its own frame and units into the toolkit's. */
#ifndef SW_HULL_PLACE_H
#define SW_HULL_PLACE_H

#include "base/options.h"
#include "hull/mesh.h"

typedef struct {
    int axis, sign; /* sign is 0 if not given */
} sw_direction;

/* A number that was not given is NAN. */
typedef struct {
    sw_direction bow, up;
    double waterline, length, forward_perpendicular; /* in the mesh's own units and axes */
    double sinkage;                                  /* over L, down, amidships */
    double trim;                                     /* degrees, bow up */
    bool raw;
} sw_placing;

sw_placing sw_placing_unset(void);

sw_option_parser sw_option_direction; /* sw_direction, from +x, -y and the like */

/* Refuses options that contradict each other. */
bool sw_placing_check(const sw_placing *placing);

/* Places the mesh, and fills in what was not given. Refuses a hull that is out of the water. */
bool sw_place(sw_mesh *mesh, sw_placing *placing);

/* Sinks the hull, and turns it bow up about the waterline amidships. */
void sw_set_attitude(sw_mesh *mesh, double sinkage, double trim);

#endif
