/* A placed hull's lines, from the side, from above and from ahead, with the water. */
#ifndef SW_PLOT_LINES_H
#define SW_PLOT_LINES_H

#include "mesh/mesh.h"

bool sw_lines_draw(const sw_mesh *hull, const char *title, const char *path);

#endif
