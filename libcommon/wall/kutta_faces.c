#include "wall/kutta_faces.h"

#include <stdlib.h>

#include "base/memory.h"
#include "cut/edge_pieces.h"

/* In cells past the edge. A lip fades in over the wall's last cell, and out over the next two. */
static const double MIDDLE = 0.5, HALF_LENGTH = 1.5;

/* In cells. A face that lies along a lip passes into its lee over this depth, and not at a stroke.
 */
static const double LEAST_DEPTH = 0.25;

/* Lips on one face whose normals agree this well are the same lip. */
static const double SAME_WALL = 0.9;

static double tent(double x)
{
    return fmax(0, 1 - fabs(x));
}

/* A face has the index of the cell above it. One across the ship must yet reach as far to port as
 * to starboard, so its reach is a cell less on one side. */
static int is_across(int along, int axis)
{
    return along == SW_Y && axis == SW_Y;
}

/* The cell that holds a point, or the nearest to it within reach of a face. */
static ptrdiff_t cell_near(const sw_block *block, sw_cell from, int axis, sw_vector point)
{
    SW_FOR_AXES (a, block) {
        const double *face = block->face[a] + from.index[a];
        int shift = -SW_EDGE_REACH;
        while (shift < SW_EDGE_REACH - is_across(a, axis) && face[shift + 1] < point.e[a])
            shift++;
        from.at += shift * block->stride[a];
    }
    return from.at;
}

static void spread(sw_kutta_faces *faces, const sw_cut *cut, int axis, const sw_edge_piece *p,
                   int side)
{
    const sw_vector normal = p->normal[side], onward = p->onward[side];
    const sw_block *block = cut->block;
    const sw_vector along = sw_cross(normal, onward);
    const double length = sw_piece_span(p, onward), breadth = sw_piece_span(p, along),
                 thickness = sw_piece_span(p, normal);
    sw_vector in_face = normal;
    in_face.e[axis] = 0;
    const double depth =
        fmax(sw_piece_span(p, in_face), thickness * LEAST_DEPTH); /* of a face, through the lip */
    const sw_vector before =
        sw_plus(sw_minus(p->centre, sw_times(length, onward)), sw_times(thickness / 2, normal));
    sw_box near = block->cells;
    SW_FOR_AXES (a, block) {
        const int middle = p->cell[a] - block->first[a], skip = is_across(a, axis);
        near = sw_box_slice(near, a, sw_imax(middle - SW_EDGE_REACH + skip, 0),
                            sw_imin(middle + SW_EDGE_REACH + 1, block->n[a]));
    }
    SW_FOR_ROWS (row, block, near)
        for (int i = 0; i < row.n; i++) {
            const sw_cell cell = {row.at + i, {row.i + i, row.j, row.k}};
            sw_vector arm = sw_minus(sw_block_face_point(block, cell.index, axis), p->centre);
            arm.e[SW_Y] *= block->ghosts[SW_Y] > 0;
            const double across = block->ghosts[SW_Y] ? tent(sw_dot(arm, along) / breadth) : 1;
            const double share = across *
                                 tent((sw_dot(arm, onward) / length - MIDDLE) / HALF_LENGTH) *
                                 tent(sw_dot(arm, normal) / thickness);
            if (share > 0 && cut->area[axis][cell.at] > 0)
                SW_APPEND(faces,
                          ((sw_kutta_face){
                              cell, normal, onward, .per_length = share / length,
                              .gauge = {cell_near(block, cell, axis, before),
                                        cell_near(block, cell, axis,
                                                  sw_plus(before, sw_times(thickness, normal)))},
                              .exposed = fmax(0, fmin(1, 0.5 + sw_dot(arm, normal) / depth))}));
        }
}

/* By face, and then the firmest first. The directions break ties, so every rank sorts alike. */
static int by_face(const void *first, const void *second)
{
    const sw_kutta_face *a = first, *b = second;
    double order = a->cell.at != b->cell.at ? (double)(a->cell.at - b->cell.at)
                                            : b->per_length - a->per_length;
    for (int e = 0; e < 6 && order == 0; e++)
        order = e < 3 ? a->normal.e[e] - b->normal.e[e] : a->onward.e[e - 3] - b->onward.e[e - 3];
    return (order > 0) - (order < 0);
}

/* Whether one of the last few kept is on the same face, and belongs to the same wall. */
static bool is_repeat(const sw_kutta_face *kutta, const sw_kutta_face *items, size_t kept)
{
    for (; kept > 0 && items[kept - 1].cell.at == kutta->cell.at; kept--)
        if (sw_dot(items[kept - 1].normal, kutta->normal) > SAME_WALL &&
            sw_dot(items[kept - 1].onward, kutta->onward) > 0)
            return true;
    return false;
}

/* Many pieces reach each face. Of each wall's, it keeps the firmest. */
static void thin_out(sw_kutta_faces *faces)
{
    if (faces->count > 0)
        qsort(faces->items, faces->count, sizeof *faces->items, by_face);
    size_t kept = 0;
    for (size_t l = 0; l < faces->count; l++)
        if (!is_repeat(&faces->items[l], faces->items, kept))
            faces->items[kept++] = faces->items[l];
    faces->count = kept;
}

/* The triangles no longer match a psi that a user has edited. */
static bool is_on_wall(const sw_cut *cut, const sw_edge_piece *p)
{
    const int *first = cut->block->first;
    const ptrdiff_t at =
        sw_at(cut->block, p->cell[SW_X] - first[SW_X], p->cell[SW_Y] - first[SW_Y], p->cell[SW_Z]);
    return sw_abs(cut->distance[at]) < sw_norm(p->width);
}

void sw_kutta_faces_build(sw_kutta_faces faces[3], const sw_cut *cut, const sw_solid *hull)
{
    for (int a = 0; a < 3; a++)
        faces[a].count = 0;
    if (hull->edges.count == 0)
        return;
    const sw_edge_pieces pieces = sw_find_edge_pieces(
        cut->block->grid, sw_block_in_grid(cut->block, cut->block->cells), hull);
    for (size_t p = 0; p < pieces.count; p++)
        for (int side = 0; side < 2 && is_on_wall(cut, &pieces.items[p]); side++)
            SW_FOR_AXES (a, cut->block)
                spread(&faces[a], cut, a, &pieces.items[p], side);
    for (int a = 0; a < 3; a++)
        thin_out(&faces[a]);
    free(pieces.items);
}
