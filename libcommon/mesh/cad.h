/* IGES and STEP, which OpenCASCADE turns into triangles in a program of its own, in cad/.
 * That keeps its libraries out of every other run, and its crashes out of ours. */
#ifndef SW_MESH_CAD_H
#define SW_MESH_CAD_H

#include "io/input.h"
#include "mesh/reader.h"

/* "iges" or "step", if decoded text starts as one does; else NULL. */
const char *sw_cad_format(const char *text);

/* `unit` is in metres, or NAN for millimetres: the file's own unit is converted to it. */
bool sw_cad_read(const char *name, const sw_bytes *text, double unit, sw_mesh_file *file);

/* In metres, or 0 if not known: the unit that a file's numbers were converted from; and the one
 * that an IGES header gives by name, which ought to be the same. */
typedef struct {
    double stated, named;
} sw_cad_units;

/* Those of the file that was read last. */
sw_cad_units sw_cad_last_units(void);

#endif
