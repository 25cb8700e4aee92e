/* A coarser grid with the same extent and the same stretching as a given one. */
#ifndef SW_GRID_COARSER_H
#define SW_GRID_COARSER_H

#include "grid/grid.h"

/* Each cell spans `ratio` of the given ones along each axis; or fewer, down to one, so as to be no
 * wider than `widest`. The height `level` lies in the middle of a cell. Destroy the result. */
sw_grid sw_grid_coarser(const sw_grid *fine, double ratio, double widest, double level);

#endif
