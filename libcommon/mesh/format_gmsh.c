/* Gmsh's ASCII MSH, versions 2.2 and 4.1: triangles and quadrangles of any order. */
#include "base/memory.h"
#include "mesh/gmsh_model.h"
#include "mesh/reader.h"

enum { LONGEST_ROW = 160 };

static bool recognise(sw_scanner scanner)
{
    const sw_word word = sw_scan_word(&scanner);
    return sw_word_is(word, "$MeshFormat") || sw_word_is(word, "$Comments");
}

/* It has no corners if it is not a triangle or a quadrangle. */
static sw_element element_of(double type)
{
    /* By shape; with and without inner nodes; and by order, from 1. */
    static const int types[2][2][SW_MOST_ORDER] = {
        {{2, 9, 21, 23, 25, 42, 43, 44, 45, 46}, {2, 9, 20, 22, 24, 52, 53, 54, 55, 56}},
        {{3, 10, 36, 37, 38, 47, 48, 49, 50, 51}, {3, 16, 39, 40, 41, 57, 58, 59, 60, 61}}};
    for (int order = 1; order <= SW_MOST_ORDER; order++)
        for (int shape = 0; shape < 2; shape++)
            for (int hollow = 0; hollow < 2; hollow++)
                if (type == types[shape][hollow][order - 1])
                    return (sw_element){3 + shape, order, !hollow};
    return (sw_element){0};
}

static void leave_out(sw_mesh_file *file, double type)
{
    if (type == 34 || type == 68 || type == 69)
        sw_remark_warning(file, 1, "polygons, which are not read; mesh the hull with triangles");
    else if (type == 1 || type == 8 || type == 15 || (type >= 26 && type <= 28) ||
             (type >= 62 && type <= 66))
        sw_remark_on(file, 1, SW_LINES);
    else
        sw_remark_on(file, 1, SW_VOLUMES);
}

static bool read_row(sw_scanner *scanner, double *row, int least, int *count)
{
    *count = sw_imin(sw_scan_row(scanner, row, LONGEST_ROW), LONGEST_ROW);
    return *count >= least ||
           sw_scan_fail(scanner, "expected a line of %d numbers or more; is the file whole?",
                        least);
}

/* Version 4 puts nodes and elements in blocks, each with a line of four numbers before it. */
static bool read_block_header(sw_scanner *scanner, sw_vector *header, size_t *count)
{
    return sw_scan_vector(scanner, header) && sw_scan_count(scanner, count);
}

static bool read_node_block(sw_scanner *scanner, sw_mesh_file *file, bool in_blocks, size_t count)
{
    double row[LONGEST_ROW], unused = 0;
    int length = 0;
    sw_vector header;
    if (in_blocks && !read_block_header(scanner, &header, &count))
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

static bool read_element_block(sw_scanner *scanner, sw_mesh_file *file, const sw_gmsh_model *model,
                               bool in_blocks, size_t count)
{
    double row[LONGEST_ROW], group = NAN;
    sw_vector header = {{0}}; /* the entity's dimension and tag, and the type */
    int length = 0;
    if (in_blocks && !read_block_header(scanner, &header, &count))
        return false;
    const sw_gmsh_entry surface = sw_gmsh_find(&model->surfaces, header.e[1]);
    for (size_t n = 0; n < count; n++) {
        if (!read_row(scanner, row, in_blocks ? 2 : 4, &length))
            return false;
        const double type = in_blocks ? header.e[2] : row[1];
        const sw_element element = element_of(type);
        if (element.corners == 0) {
            leave_out(file, type);
            continue;
        }
        if (surface.is_inner) {
            sw_remark_on(file, 1, "faces between partitions");
            continue;
        }
        const double first = in_blocks ? 1 : 3 + row[2]; /* after the number, type and tags */
        if (first < 1 || first + sw_element_nodes(element) > length)
            return sw_scan_fail(scanner, "an element has too few nodes");
        const double own_group = in_blocks ? surface.group : first > 3 ? row[3] : 0;
        if (own_group != group)
            sw_group_begin(file, sw_gmsh_find(&model->groups, fabs(own_group)).name);
        group = own_group;
        if (!sw_element_of_row(scanner, file, row + (int)first, element))
            return false;
    }
    return true;
}

static bool read_section(sw_scanner *scanner, sw_mesh_file *file, const sw_gmsh_model *model,
                         bool in_blocks, bool nodes)
{
    size_t count = 0;
    if (!sw_scan_count(scanner, &count))
        return false;
    sw_scan_skip_line(scanner);
    for (size_t block = 0; block < (in_blocks ? count : 1); block++)
        if (!(nodes ? read_node_block(scanner, file, in_blocks, count)
                    : read_element_block(scanner, file, model, in_blocks, count)))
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
    sw_gmsh_model model = {0};
    bool ok = true;
    for (sw_word word = sw_scan_word(scanner); ok && word.length; word = sw_scan_word(scanner)) {
        const bool nodes = sw_word_is(word, "$Nodes");
        const bool partitioned = sw_word_is(word, "$PartitionedEntities");
        if (sw_word_is(word, "$MeshFormat"))
            ok = read_version(scanner, &version);
        else if (sw_word_is(word, "$PhysicalNames"))
            ok = sw_gmsh_read_names(scanner, &model);
        else if (partitioned || sw_word_is(word, "$Entities"))
            ok = sw_gmsh_read_entities(scanner, &model, partitioned);
        else if (nodes || sw_word_is(word, "$Elements"))
            ok = read_section(scanner, file, &model, version > 4, nodes);
        sw_scan_skip_line(scanner);
    }
    free(model.groups.items);
    free(model.surfaces.items);
    return ok;
}

const sw_format_reader SW_GMSH = {"gmsh", recognise, read};
