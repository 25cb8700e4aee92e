/* The first state of a flow: what sw-init decides and writes. */
#ifndef SW_START_INITIAL_H
#define SW_START_INITIAL_H

#include "flow/physics.h"
#include "start/seed.h"
#include "surface/shapes.h"

/* As the user gave it. A number that was not given is NAN. */
typedef struct {
    sw_physics physics;
    sw_filling filling;
    bool tank;
    const sw_seed *from; /* another run to start from; or NULL */
    double liquid_velocity;
    double turbulence, eddy_size;
    int seed; /* -1 if not given */
} sw_initial;

/* Fills in what was not given, and refuses what contradicts itself or the case. */
bool sw_initial_complete(sw_initial *initial, const sw_case *file);

/* Writes the physics and the fields, a plane at a time. Refuses a case with no liquid. */
bool sw_initial_write(const sw_initial *initial, sw_writer *writer);

#endif
