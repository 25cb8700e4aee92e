/* Nemoh: a 2 and a symmetry flag; numbered nodes; four nodes a panel. A line of zeros ends each
 * list. */
#include "mesh/labelled.h"

static bool recognise(sw_scanner scanner)
{
    double row[4];
    scanner.free_format = true;
    const int length = sw_scan_next_row(&scanner, row, 4, SW_MOST_TITLE_LINES);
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

static double highest_used(sw_scanner scanner)
{
    double row[4], highest = 0;
    while (sw_scan_row(&scanner, row, 4) >= 4 && row[0] != 0)
        highest = fmax(highest, fmax(fmax(row[0], row[1]), fmax(row[2], row[3])));
    return highest;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double row[4] = {0};
    sw_numbers labels = {0};
    scanner->free_format = true;
    sw_scan_next_row(scanner, row, 2, SW_MOST_TITLE_LINES);
    file->mirror[SW_Y] = row[1] == 1;
    bool ok = true;
    while ((ok = read_row(scanner, row)) && row[0] != 0)
        sw_labelled_add(file, &labels, row);
    ok = sw_labelled_finish(scanner, file, &labels, ok ? highest_used(*scanner) : 0) && ok;
    while (ok && (ok = read_row(scanner, row)) && row[0] != 0)
        ok = sw_face_of_row(scanner, file, row, 4);
    if (ok && sw_scan_row(scanner, row, 4) > 0)
        sw_remark_warning(file, 0,
                          "more numbers follow the zeros that end its panels, and are not read");
    return ok;
}

const sw_format_reader SW_NEMOH = {"nemoh", recognise, read};
