/* What the readers of the mesh formats have in common. */
#ifndef SW_MESH_READER_H
#define SW_MESH_READER_H

#include "io/scanner.h"
#include "mesh/polygon.h"

enum { SW_MOST_TRIANGLES = 20000000 };

typedef struct {
    const char *format;
    size_t bytes;
    sw_mesh mesh;
    bool mirror[2];                /* the file holds one side of the plane x = 0, or of y = 0 */
    sw_vertices vertices, corners; /* for readers: those that faces refer to, and one face's */
} sw_mesh_file;

/* Both calls get a scanner at the start of the file. */
typedef struct {
    const char *name;
    bool (*recognise)(sw_scanner scanner);
    bool (*read)(sw_scanner *scanner, sw_mesh_file *file);
} sw_format_reader;

extern const sw_format_reader SW_BINARY_STL, SW_ASCII_STL, SW_OBJ, SW_PLY, SW_OFF, SW_GMSH, SW_GDF,
    SW_NEMOH, SW_HAMS, SW_PLOT3D;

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
