/* What sw-fractions does: V and A for a whole case file. */
#ifndef SW_CUT_FRACTIONS_H
#define SW_CUT_FRACTIONS_H

#include "io/writer.h"

/* The hull's volume on the grid, for the whole ship: all of it, and the part below z = 0. */
typedef struct {
    double whole, displaced;
    size_t pockets; /* of shut-in fluid, which count as hull */
    double pocket_volume;
} sw_hull_volume;

/* Reads psi and writes V and A, sealing off fluid that has no way out. */
bool sw_fractions_write(const sw_case *file, sw_writer *writer, sw_hull_volume *volume);

/* From the V that a file holds. */
bool sw_fractions_volume(const sw_case *file, sw_hull_volume *volume);

#endif
