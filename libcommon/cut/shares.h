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

/* Sets to zero the corners that are on the hull, and returns how many are outside it. */
int sw_snap_corners(double psi[8], double on_hull);

/* Of a cell, and of its low and high face across each axis. */
sw_open_shares sw_open_shares_of(const double psi[8]);

double sw_cell_fraction(const double psi[8]);
double sw_face_fraction(const double psi[8], int axis, int side);

#endif
