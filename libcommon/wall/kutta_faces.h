/* Sharp edges on the grid. Cut cells round an edge off, so each wall that ends at one is carried on
 * for about a cell as a lip: a plane that the flow leaving the wall should stay outside. */
#ifndef SW_WALL_KUTTA_FACES_H
#define SW_WALL_KUTTA_FACES_H

#include "cut/cut.h"
#include "hull/edges.h"

/* A lip's hold on one face. */
typedef struct {
    sw_cell cell;
    sw_vector normal, onward; /* out of the wall, and along it past its edge */
    double per_length;        /* the face's share of the lip, over a cell's length along it */
    double exposed;     /* the share of the face that is outside the lip, and not in its lee */
    ptrdiff_t gauge[2]; /* cells before the edge: on the wall, and one further out */
    /* In the latest step: */
    double speed;   /* at which the flow comes along the wall */
    double outward; /* the velocity along the normal that is credited besides the face's own */
    double force;   /* of the water on the lip, along the face's axis */
} sw_kutta_face;

typedef struct {
    sw_kutta_face *items;
    size_t count, capacity;
} sw_kutta_faces;

/* Rebuilds the lips on the open faces of the block, along each axis. */
void sw_kutta_faces_build(sw_kutta_faces faces[3], const sw_cut *cut, const sw_solid *hull);

#endif
