#include "mesh/reader.h"

#include "base/memory.h"
#include "base/number.h"

/* A file may skip vertex numbers, but room is made for each, so not many for each byte of it. */
enum { LEAST_VERTEX_LIMIT = 1000000 };

enum { MOST_FACE_CORNERS = 10000, MOST_VERTICES = 3 * SW_MOST_TRIANGLES };

bool sw_scan_vector(sw_scanner *scanner, sw_vector *point)
{
    return sw_scan_number(scanner, &point->e[SW_X]) && sw_scan_number(scanner, &point->e[SW_Y]) &&
           sw_scan_number(scanner, &point->e[SW_Z]);
}

bool sw_face_corner(sw_scanner *scanner, sw_mesh_file *file, double number, int first)
{
    const double index = number - first;
    if (!(index >= 0 && index < (double)file->vertices.count) || index != floor(index) ||
        isnan(file->vertices.items[(size_t)index].e[SW_X]))
        return sw_scan_fail(scanner, "a face uses vertex %.15g, which the file does not define",
                            number);
    if (file->corners.count == MOST_FACE_CORNERS)
        return sw_scan_fail(scanner, "a face has over %d corners; export triangles",
                            MOST_FACE_CORNERS);
    SW_APPEND(&file->corners, file->vertices.items[(size_t)index]);
    return true;
}

bool sw_face_end(sw_scanner *scanner, sw_mesh_file *file)
{
    if (file->corners.count < 3)
        return sw_scan_fail(scanner, "a face has only %zu corners", file->corners.count);
    sw_mesh_add_face(&file->mesh, file->corners.items, file->corners.count);
    file->corners.count = 0;
    return file->mesh.count <= SW_MOST_TRIANGLES ||
           sw_scan_fail(scanner, "over the limit of %d triangles; export it coarser",
                        SW_MOST_TRIANGLES);
}

bool sw_numbered_vertex(sw_scanner *scanner, sw_mesh_file *file, double number, sw_vector point)
{
    const double most = fmin(MOST_VERTICES, LEAST_VERTEX_LIMIT + (double)file->bytes);
    if (number < 1 || number > most || number != floor(number))
        return sw_scan_fail(scanner,
                            "%.15g is not a vertex number from 1 to %.0f; renumber the vertices",
                            number, most);
    while ((double)file->vertices.count < number)
        SW_APPEND(&file->vertices, ((sw_vector){{NAN, NAN, NAN}}));
    sw_vector *vertex = &file->vertices.items[(size_t)number - 1];
    if (!isnan(vertex->e[SW_X]))
        return sw_scan_fail(scanner, "vertex %.0f is defined twice", number);
    *vertex = point;
    return true;
}

bool sw_scan_end(sw_scanner *scanner)
{
    double value = 0;
    const sw_word word = sw_scan_word(scanner);
    return (scanner->repeats == 0 && !sw_is_number(word.text, word.length, &value)) ||
           sw_scan_fail(scanner, "more numbers follow than the header counts; is a count wrong, or "
                                 "are there decimal commas?");
}
