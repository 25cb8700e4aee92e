/* The open shares V of cells and A of faces, from psi at their corners (the paper's section 3.1).
 *
 * A face is cut into four triangles round its centre and a cell into 24 tetrahedra on those, with
 * psi linear on each. That is second order, favours no direction, and gives a cell and its faces
 * the same piece of wall. Corner c of a cell is at bit 0 of c in x, bit 1 in y and bit 2 in z. */
#ifndef SW_CUT_FRACTIONS_H
#define SW_CUT_FRACTIONS_H

#include "io/writer.h"

/* A node nearer to the hull than this is on it. A wall that lies along a grid plane then comes out
 * the same on whichever side rounding leaves it. */
double sw_on_hull_distance(const sw_grid *grid);

double sw_cell_fraction(const double psi[8]);
double sw_face_fraction(const double psi[8], int axis, int side);

/* The hull's volume on the grid, for the whole ship: all of it, and the part below z = 0. */
typedef struct {
    double whole, displaced;
    size_t pockets; /* of shut-in fluid, which count as hull */
    double pocket_volume;
} sw_hull_volume;

/* Reads psi and writes V and A, a plane at a time, sealing off fluid that has no way out. */
bool sw_fractions_write(const sw_case *file, sw_writer *writer, sw_hull_volume *volume);

/* From the V that a file holds. */
bool sw_fractions_volume(const sw_case *file, sw_hull_volume *volume);

#endif
