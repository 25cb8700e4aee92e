/* Salome's DAT: the counts of nodes and of elements; numbered nodes; and numbered elements, each
 * with a type that is 100 times its dimension plus its count of nodes. */
#include "mesh/reader.h"

enum { LONGEST_ROW = 101 };

static bool read_counts(sw_scanner *scanner, double count[2])
{
    return sw_scan_next_row(scanner, count, 2, SW_MOST_TITLE_LINES) == 2 && count[0] >= 3 &&
           count[1] >= 1 && count[0] == floor(count[0]);
}

static bool recognise(sw_scanner scanner)
{
    double row[4];
    return read_counts(&scanner, row) && sw_scan_row(&scanner, row, 4) == 4;
}

/* From 6 to 9 nodes make a quadratic element, with the corners first. */
static bool read_face(sw_scanner *scanner, sw_mesh_file *file, const double *nodes, int count)
{
    if (count < 6 || count > 9)
        return sw_face_of_row(scanner, file, nodes, count);
    if (count == 7)
        sw_remark_on(file, 1, "nodes at the centres of triangles");
    return sw_element_of_row(scanner, file, nodes, (sw_element){count / 2, 2, count == 9});
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double count[2] = {0}, row[LONGEST_ROW];
    read_counts(scanner, count);
    for (size_t node = 1; (double)node <= count[0]; node++) {
        if (sw_scan_row(scanner, row, 4) != 4)
            return sw_scan_fail(scanner, "expected node %zu of %.0f, as 4 numbers", node, count[0]);
        if (!sw_numbered_vertex(scanner, file, row[0], (sw_vector){{row[1], row[2], row[3]}}))
            return false;
    }
    for (size_t element = 1; (double)element <= count[1]; element++) {
        const int nodes = sw_scan_row(scanner, row, LONGEST_ROW) - 2;
        if (nodes < 1 || fmod(row[1], 100) != nodes || (floor(row[1] / 100) == 2 && nodes < 3))
            return sw_scan_fail(scanner,
                                "expected element %zu of %.0f, with its type and its nodes",
                                element, count[1]);
        if (floor(row[1] / 100) != 2)
            sw_remark_on(file, 1, row[1] < 200 ? SW_LINES : SW_VOLUMES);
        else if (!read_face(scanner, file, row + 2, nodes))
            return false;
    }
    return sw_scan_end(scanner);
}

const sw_format_reader SW_SALOME = {"salome", recognise, read};
