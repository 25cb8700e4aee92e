/* Nemoh: a 2 and a symmetry flag; numbered nodes; four nodes a panel. A line of zeros ends each
 * list. */
#include "mesh/reader.h"

static bool recognise(sw_scanner scanner)
{
    double row[4];
    scanner.free_format = true;
    int length = sw_scan_row(&scanner, row, 4);
    if (length == 0) /* a title */
        length = sw_scan_row(&scanner, row, 4);
    return length == 2 && row[0] == 2 && (row[1] == 0 || row[1] == 1) &&
           sw_scan_row(&scanner, row, 4) >= 4;
}

/* A line of four numbers, or one that starts with the zero that ends a list. */
static bool read_row(sw_scanner *scanner, double row[4])
{
    const int length = sw_scan_row(scanner, row, 4);
    if (length < 0)
        return sw_scan_unexpected(scanner, (sw_word){0}, "the line of zeros that ends a list");
    return length == 4 || (length > 0 && row[0] == 0) ||
           sw_scan_fail(scanner, "expected 4 numbers, found %d", length);
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double row[4] = {0};
    scanner->free_format = true;
    while (sw_scan_row(scanner, row, 2) == 0)
        ;
    file->mirror[SW_Y] = row[1] == 1;
    for (;;) {
        if (!read_row(scanner, row))
            return false;
        if (row[0] == 0)
            break;
        if (!sw_numbered_vertex(scanner, file, row[0], (sw_vector){{row[1], row[2], row[3]}}))
            return false;
    }
    for (;;) {
        if (!read_row(scanner, row))
            return false;
        if (row[0] == 0)
            return true;
        for (int c = 0; c < 4; c++)
            if (!sw_face_corner(scanner, file, row[c], 1))
                return false;
        if (!sw_face_end(scanner, file))
            return false;
    }
}

const sw_format_reader SW_NEMOH = {"nemoh", recognise, read};
