/* The faces whose control volumes the wall touches, listed row by row. */
#ifndef SW_FLOW_WALL_FACES_H
#define SW_FLOW_WALL_FACES_H

#include "cut/cut.h"

typedef struct {
    sw_cell cell;
    sw_real trust;        /* in the extension round it */
    sw_real before, next; /* its velocity before transport, and after the current sweep */
    double delivered;     /* the momentum that the open faces have brought, over that of `before` */
    double force;         /* on the hull along the face's axis, in the latest step */
} sw_wall_face;

typedef struct {
    sw_wall_face *items;
    size_t count, capacity;
    size_t *row_start; /* for each row of the block, and one more */
} sw_wall_faces;

/* Rebuilds the list of those across `axis` that lie in `box`. */
void sw_wall_faces_build(sw_wall_faces *faces, const sw_cut *cut, int axis, sw_box box);
void sw_wall_faces_destroy(sw_wall_faces *faces);

static inline sw_wall_face *sw_wall_faces_end(const sw_wall_faces *faces)
{
    return faces->count > 0 ? faces->items + faces->count : faces->items;
}

/* The first in a row. Those of row j end where those of row j + 1 begin. */
static inline sw_wall_face *sw_wall_faces_in(const sw_wall_faces *faces, const sw_block *block,
                                             int j, int k)
{
    return faces->items + faces->row_start[j + (ptrdiff_t)k * block->n[SW_Y]];
}

#endif
