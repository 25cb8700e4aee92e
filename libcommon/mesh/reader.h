/* What the readers of the mesh formats have in common. */
#ifndef SW_MESH_READER_H
#define SW_MESH_READER_H

#include "io/scanner.h"
#include "mesh/curved.h"

enum { SW_MOST_TRIANGLES = 20000000 };

enum { SW_MOST_TITLE_LINES = 3 };

/* A run of triangles that the file names, which ends where the next begins. */
typedef struct {
    char name[32];
    size_t first;
} sw_group;

/* Something that the user should hear of the reading. Those with one text are counted together. */
typedef struct {
    const char *text; /* a constant; it follows the count, if there is one */
    size_t count;
    bool is_warning;
} sw_remark;

typedef struct {
    const char *format;
    size_t bytes;
    sw_mesh mesh;
    bool is_cad;
    double unit;                   /* in metres, if a table or the format states it; else 0 */
    bool mirror[2];                /* the file holds one side of the plane x = 0, or of y = 0 */
    sw_vertices vertices, corners; /* for readers: those that faces refer to, and one face's */
    struct {
        sw_group *items;
        size_t count, capacity;
    } groups;
    struct {
        sw_remark *items;
        size_t count, capacity;
    } remarks;
} sw_mesh_file;

/* Both calls get a scanner at the start of the file. The first only says that the second is worth
 * trying. */
typedef struct {
    const char *name;
    bool (*recognise)(sw_scanner scanner);
    bool (*read)(sw_scanner *scanner, sw_mesh_file *file);
} sw_format_reader;

extern const sw_format_reader SW_BINARY_STL, SW_ASCII_STL, SW_OBJ, SW_PLY, SW_OFF, SW_GMSH, SW_GDF,
    SW_NEMOH, SW_HAMS, SW_PLOT3D, SW_FREE_OFF, SW_HYDROSTAR, SW_SALOME, SW_NEMOH_INPUT, SW_GHS,
    SW_PDSTRIP, SW_OFFSETS;

bool sw_scan_vector(sw_scanner *scanner, sw_vector *point);

/* Adds vertex `number`, counted from `first`, to the face being read. */
bool sw_face_corner(sw_scanner *scanner, sw_mesh_file *file, double number, int first);

/* Adds the face to the mesh, and starts the next. */
bool sw_face_end(sw_scanner *scanner, sw_mesh_file *file);

/* The same in a format that lists points and lines among its faces. */
bool sw_face_or_line_end(sw_scanner *scanner, sw_mesh_file *file);

/* Stores a vertex that the file numbers itself, from 1, in any order and perhaps with gaps. */
bool sw_numbered_vertex(sw_scanner *scanner, sw_mesh_file *file, double number, sw_vector point);

/* Refuses numbers left over after the data, which mean that a count was wrong. */
bool sw_scan_end(sw_scanner *scanner);

/* Adds a face whose corners are the numbers in a row, counted from 1. */
bool sw_face_of_row(sw_scanner *scanner, sw_mesh_file *file, const double *row, int corners);

/* The same for an element, which may be curved. */
bool sw_element_of_row(sw_scanner *scanner, sw_mesh_file *file, const double *row,
                       sw_element element);

/* Names the faces that follow. */
void sw_group_begin(sw_mesh_file *file, sw_word name);

extern const char SW_LINES[], SW_VOLUMES[];

/* Notes that `count` of these were left out; or with no count, just the text. */
void sw_remark_on(sw_mesh_file *file, size_t count, const char *text);

/* The same for what may be a part of the hull. */
void sw_remark_warning(sw_mesh_file *file, size_t count, const char *text);

#endif
