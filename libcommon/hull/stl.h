/* STL files, ASCII and binary. */
#ifndef SW_HULL_STL_H
#define SW_HULL_STL_H

#include <stdio.h>

#include "hull/mesh.h"

/* Reads a file, or standard input for "-"; either may be gzipped. */
bool sw_stl_read(const char *path, sw_mesh *mesh);

void sw_stl_write_ascii(FILE *out, const sw_mesh *mesh, const char *name);
void sw_stl_write_binary(FILE *out, const sw_mesh *mesh, const char *name);

#endif
