/* The hull as a rigid body: its pose, its weight and the history of the loads on it. */
#ifndef SW_BODY_BODY_H
#define SW_BODY_BODY_H

#include "body/history.h"
#include "body/numbers.h"
#include "flow/state.h"

/* Arrays are by mode. A hull that moves at every step saves each member as an attribute, named with
 * body_ before it. */
typedef struct {
    double place[SW_MODES]; /* the pose: the height of the pivot, and the two angles */
    double centre[2];       /* x and y of the pivot, which stay as they are */
    double rate[SW_MODES];
    double first_place[SW_MODES]; /* the mean position of a forced oscillation */
    double load[SW_MODES];        /* in the latest step, with the weight */
    double drive[SW_MODES];       /* the predicted load, were the hull not to accelerate */
    double trend[SW_MODES];       /* the rate of change of `drive`, smoothed */
    double added_mass[SW_MODES][SW_MODES];
    double change[SW_MODES]; /* of the rate, in the latest step */
    double owed[SW_MODES];   /* the impulse that the predictions have missed so far */
    double drag;             /* fx in the latest step */
    double shortfall;        /* the volume by which the grid's hull is smaller than the mesh's */
} sw_body_state;

typedef struct {
    sw_body_numbers numbers;
    sw_body_state state;
    sw_vector pivot; /* in the level hull: amidships, or the centre of gravity once it moves */
    sw_mesh mesh;    /* as posed; for a hull that moves, only as of sw_body_pose_mesh */
    bool has_moved;
    sw_history history;

    /* Only for a hull that moves at every step: */
    sw_mesh level; /* upright, and on its own waterline */
    sw_solid solid;
    double mass[SW_MODES];
    double frequency; /* roughly its natural frequency in heave */
    sw_load load;     /* the water's, in the latest step */
    bool is_new;      /* it has yet to take a step */
} sw_body;

/* Sinkage is over L, and trim in degrees. */
typedef struct {
    double sinkage, trim;
} sw_attitude;

/* The body as a file holds it, at rest. Destroy it whether or not this succeeds. */
bool sw_body_read(sw_body *body, const sw_body_numbers *numbers, const sw_case *file);

/* The same with the file's own numbers. */
bool sw_body_inspect(sw_body *body, const sw_case *file);

/* Then reads the state of one that was moving. */
bool sw_body_resume(sw_body *body, const sw_case *file);

void sw_body_destroy(sw_body *body);

/* The numbers and the history; and the triangles and the state, if it has moved. */
void sw_body_write(const sw_body *body, sw_writer *writer);

/* Only its attitude and its wetted area. */
void sw_body_write_attitude(const sw_body *body, sw_writer *writer);

/* Gives it the weight and the centre of gravity that it was not given. They come from the cut
 * cells' own wall, so a ship at rest does not stir. Collective. */
bool sw_body_weigh(sw_body *body, const sw_flow *flow, const sw_case *file, bool must_float);

sw_pose sw_body_pose(const sw_body *body);

/* The rigid-body velocity for these rates of heave, pitch and roll. */
sw_rigid_motion sw_body_motion(const sw_body *body, const double rate[SW_MODES]);

/* Its triangles with the hull level and upright. Destroy them. */
sw_mesh sw_body_level_mesh(const sw_body *body);

/* Sets `mesh` from the level triangles and the pose. */
void sw_body_pose_mesh(sw_body *body, const sw_mesh *level);

/* Puts a hull that does not move at every step at a new attitude, triangles and all. */
void sw_body_set_attitude(sw_body *body, sw_attitude attitude);

/* Cuts the flow's cells again for the body's pose, and carries the flow over. Collective. */
void sw_body_move(sw_body *body, sw_flow *flow);

/* Adds a load, and the present attitude, to the history. */
void sw_body_record(sw_body *body, double time, sw_load load);

#endif
