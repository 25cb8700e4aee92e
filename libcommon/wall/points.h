/* The wall model's points: one on each patch of the hull, with stencils of the cells that it
 * samples and acts on. */
#ifndef SW_WALL_POINTS_H
#define SW_WALL_POINTS_H

#include "wall/cut_faces.h"
#include "wall/law.h"
#include "wall/patches.h"

/* An open cell that a patch reads or acts on. */
typedef struct {
    ptrdiff_t at;
    sw_real weight;
    sw_real height, log_height, volume; /* of its fluid; the height is above the patch */
} sw_stencil_cell;

typedef SW_LIST(sw_stencil_cell) sw_stencil_cells;

typedef struct {
    sw_patch patch;
    size_t near, far, end; /* its two runs of the layer's taps */
    sw_real size;          /* the patch's area over its cell's cross-section */
    sw_real depth;         /* of that cell, along the normal */
    sw_cell anchor;        /* the weightiest of the near cells, where gradients are taken */

    /* From the latest step. A dry patch has no speed. */
    sw_vector direction; /* of the flow along it */
    double speed;
    bool is_head_on;                 /* the flow comes at it faster than along it */
    double pressure_rise, spreading; /* along the flow, and of its direction across it */
    double grid_shape;               /* the shape factor of the profile that the grid holds */
    sw_profile profile;
    sw_vector
        momentum_error;    /* the momentum that transport gave the wall in its cell, as a force */
    sw_vector force, form; /* on the hull: the friction, and the corrections to the form drag */
} sw_wall_point;

typedef struct {
    const sw_cut *cut;
    const sw_wall_pieces *pieces;
    const sw_cut_faces *faces; /* NULL for the level set */
    sw_wall_point *items;
    size_t count, capacity;
    sw_stencil_cells stencils;
    sw_box reach; /* the block's cells and first ghosts that any rank's near taps may touch */
    /* The momentum thickness and the shape factor, which are zero except in cells with wet hull. */
    sw_real *thickness, *shape;
} sw_wall_model;

/* Lays the sites on the hull as it now stands. Collective. */
void sw_lay_wall_points(sw_wall_model *model, const sw_mesh *hull);

/* A cell's largest patch speaks for it. */
static inline bool sw_is_largest_in_cell(const sw_wall_model *model, const sw_wall_point *point)
{
    return point == model->items || point[-1].patch.cell.at != point->patch.cell.at;
}

/* Zeroes a work field within the reach, ready for the sites to add to. */
void sw_clear_within_reach(const sw_wall_model *model, sw_real *field);

/* Sets its speed, direction, gradients and profile. False, with a speed of zero, if it is dry or
 * the water there is still. */
bool sw_sample_flow(const sw_wall_model *model, const sw_flow *flow, sw_wall_point *point);

#endif
