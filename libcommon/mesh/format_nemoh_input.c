/* The input of Nemoh's mesher: the counts of nodes and of panels; the nodes; and four nodes a
 * panel. It is usually one side of the body, which the repair mirrors. */
#include "base/memory.h"
#include "mesh/reader.h"

static bool read_counts(sw_scanner *scanner, double count[2])
{
    scanner->free_format = true;
    const int length = sw_scan_next_row(scanner, count, 2, SW_MOST_TITLE_LINES);
    return (length == 2 || (length == 1 && sw_scan_row(scanner, count + 1, 1) == 1)) &&
           count[0] >= 3 && count[1] >= 1 && count[0] == floor(count[0]);
}

static bool recognise(sw_scanner scanner)
{
    double row[3];
    return read_counts(&scanner, row) && sw_scan_row(&scanner, row, 3) == 3;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double count[2] = {0}, row[4];
    read_counts(scanner, count);
    for (size_t node = 1; (double)node <= count[0]; node++) {
        if (sw_scan_row(scanner, row, 4) != 3)
            return sw_scan_fail(scanner, "expected node %zu of %.0f, as 3 numbers", node, count[0]);
        SW_APPEND(&file->vertices, ((sw_vector){{row[0], row[1], row[2]}}));
    }
    for (size_t panel = 1; (double)panel <= count[1]; panel++) {
        const int length = sw_scan_row(scanner, row, 4);
        if (length < 0 && panel == 1)
            return sw_scan_fail(scanner,
                                "has %.0f points and no panels, so it is a curve and not a hull; "
                                "give a mesh, or a table of offsets",
                                count[0]);
        if (length != 4)
            return sw_scan_fail(scanner, "expected panel %zu of %.0f, as 4 nodes", panel, count[1]);
        if (!sw_face_of_row(scanner, file, row, 4))
            return false;
    }
    return sw_scan_end(scanner);
}

const sw_format_reader SW_NEMOH_INPUT = {"nemoh-input", recognise, read};
