/* Mesh files. Each format has a file of its own, and is recognised by its content. */
#ifndef SW_HULL_FORMAT_H
#define SW_HULL_FORMAT_H

#include <stdio.h>

#include "hull/polygon.h"
#include "io/scanner.h"

enum { SW_MOST_TRIANGLES = 20000000 };

typedef struct {
    const char *format;
    size_t bytes;
    sw_mesh mesh;
    bool mirror[2];                /* the file holds one side of the plane x = 0, or of y = 0 */
    sw_vertices vertices, corners; /* for readers: those that faces refer to, and one face's */
} sw_mesh_file;

/* Reads a file, or standard input for "-"; either may be gzipped. The caller destroys `mesh`
 * whether or not this succeeds. */
bool sw_mesh_read(const char *path, sw_mesh_file *file);

/* The same from memory; text is decoded in place. */
bool sw_mesh_parse(const char *name, sw_bytes *bytes, sw_mesh_file *file);

void sw_stl_write_ascii(FILE *out, const sw_mesh *mesh, const char *name);
void sw_stl_write_binary(FILE *out, const sw_mesh *mesh, const char *name);

/* Both calls get a scanner at the start of the file. */
typedef struct {
    const char *name;
    bool (*recognise)(sw_scanner scanner);
    bool (*read)(sw_scanner *scanner, sw_mesh_file *file);
} sw_format_reader;

extern const sw_format_reader SW_BINARY_STL, SW_ASCII_STL, SW_OBJ, SW_PLY, SW_OFF, SW_GMSH, SW_GDF,
    SW_NEMOH, SW_HAMS, SW_PLOT3D;

/* The size that a binary STL's header claims. */
size_t sw_stl_claimed_size(const sw_scanner *scanner);

/* For readers. */

bool sw_scan_vector(sw_scanner *scanner, sw_vector *point);

/* Adds vertex `number`, counted from `first`, to the face being read. */
bool sw_face_corner(sw_scanner *scanner, sw_mesh_file *file, double number, int first);

/* Adds the face to the mesh, and starts the next. */
bool sw_face_end(sw_scanner *scanner, sw_mesh_file *file);

/* Stores a vertex that the file numbers itself, from 1, in any order and perhaps with gaps. */
bool sw_numbered_vertex(sw_scanner *scanner, sw_mesh_file *file, double number, sw_vector point);

/* Refuses numbers left over after the data, which mean that a count was wrong. */
bool sw_scan_end(sw_scanner *scanner);

#endif
