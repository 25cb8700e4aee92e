#include "mesh/format.h"

#include <string.h>

#include "base/memory.h"
#include "base/report.h"
#include "io/text.h"
#include "mesh/cad.h"
#include "mesh/domain.h"
#include "mesh/format_stl.h"

/* A file is read whole. This holds the most triangles as binary STL, and 8 million as ASCII. */
enum { MOST_BYTES = 2000000000 };

/* Fortran may write all of a Plot3D block as one line. */
enum { LONGEST_LINE = 50000000 };

static bool holds(const sw_bytes *bytes, const char *text, size_t length)
{
    for (size_t at = 0; at + length <= bytes->size; at++)
        if (bytes->data[at] == text[0] && memcmp(bytes->data + at, text, length) == 0)
            return true;
    return false;
}

/* Each is an archive, which holds its parts' names in the open. */
static bool refuse_workbook(const char *name, const sw_bytes *bytes)
{
    static const char old_excel[] = "W\0o\0r\0k\0b\0o\0o\0k";
    static const char *const parts[] = {"xl/workbook.", "opendocument.spreadsheet",
                                        "Index/Tables/"};
    bool is = strncmp(bytes->data, "\xD0\xCF\x11\xE0", 4) == 0 &&
              holds(bytes, old_excel, sizeof old_excel);
    for (size_t p = 0; p < SW_COUNT(parts) && strncmp(bytes->data, "PK\3\4", 4) == 0; p++)
        is |= holds(bytes, parts[p], strlen(parts[p]));
    return !is ||
           sw_fail("%s: is a spreadsheet's workbook; save the sheet as CSV, and give that file",
                   name);
}

/* What people bring that is no mesh, by the bytes that it starts with. */
static bool refuse_foreign(const char *name, const sw_bytes *bytes)
{
    static const struct {
        const char *start, *what;
    } foreign[] = {{"3D Geometry File Format", "a Rhino file"},
                   {"glTF", "a glTF file"},
                   {"PK\3\4", "a zip archive, or a format such as 3MF that is one"}};
    const char *text = bytes->data + strspn(bytes->data, "\n\t");
    const char *what = NULL;
    for (size_t f = 0; f < SW_COUNT(foreign); f++)
        if (strncmp(text + strspn(text, " "), foreign[f].start, strlen(foreign[f].start)) == 0)
            what = foreign[f].what;
    return !what ||
           sw_fail("%s: is %s, not a mesh that we read; export the hull's surface from your "
                   "CAD program as STL, OBJ, IGES or STEP",
                   name, what);
}

static void clear(sw_mesh_file *file)
{
    free(file->vertices.items);
    free(file->corners.items);
    free(file->groups.items);
    free(file->remarks.items);
    *file = (sw_mesh_file){.format = file->format,
                           .is_cad = file->is_cad,
                           .unit = file->unit,
                           .mesh = file->mesh,
                           .mirror = {file->mirror[0], file->mirror[1]}};
}

typedef enum { UNKNOWN, DAMAGED, READ } outcome;

/* A file is in the first format that it can be read as, to its end, so a title cannot mislead. If
 * there is none, the error is that of the reader that got furthest. */
static outcome try_each(const sw_format_reader *const *readers, const char *name,
                        const sw_bytes *bytes, sw_mesh_file *file)
{
    const char *furthest = NULL;
    sw_error error = {0};
    for (; *readers; readers++) {
        sw_scanner scanner = sw_scanner_of(name, bytes->data, bytes->size);
        if (!(*readers)->recognise(scanner))
            continue;
        *file = (sw_mesh_file){.format = (*readers)->name, .bytes = bytes->size};
        const bool is_read = (*readers)->read(&scanner, file);
        if (is_read && file->mesh.count > 0)
            return READ;
        if (is_read)
            sw_error_set(SW_BAD_INPUT, "%s: holds no faces; export the hull's surface as a mesh",
                         name);
        const char *reached = is_read ? bytes->data : scanner.next;
        if (!furthest || reached > furthest) {
            furthest = reached;
            error = *sw_last_error();
        }
        sw_mesh_destroy(&file->mesh);
        clear(file);
    }
    *sw_last_error() = error;
    return furthest ? DAMAGED : UNKNOWN;
}

static bool read_any(const char *name, sw_bytes *bytes, double unit, sw_mesh_file *file)
{
    /* These may hold binary data, so they are tried before the bytes are taken for text. */
    static const sw_format_reader *const raw[] = {&SW_BINARY_STL, &SW_PLY, &SW_GMSH, &SW_OFF, NULL};
    /* Formats with keywords come before those known only by the shape of their numbers. */
    static const sw_format_reader *const text[] = {
        &SW_PLY,    &SW_GMSH,  &SW_ASCII_STL, &SW_OBJ,     &SW_HYDROSTAR, &SW_OFF,
        &SW_HAMS,   &SW_NEMOH, &SW_GHS,       &SW_PDSTRIP, &SW_SALOME,    &SW_NEMOH_INPUT,
        &SW_PLOT3D, &SW_GDF,   &SW_FREE_OFF,  &SW_OFFSETS, NULL};
    if (!refuse_workbook(name, bytes))
        return false;
    const bool has_zeros = strlen(bytes->data) < bytes->size;
    const outcome as_binary = has_zeros ? try_each(raw, name, bytes, file) : UNKNOWN;
    if (as_binary != UNKNOWN)
        return as_binary == READ;

    const sw_scanner whole = sw_scanner_of(name, bytes->data, bytes->size);
    const size_t size = bytes->size, claimed = sw_stl_claimed_size(&whole);
    if (!sw_text_decode(bytes))
        return refuse_foreign(name, bytes) &&
               sw_fail("%s: not text, and as binary STL it should have %zu bytes, not %zu; is it a "
                       "whole mesh file? Plot3D must be saved as text",
                       name, claimed, size);
    if (sw_cad_format(bytes->data))
        return sw_cad_read(name, bytes, unit, file);
    if (!sw_text_check_lines(name, bytes, LONGEST_LINE))
        return false;
    const outcome as_text = try_each(text, name, bytes, file);
    return as_text == READ ||
           (refuse_foreign(name, bytes) && as_text == UNKNOWN &&
            sw_fail("%s: not a mesh that we recognise; export it as STL, OBJ, PLY, OFF, WAMIT GDF, "
                    "Nemoh, HAMS, Hydrostar, Salome DAT, Plot3D, Gmsh, GHS, PDStrip, IGES or STEP; "
                    "or give a "
                    "table of offsets, as `man shipwave-offsets` describes",
                    name));
}

static void report(const char *name, const sw_remark *remark)
{
    char *text = remark->count ? sw_format("left out %zu %s", remark->count, remark->text)
                               : sw_format("%s", remark->text);
    if (remark->is_warning)
        sw_warn_and_keep("%s: %s", name, text);
    else
        sw_note("%s: %s", name, text);
    free(text);
}

static bool parse(const char *name, sw_bytes *bytes, double unit, sw_mesh_file *file)
{
    *file = (sw_mesh_file){0};
    if (!read_any(name, bytes, unit, file))
        return false;
    for (size_t r = 0; r < file->remarks.count; r++)
        report(name, &file->remarks.items[r]);
    if (file->unit > 0 && fabs(unit / file->unit - 1) > 1e-9)
        sw_warn_and_keep(
            "%s: its lengths are in a unit of %g m, but --unit says %g m; give that unit", name,
            file->unit, unit);
    sw_drop_domain(name, file);
    clear(file);
    return true;
}

bool sw_mesh_parse(const char *name, sw_bytes *bytes, sw_mesh_file *file)
{
    return parse(name, bytes, NAN, file);
}

bool sw_mesh_read(const char *path, double unit, sw_mesh_file *file)
{
    sw_input input;
    sw_bytes bytes = {0};
    *file = (sw_mesh_file){0};
    const bool ok = sw_input_open(&input, path, NULL, MOST_BYTES) &&
                    (!sw_input_is_netcdf(&input) ||
                     sw_fail("%s: is a case file, not a mesh; give a grid with -g", input.name)) &&
                    sw_input_read(&input, &bytes) && parse(input.name, &bytes, unit, file);
    free(bytes.data);
    sw_input_close(&input);
    return ok;
}
