/* Advection of momentum on the faces that the wall touches, and the force that goes with it.
 *
 * Within the liquid a cut cell's momentum moves as a whole cell's, with the velocity extended into
 * the hull. That loses far less head than weighting each flux by its open area would. But the hull
 * holds no water, so at the surface and in the air only what crosses the open part of a face
 * counts, as it does for F. Otherwise water that is not there would set the speed of the air. Very
 * long cells are treated so too, as the extension is unstable in them.
 *
 * Neither form conserves momentum at the wall. The momentum conservation error, which is what the
 * open faces bring to these control volumes less what they keep, is part of the hull's load. */
#ifndef SW_WALL_CUT_FACES_H
#define SW_WALL_CUT_FACES_H

#include "flow/state.h"

/* A face whose control volume the wall touches. */
typedef struct {
    sw_cell cell;
    sw_real blending;     /* see sw_ghost_blending */
    sw_real before, next; /* its velocity before advection, and after the current sweep */
    double delivered;     /* the momentum brought through open faces, relative to `before` */
    double force;         /* on the hull along the face's axis, in the latest step */
} sw_cut_face;

/* The cut faces across one axis, row by row. */
typedef struct {
    sw_cut_face *items;
    size_t count, capacity;
    size_t *row_start; /* for each row of the block, and one more */
} sw_cut_faces;

/* For the coupled method. Returns the three lists, which it keeps up to date. */
const sw_cut_faces *sw_add_cut_face_momentum(sw_flow *flow);

// NOLINTBEGIN(bugprone-macro-parentheses): `face` and `a` are declared
#define SW_FOR_CUT_FACES(face, a, faces)                                                           \
    for (int a = 0; a < 3; a++)                                                                    \
        SW_FOR_EACH (sw_cut_face, face, (faces)[a])
// NOLINTEND(bugprone-macro-parentheses)

#endif
