/* PDStrip's sections: their number, T or F for whether they are halves, and a draught; then for
 * each its x, its number of points and of gaps, all its y, and all its z. */
#include "base/memory.h"
#include "mesh/outlines.h"
#include "mesh/reader.h"
#include "offsets/length.h"

static bool read_header(sw_scanner *scanner, size_t *count, bool *are_halves)
{
    double draught = 0;
    scanner->free_format = true;
    sw_scanner ahead = *scanner;
    for (int line = 0; line < SW_MOST_TITLE_LINES && sw_scan_row(&ahead, &draught, 1) == 0; line++)
        *scanner = ahead;
    if (!sw_scan_whole(scanner, SW_MOST_SECTIONS, count))
        return false;
    const sw_word flag = sw_scan_word(scanner);
    *are_halves = sw_word_among(flag, "t .t. true .true.");
    const bool ok = (*are_halves || sw_word_among(flag, "f .f. false .false.")) &&
                    sw_scan_number(scanner, &draught);
    sw_scan_skip_line(scanner);
    return ok && *count >= 2;
}

static bool recognise(sw_scanner scanner)
{
    size_t count = 0;
    bool are_halves = false;
    return read_header(&scanner, &count, &are_halves);
}

static bool read_section(sw_scanner *scanner, bool is_half, sw_section *section)
{
    size_t points = 0, gaps = 0;
    if (!sw_scan_length(scanner, &section->x) ||
        !sw_scan_whole(scanner, SW_MOST_SECTION_POINTS, &points) || !sw_scan_count(scanner, &gaps))
        return false;
    if (points == 0 || gaps > 0)
        return sw_scan_fail(scanner, gaps ? "a section with gaps, as between two hulls, is not "
                                            "read; give one hull, and --twin"
                                          : "a section has no points; drop it");
    sw_scan_skip_line(scanner);
    for (size_t k = 0; k < 2 * points; k++) {
        if (k < points)
            SW_APPEND(section, (sw_offset){0});
        if (!sw_scan_length(scanner,
                            k < points ? &section->items[k].y : &section->items[k - points].z))
            return false;
    }
    for (size_t k = 0; is_half && k < points; k++)
        section->items[k].y = fabs(section->items[k].y);
    return true;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    sw_sections sections = {0};
    size_t count = 0;
    bool are_halves = false, ok = read_header(scanner, &count, &are_halves);
    while (ok && sections.count < count) {
        SW_APPEND(&sections, (sw_section){0});
        ok = read_section(scanner, are_halves, &sections.items[sections.count - 1]) &&
             sw_check_section_order(scanner, &sections);
    }
    ok = ok && sw_scan_end(scanner);
    if (ok)
        sw_mesh_of_outlines(&file->mesh, &sections, are_halves);
    sw_sections_destroy(&sections);
    return ok;
}

const sw_format_reader SW_PDSTRIP = {"pdstrip", recognise, read};
