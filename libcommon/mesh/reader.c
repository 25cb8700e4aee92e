#include "mesh/reader.h"

#include "base/memory.h"
#include "base/number.h"

/* A file may skip vertex numbers, but room is made for each, so not many for each byte of it. */
enum { LEAST_VERTEX_LIMIT = 1000000 };

enum { MOST_FACE_CORNERS = 10000, MOST_VERTICES = 3 * SW_MOST_TRIANGLES };

const char SW_LINES[] = "points and lines", SW_VOLUMES[] = "volume elements";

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

static bool next_face(sw_scanner *scanner, sw_mesh_file *file)
{
    file->corners.count = 0;
    return file->mesh.count <= SW_MOST_TRIANGLES ||
           sw_scan_fail(scanner, "over the limit of %d triangles; export it coarser",
                        SW_MOST_TRIANGLES);
}

bool sw_face_end(sw_scanner *scanner, sw_mesh_file *file)
{
    if (file->corners.count < 3)
        return sw_scan_fail(scanner, "a face has only %zu corners", file->corners.count);
    sw_mesh_add_face(&file->mesh, file->corners.items, file->corners.count);
    return next_face(scanner, file);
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

bool sw_face_of_row(sw_scanner *scanner, sw_mesh_file *file, const double *row, int corners)
{
    return sw_element_of_row(scanner, file, row, (sw_element){corners, 1, false});
}

bool sw_element_of_row(sw_scanner *scanner, sw_mesh_file *file, const double *row,
                       sw_element element)
{
    for (int c = 0; c < sw_element_nodes(element); c++)
        if (!sw_face_corner(scanner, file, row[c], 1))
            return false;
    sw_mesh_add_element(&file->mesh, element, file->corners.items);
    return next_face(scanner, file);
}

bool sw_face_or_line_end(sw_scanner *scanner, sw_mesh_file *file)
{
    if (file->corners.count >= 3)
        return sw_face_end(scanner, file);
    sw_remark_on(file, 1, SW_LINES);
    return next_face(scanner, file);
}

void sw_group_begin(sw_mesh_file *file, sw_word name)
{
    sw_group group = {.first = file->mesh.count};
    for (size_t i = 0, used = 0; i < name.length && used < sizeof group.name - 1; i++)
        if (name.text[i] >= ' ' && name.text[i] <= '~' && name.text[i] != '"')
            group.name[used++] = name.text[i];
    if (file->groups.count && file->groups.items[file->groups.count - 1].first == group.first)
        file->groups.count--;
    SW_APPEND(&file->groups, group);
}

static void remark(sw_mesh_file *file, sw_remark fresh)
{
    for (size_t r = 0; r < file->remarks.count; r++)
        if (file->remarks.items[r].text == fresh.text) {
            file->remarks.items[r].count += fresh.count;
            return;
        }
    SW_APPEND(&file->remarks, fresh);
}

void sw_remark_on(sw_mesh_file *file, size_t count, const char *text)
{
    remark(file, (sw_remark){text, count, false});
}

void sw_remark_warning(sw_mesh_file *file, size_t count, const char *text)
{
    remark(file, (sw_remark){text, count, true});
}
