/* HAMS: the counts of panels and nodes and two symmetry flags; numbered nodes; and numbered panels,
 * each with its count of nodes. Lines of text stand between the parts. */
#include "mesh/reader.h"

enum { LONGEST_ROW = 6, MOST_TEXT_LINES = 20 };

/* The next line that starts with a number. */
static int next_row(sw_scanner *scanner, double row[LONGEST_ROW])
{
    int length = 0;
    for (int line = 0; length == 0 && line < MOST_TEXT_LINES; line++)
        length = sw_scan_row(scanner, row, LONGEST_ROW);
    return length;
}

static bool recognise(sw_scanner scanner)
{
    double row[LONGEST_ROW];
    scanner.free_format = true;
    return next_row(&scanner, row) == 4 && row[0] >= 1 && row[1] >= 3 &&
           (row[2] == 0 || row[2] == 1) && (row[3] == 0 || row[3] == 1) &&
           next_row(&scanner, row) >= 4 && row[0] == 1;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double header[LONGEST_ROW] = {0}, row[LONGEST_ROW];
    scanner->free_format = true;
    next_row(scanner, header);
    file->mirror[SW_X] = header[2] == 1;
    file->mirror[SW_Y] = header[3] == 1;
    for (size_t node = 1; (double)node <= header[1]; node++) {
        if (next_row(scanner, row) != 4)
            return sw_scan_fail(scanner, "expected node %zu of %.0f, as 4 numbers", node,
                                header[1]);
        if (!sw_numbered_vertex(scanner, file, row[0], (sw_vector){{row[1], row[2], row[3]}}))
            return false;
    }
    for (size_t panel = 1; (double)panel <= header[0]; panel++) {
        const int length = next_row(scanner, row);
        if (length < 5 || (row[1] != 3 && row[1] != 4) || length < 2 + row[1])
            return sw_scan_fail(scanner, "expected panel %zu of %.0f, with 3 or 4 nodes", panel,
                                header[0]);
        for (int c = 0; c < row[1]; c++)
            if (!sw_face_corner(scanner, file, row[2 + c], 1))
                return false;
        if (!sw_face_end(scanner, file))
            return false;
    }
    return next_row(scanner, row) <= 0 ||
           sw_scan_fail(scanner, "more panels follow than the header counts");
}

const sw_format_reader SW_HAMS = {"hams", recognise, read};
