/* HAMS: the counts of panels and nodes and two symmetry flags; numbered nodes; and numbered panels,
 * each with its count of nodes. Lines of text stand between the parts. */
#include "mesh/labelled.h"

enum { LONGEST_ROW = 6, MOST_TEXT_LINES = 20 };

/* The next line that starts with a number. */
static int next_row(sw_scanner *scanner, double row[LONGEST_ROW])
{
    return sw_scan_next_row(scanner, row, LONGEST_ROW, MOST_TEXT_LINES);
}

static bool recognise(sw_scanner scanner)
{
    double row[LONGEST_ROW];
    scanner.free_format = true;
    return next_row(&scanner, row) == 4 && row[0] >= 1 && row[1] >= 3 &&
           (row[2] == 0 || row[2] == 1) && (row[3] == 0 || row[3] == 1) &&
           next_row(&scanner, row) >= 4;
}

static double highest_used(sw_scanner scanner)
{
    double row[LONGEST_ROW], highest = 0;
    for (int length = 0; (length = next_row(&scanner, row)) >= 5;)
        for (int c = 2; c < length && c < LONGEST_ROW && c < 2 + row[1]; c++)
            highest = fmax(highest, row[c]);
    return highest;
}

static bool read_nodes(sw_scanner *scanner, sw_mesh_file *file, double count)
{
    double row[LONGEST_ROW];
    sw_numbers labels = {0};
    bool ok = true;
    for (size_t node = 1; ok && (double)node <= count; node++) {
        ok = next_row(scanner, row) == 4 ||
             sw_scan_fail(scanner, "expected node %zu of %.0f, as 4 numbers", node, count);
        if (ok)
            sw_labelled_add(file, &labels, row);
    }
    return sw_labelled_finish(scanner, file, &labels, ok ? highest_used(*scanner) : 0) && ok;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double header[LONGEST_ROW] = {0}, row[LONGEST_ROW];
    scanner->free_format = true;
    next_row(scanner, header);
    file->mirror[SW_X] = header[2] == 1;
    file->mirror[SW_Y] = header[3] == 1;
    if (!read_nodes(scanner, file, header[1]))
        return false;
    for (size_t panel = 1; (double)panel <= header[0]; panel++) {
        const int length = next_row(scanner, row);
        if (length < 5 || (row[1] != 3 && row[1] != 4) || length < 2 + row[1])
            return sw_scan_fail(scanner, "expected panel %zu of %.0f, with 3 or 4 nodes", panel,
                                header[0]);
        if (!sw_face_of_row(scanner, file, row + 2, (int)row[1]))
            return false;
    }
    return next_row(scanner, row) <= 0 ||
           sw_scan_fail(scanner, "more panels follow than the header counts");
}

const sw_format_reader SW_HAMS = {"hams", recognise, read};
