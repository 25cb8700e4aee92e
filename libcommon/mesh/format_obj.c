/* Wavefront OBJ: vertices and polygonal faces. Textures, normals and materials are passed over. */
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "mesh/reader.h"

static bool recognise(sw_scanner scanner)
{
    double value[3];
    for (sw_word word = sw_scan_word(&scanner); word.length; word = sw_scan_word(&scanner)) {
        sw_scanner ahead = scanner;
        if (sw_word_is(word, "v")) {
            word = sw_scan_word_in_line(&scanner);
            if (sw_scan_row(&ahead, value, 3) >= 1 || memchr(word.text, ',', word.length) ||
                memchr(word.text, '\\', word.length))
                return true;
        }
        sw_scan_skip_line(&scanner);
    }
    return false;
}

static bool read_vertex(sw_scanner *scanner, sw_mesh_file *file)
{
    sw_vector point;
    for (int a = 0; a < 3; a++) {
        const sw_word word = sw_scan_word_in_line(scanner);
        if (!sw_is_number(word.text, word.length, &point.e[a]) || !isfinite(point.e[a]))
            return sw_scan_unexpected(scanner, word, "a finite number");
    }
    SW_APPEND(&file->vertices, point);
    return true;
}

/* Each corner is v, v/vt, v//vn or v/vt/vn, and a negative v counts back from the latest vertex. */
static bool read_face(sw_scanner *scanner, sw_mesh_file *file, int vertices_so_far)
{
    for (sw_word word = sw_scan_word_in_line(scanner); word.length;
         word = sw_scan_word_in_line(scanner)) {
        const char *slash = memchr(word.text, '/', word.length);
        double number = 0;
        if (!sw_is_number(word.text, slash ? (size_t)(slash - word.text) : word.length, &number))
            return sw_scan_unexpected(scanner, word, "a vertex number");
        if (!sw_face_corner(scanner, file, number, number < 0 ? -vertices_so_far : 1))
            return false;
    }
    return sw_face_end(scanner, file);
}

/* The vertices come first, as a face may use one that is further on. */
static bool read_vertices(sw_scanner *scanner, sw_mesh_file *file)
{
    for (sw_word word = sw_scan_word(scanner); word.length; word = sw_scan_word(scanner)) {
        if (sw_word_is(word, "v") && !read_vertex(scanner, file))
            return false;
        sw_scan_skip_line(scanner);
    }
    return true;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    scanner->joins_lines = true;
    const sw_scanner start = *scanner;
    if (!read_vertices(scanner, file))
        return false;
    *scanner = start;
    int vertices = 0;
    for (sw_word word = sw_scan_word(scanner); word.length; word = sw_scan_word(scanner)) {
        vertices += sw_word_is(word, "v");
        if ((sw_word_is(word, "f") || sw_word_is(word, "fo")) &&
            !read_face(scanner, file, vertices))
            return false;
        if (sw_word_is(word, "surf"))
            return sw_scan_fail(scanner, "holds a NURBS surface; export the OBJ as a polygon mesh");
        if (sw_word_is(word, "g") || sw_word_is(word, "o"))
            sw_group_begin(file, sw_scan_rest_of_line(scanner));
        if (sw_word_is(word, "p") || sw_word_is(word, "l") || sw_word_is(word, "curv"))
            sw_remark_on(file, 1, SW_LINES);
        if (sw_word_is(word, "call"))
            sw_remark_warning(file, 1, "other files that it calls; export the hull as one file");
        sw_scan_skip_line(scanner);
    }
    return true;
}

const sw_format_reader SW_OBJ = {"obj", recognise, read};
