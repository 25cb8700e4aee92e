/* A mesh made for another flow solver holds the walls of its domain as well as the hull. */
#ifndef SW_MESH_DOMAIN_H
#define SW_MESH_DOMAIN_H

#include "mesh/reader.h"

/* Drops those walls, if the names of the file's groups show them, and says so. */
void sw_drop_domain(const char *name, sw_mesh_file *file);

#endif
