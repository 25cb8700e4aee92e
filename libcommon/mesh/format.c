#include "mesh/format.h"

#include <string.h>

#include "base/memory.h"
#include "io/text.h"
#include "mesh/format_stl.h"

/* A file is read whole. This holds the most triangles as binary STL, and 8 million as ASCII. */
enum { MOST_BYTES = 2000000000 };

/* Fortran may write all of a Plot3D block as one line. */
enum { LONGEST_LINE = 50000000 };

/* What people bring that is no mesh, by the bytes that it starts with. */
static bool refuse_foreign(const char *name, const sw_bytes *bytes)
{
    static const struct {
        const char *start, *what;
    } foreign[] = {{"ISO-10303-21", "a STEP file"},
                   {"3D Geometry File Format", "a Rhino file"},
                   {"glTF", "a glTF file"},
                   {"PK\3\4", "a zip archive, or a format such as 3MF that is one"}};
    enum { IGES_SECTION_COLUMN = 72 };
    const char *text = bytes->data + strspn(bytes->data, "\n\t");
    const char *what = NULL;
    for (size_t f = 0; f < SW_COUNT(foreign); f++)
        if (strncmp(text + strspn(text, " "), foreign[f].start, strlen(foreign[f].start)) == 0)
            what = foreign[f].what;
    if (strcspn(text, "\r\n") == IGES_SECTION_COLUMN + 8 && text[IGES_SECTION_COLUMN] == 'S' &&
        strspn(text + IGES_SECTION_COLUMN + 1, " 0") == 6)
        what = "an IGES file";
    return !what ||
           sw_fail("%s: is %s, not a mesh that we read; export the hull's surface from your "
                   "CAD program as STL or OBJ",
                   name, what);
}

static const sw_format_reader *recognise(const sw_format_reader *const *readers, const char *name,
                                         const sw_bytes *bytes)
{
    while (*readers && !(*readers)->recognise(sw_scanner_of(name, bytes->data, bytes->size)))
        readers++;
    return *readers;
}

static bool choose_reader(const char *name, sw_bytes *bytes, const sw_format_reader **reader)
{
    /* These may hold binary data, so they are tried before the bytes are taken for text. */
    static const sw_format_reader *const raw[] = {&SW_BINARY_STL, &SW_PLY, &SW_GMSH, NULL};
    /* Formats with keywords come before those known only by the shape of their numbers. */
    static const sw_format_reader *const text[] = {&SW_PLY, &SW_GMSH, &SW_OFF,   &SW_ASCII_STL,
                                                   &SW_OBJ, &SW_HAMS, &SW_NEMOH, &SW_PLOT3D,
                                                   &SW_GDF, NULL};
    const bool has_zeros = strlen(bytes->data) < bytes->size;
    *reader = has_zeros ? recognise(raw, name, bytes) : NULL;
    if (*reader)
        return true;
    if (!refuse_foreign(name, bytes))
        return false;

    const sw_scanner whole = sw_scanner_of(name, bytes->data, bytes->size);
    const size_t size = bytes->size, claimed = sw_stl_claimed_size(&whole);
    if (!sw_text_decode(bytes))
        return sw_fail("%s: not text, and as binary STL it should have %zu bytes, not %zu; is it a "
                       "whole mesh file?",
                       name, claimed, size);
    if (!sw_text_check_lines(name, bytes, LONGEST_LINE))
        return false;
    *reader = recognise(text, name, bytes);
    return *reader || (refuse_foreign(name, bytes) &&
                       sw_fail("%s: not a mesh that we recognise; export it as STL, OBJ, PLY, OFF, "
                               "WAMIT GDF, Nemoh, HAMS, Plot3D or Gmsh",
                               name));
}

bool sw_mesh_parse(const char *name, sw_bytes *bytes, sw_mesh_file *file)
{
    const sw_format_reader *reader = NULL;
    *file = (sw_mesh_file){0};
    if (!choose_reader(name, bytes, &reader))
        return false;
    sw_scanner scanner = sw_scanner_of(name, bytes->data, bytes->size);
    file->format = reader->name;
    file->bytes = bytes->size;
    const bool ok = reader->read(&scanner, file) &&
                    (file->mesh.count > 0 ||
                     sw_fail("%s: holds no faces; export the hull's surface as a mesh", name));
    free(file->vertices.items);
    free(file->corners.items);
    file->vertices = file->corners = (sw_vertices){0};
    return ok;
}

bool sw_mesh_read(const char *path, sw_mesh_file *file)
{
    sw_input input;
    sw_bytes bytes = {0};
    *file = (sw_mesh_file){0};
    const bool ok = sw_input_open(&input, path, NULL, MOST_BYTES) &&
                    (!sw_input_is_netcdf(&input) ||
                     sw_fail("%s: is a case file, not a mesh; give a grid with -g", input.name)) &&
                    sw_input_read(&input, &bytes) && sw_mesh_parse(input.name, &bytes, file);
    free(bytes.data);
    sw_input_close(&input);
    return ok;
}
