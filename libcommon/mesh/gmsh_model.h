/* What a Gmsh file says of its model: the names of its groups, and what each surface belongs to. */
#ifndef SW_MESH_GMSH_MODEL_H
#define SW_MESH_GMSH_MODEL_H

#include "io/scanner.h"

typedef struct {
    double tag;
    double group;  /* its first physical tag; or 0 */
    bool is_inner; /* partitioning made it, within a volume */
    sw_word name;  /* of a group */
} sw_gmsh_entry;

typedef struct {
    sw_gmsh_entry *items;
    size_t count, capacity;
} sw_gmsh_entries;

typedef struct {
    sw_gmsh_entries groups, surfaces;
} sw_gmsh_model;

/* Each starts after the name of its section. */
bool sw_gmsh_read_names(sw_scanner *scanner, sw_gmsh_model *model);
bool sw_gmsh_read_entities(sw_scanner *scanner, sw_gmsh_model *model, bool partitioned);

/* An empty entry if there is none with this tag. */
sw_gmsh_entry sw_gmsh_find(const sw_gmsh_entries *entries, double tag);

#endif
