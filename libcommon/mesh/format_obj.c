/* Wavefront OBJ: vertices and polygonal faces. Textures, normals and materials are passed over. */
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "mesh/reader.h"

static bool recognise(sw_scanner scanner)
{
    enum { LINES_TO_TRY = 200 };
    double value[3];
    for (int line = 0; line < LINES_TO_TRY; line++, sw_scan_skip_line(&scanner))
        if (sw_word_is(sw_scan_word(&scanner), "v")) {
            sw_scanner ahead = scanner;
            const sw_word word = sw_scan_word_in_line(&scanner);
            return sw_scan_row(&ahead, value, 3) >= 1 || memchr(word.text, ',', word.length);
        }
    return false;
}

/* A backslash continues a line. */
static sw_word next_argument(sw_scanner *scanner)
{
    const sw_word word = sw_scan_word_in_line(scanner);
    return sw_word_is(word, "\\") ? sw_scan_word(scanner) : word;
}

static bool read_vertex(sw_scanner *scanner, sw_mesh_file *file)
{
    sw_vector point;
    for (int a = 0; a < 3; a++) {
        const sw_word word = next_argument(scanner);
        if (!sw_is_number(word.text, word.length, &point.e[a]) || !isfinite(point.e[a]))
            return sw_scan_unexpected(scanner, word, "a finite number");
    }
    SW_APPEND(&file->vertices, point);
    return true;
}

/* Each corner is v, v/vt, v//vn or v/vt/vn, and a negative v counts back from the latest vertex. */
static bool read_face(sw_scanner *scanner, sw_mesh_file *file)
{
    for (sw_word word = next_argument(scanner); word.length; word = next_argument(scanner)) {
        const char *slash = memchr(word.text, '/', word.length);
        double number = 0;
        if (!sw_is_number(word.text, slash ? (size_t)(slash - word.text) : word.length, &number))
            return sw_scan_unexpected(scanner, word, "a vertex number");
        if (!sw_face_corner(scanner, file, number, number < 0 ? -(int)file->vertices.count : 1))
            return false;
    }
    return sw_face_end(scanner, file);
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    for (sw_word word = sw_scan_word(scanner); word.length; word = sw_scan_word(scanner)) {
        if (sw_word_is(word, "surf"))
            return sw_scan_fail(scanner, "holds a NURBS surface; export the OBJ as a polygon mesh");
        if ((sw_word_is(word, "v") && !read_vertex(scanner, file)) ||
            (sw_word_is(word, "f") && !read_face(scanner, file)))
            return false;
        sw_scan_skip_line(scanner);
    }
    return true;
}

const sw_format_reader SW_OBJ = {"obj", recognise, read};
