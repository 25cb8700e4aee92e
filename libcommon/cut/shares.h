/* The open shares V of cells and A of faces, from psi at their corners (the paper's section 3.1).
 *
 * A face is cut into four triangles round its centre and a cell into 24 tetrahedra on those, with
 * psi linear on each. That is second order, favours no direction, and gives a cell and its faces
 * the same piece of wall. Corner c of a cell is at bit 0 of c in x, bit 1 in y and bit 2 in z. */
#ifndef SW_CUT_SHARES_H
#define SW_CUT_SHARES_H

#include "grid/grid.h"

/* A node nearer to the hull than this is on it. A wall that lies along a grid plane then comes out
 * the same on whichever side rounding leaves it. */
double sw_on_hull_distance(const sw_grid *grid);

typedef struct {
    double volume, area[3][2];
} sw_open_shares;

double sw_cell_fraction(const double psi[8]);
double sw_face_fraction(const double psi[8], int axis, int side);

/* Sets to zero the corners that are on the hull, and returns how many are outside it. */
static inline int sw_snap_corners(double psi[8], double on_hull)
{
    int outside = 0;
    for (int c = 0; c < 8; c++) {
        psi[c] = fabs(psi[c]) < on_hull ? 0 : psi[c];
        outside += psi[c] > 0;
    }
    return outside;
}

/* Of a cell, and of its low and high face across each axis. */
static inline sw_open_shares sw_open_shares_of(const double psi[8])
{
    int outside = 0;
    for (int c = 0; c < 8; c++)
        outside += psi[c] > 0;
    const bool is_cut = outside > 0 && outside < 8;
    sw_open_shares open = {.volume = is_cut ? sw_cell_fraction(psi) : outside > 0};
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            open.area[a][side] = is_cut ? sw_face_fraction(psi, a, side) : outside > 0;
    return open;
}

#endif
