/* Geomview's OFF: counts, a vertex a line, then a face a line. Colours and normals may follow each.
 */
#include "base/memory.h"
#include "mesh/reader.h"

static bool recognise(sw_scanner scanner)
{
    static const char *const keywords[] = {"OFF", "COFF", "NOFF", "CNOFF", "STOFF", "STCNOFF"};
    const sw_word word = sw_scan_word(&scanner);
    for (size_t k = 0; k < SW_COUNT(keywords); k++)
        if (sw_word_is(word, keywords[k]))
            return true;
    return false;
}

static bool read_face(sw_scanner *scanner, sw_mesh_file *file)
{
    size_t corners = 0;
    double number = 0;
    if (!sw_scan_count(scanner, &corners))
        return false;
    for (size_t c = 0; c < corners; c++)
        if (!sw_scan_number(scanner, &number) || !sw_face_corner(scanner, file, number, 0))
            return false;
    sw_scan_skip_line(scanner);
    return sw_face_end(scanner, file);
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    size_t vertices = 0, faces = 0;
    sw_scan_word(scanner);
    if (!sw_scan_count(scanner, &vertices) || !sw_scan_count(scanner, &faces))
        return false;
    sw_scan_skip_line(scanner);
    for (size_t v = 0; v < vertices; v++) {
        sw_vector point;
        if (!sw_scan_vector(scanner, &point))
            return false;
        SW_APPEND(&file->vertices, point);
        sw_scan_skip_line(scanner);
    }
    for (size_t f = 0; f < faces; f++)
        if (!read_face(scanner, file))
            return false;
    return sw_scan_end(scanner);
}

const sw_format_reader SW_OFF = {"off", recognise, read};
