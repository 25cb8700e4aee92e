/* A hull's files, read and turned into one mesh that has yet to be repaired. */
#ifndef SW_HULL_GATHER_H
#define SW_HULL_GATHER_H

#include "hull/place.h"

typedef struct {
    const char *const *paths; /* NULL or "-" is standard input */
    int count;
} sw_mesh_paths;

/* A command's operands; with none, standard input. */
static inline sw_mesh_paths sw_mesh_paths_of(const sw_command *command)
{
    return command->given ? (sw_mesh_paths){command->all_operands, command->given}
                          : (sw_mesh_paths){command->operands, 1};
}

typedef struct {
    const char *format; /* of the first file */
    size_t triangles;
    bool is_mirrored; /* any of it, by its header or at the user's word; or of several files, by its
                         shape */
    bool has_cad;
    double unit;      /* in metres, if a table or a GHS file states it; else 0 */
    sw_bounds bounds; /* as the files have it */
} sw_gathered;

/* Fills in the placing as sw_orient does. Destroy the mesh whether or not this succeeds. */
bool sw_gather(sw_mesh_paths files, sw_placing *placing, sw_mesh *mesh, sw_gathered *found);

const char *sw_mesh_name(const char *path);

#endif
