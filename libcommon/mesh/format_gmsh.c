/* Gmsh's ASCII MSH, versions 2.2 and 4.1. Only triangles and quadrangles are taken, and of those
 * of a higher order only the corners. */
#include "base/memory.h"
#include "base/number.h"
#include "mesh/reader.h"

enum { LONGEST_ROW = 64 };

static bool recognise(sw_scanner scanner)
{
    const sw_word word = sw_scan_word(&scanner);
    return sw_word_is(word, "$MeshFormat") || sw_word_is(word, "$Comments");
}

/* Zero for points, lines and volumes. */
static int corners_of(double type)
{
    static const int triangles[] = {2, 9, 20, 21, 22, 23, 24, 25},
                     quadrangles[] = {3, 10, 16, 36, 37, 38, 39, 40};
    for (size_t t = 0; t < SW_COUNT(triangles); t++)
        if (type == triangles[t] || type == quadrangles[t])
            return type == triangles[t] ? 3 : 4;
    return 0;
}

static bool read_row(sw_scanner *scanner, double *row, int least, int *count)
{
    *count = sw_imin(sw_scan_row(scanner, row, LONGEST_ROW), LONGEST_ROW);
    return *count >= least ||
           sw_scan_fail(scanner, "expected a line of %d numbers or more; is the file whole?",
                        least);
}

/* Version 4 puts nodes and elements in blocks, each with a line of four numbers before it. */
static bool read_block_header(sw_scanner *scanner, double *type, size_t *count)
{
    sw_vector numbers;
    const bool ok = sw_scan_vector(scanner, &numbers) && sw_scan_count(scanner, count);
    *type = ok ? numbers.e[2] : 0;
    return ok;
}

static bool read_node_block(sw_scanner *scanner, sw_mesh_file *file, bool in_blocks, size_t count)
{
    double row[LONGEST_ROW], unused = 0;
    int length = 0;
    if (in_blocks && !read_block_header(scanner, &unused, &count))
        return false;
    sw_scanner tags = *scanner; /* a block lists its numbers first, and then its coordinates */
    for (size_t n = 0; in_blocks && n < count; n++)
        if (!sw_scan_number(scanner, &unused))
            return false;
    for (size_t n = 0; n < count; n++) {
        double number = 0;
        if (!sw_scan_number(in_blocks ? &tags : scanner, &number) ||
            !read_row(scanner, row, 3, &length) ||
            !sw_numbered_vertex(scanner, file, number, (sw_vector){{row[0], row[1], row[2]}}))
            return false;
    }
    return true;
}

static bool read_element_block(sw_scanner *scanner, sw_mesh_file *file, bool in_blocks,
                               size_t count)
{
    double row[LONGEST_ROW], type = 0;
    int length = 0;
    if (in_blocks && !read_block_header(scanner, &type, &count))
        return false;
    for (size_t n = 0; n < count; n++) {
        if (!read_row(scanner, row, in_blocks ? 2 : 4, &length))
            return false;
        const int corners = corners_of(in_blocks ? type : row[1]);
        const double first = in_blocks ? 1 : 3 + row[2]; /* after the number, type and tags */
        if (corners && (first < 1 || first + corners > length))
            return sw_scan_fail(scanner, "an element has too few nodes");
        for (int c = 0; c < corners; c++)
            if (!sw_face_corner(scanner, file, row[(int)first + c], 1))
                return false;
        if (corners && !sw_face_end(scanner, file))
            return false;
    }
    return true;
}

static bool read_section(sw_scanner *scanner, sw_mesh_file *file, bool in_blocks, bool nodes)
{
    size_t count = 0;
    if (!sw_scan_count(scanner, &count))
        return false;
    sw_scan_skip_line(scanner);
    for (size_t block = 0; block < (in_blocks ? count : 1); block++)
        if (!(nodes ? read_node_block : read_element_block)(scanner, file, in_blocks, count))
            return false;
    const sw_word word = sw_scan_word(scanner);
    return sw_word_is(word, nodes ? "$EndNodes" : "$EndElements") ||
           sw_scan_unexpected(scanner, word, "the end of the section");
}

static bool read_version(sw_scanner *scanner, double *version)
{
    double binary = 0;
    if (!sw_scan_number(scanner, version) || !sw_scan_number(scanner, &binary))
        return false;
    if (binary != 0)
        return sw_scan_fail(scanner, "binary MSH is not read; save it as ASCII (Mesh.Binary = 0)");
    return floor(*version) == 2 || *version == 4.1 ||
           sw_scan_fail(scanner, "MSH version %g is not read; save it as 4.1 or 2.2", *version);
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double version = 0;
    for (sw_word word = sw_scan_word(scanner); word.length; word = sw_scan_word(scanner)) {
        const bool nodes = sw_word_is(word, "$Nodes");
        if ((sw_word_is(word, "$MeshFormat") && !read_version(scanner, &version)) ||
            ((nodes || sw_word_is(word, "$Elements")) &&
             !read_section(scanner, file, version > 4, nodes)))
            return false;
        sw_scan_skip_line(scanner);
    }
    return true;
}

const sw_format_reader SW_GMSH = {"gmsh", recognise, read};
