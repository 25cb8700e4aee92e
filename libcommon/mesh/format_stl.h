/* STL is also written, and a damaged binary one is worth a message of its own. */
#ifndef SW_MESH_FORMAT_STL_H
#define SW_MESH_FORMAT_STL_H

#include <stdio.h>

#include "mesh/reader.h"

void sw_stl_write_ascii(FILE *out, const sw_mesh *mesh, const char *name);
void sw_stl_write_binary(FILE *out, const sw_mesh *mesh, const char *name);

/* The size that a binary STL's header claims. */
size_t sw_stl_claimed_size(const sw_scanner *scanner);

#endif
