/* WAMIT's GDF: a title; ULEN and GRAV; ISX and ISY; the number of panels; and then four corners a
 * panel, in free format. ULEN scales WAMIT's output, not the coordinates. A higher-order file with
 * IGDEF 0 lists flat patches in the same way. Dipole panels may follow, after their own count. */
#include <ctype.h>

#include "base/memory.h"
#include "mesh/reader.h"

static bool is_flag(double value)
{
    return value == 0 || value == 1;
}

/* Leaves the scanner before the line of the panel count. The title may be blank or missing. */
static bool find_header(sw_scanner *scanner, double flags[2])
{
    double row[2];
    scanner->free_format = true;
    for (int line = 0; line <= SW_MOST_TITLE_LINES; line++) {
        const bool has_constants = sw_scan_row(scanner, row, 2) == 2 && row[0] > 0 && row[1] > 0;
        sw_scanner ahead = *scanner;
        if (has_constants && sw_scan_row(&ahead, flags, 2) == 2 && is_flag(flags[0]) &&
            is_flag(flags[1])) {
            *scanner = ahead;
            return true;
        }
    }
    return false;
}

static bool recognise(sw_scanner scanner)
{
    double flags[2];
    return find_header(&scanner, flags);
}

/* Fortran ignores what follows a panel on its line. Here only a label may. */
static void skip_label(sw_scanner *scanner)
{
    sw_scanner ahead = *scanner;
    const sw_word word = sw_scan_word_in_line(&ahead);
    if (word.length && isalpha((unsigned char)word.text[0]))
        sw_scan_skip_line(scanner);
}

static bool read_panels(sw_scanner *scanner, sw_mesh_file *file)
{
    size_t panels = 0;
    if (!sw_scan_count(scanner, &panels))
        return false;
    sw_scan_skip_line(scanner);
    for (size_t panel = 0; panel < panels; panel++) {
        for (int corner = 0; corner < 4; corner++) {
            sw_vector point;
            if (!sw_scan_vector(scanner, &point))
                return false;
            SW_APPEND(&file->corners, point);
        }
        if (!sw_face_end(scanner, file))
            return false;
        skip_label(scanner);
    }
    return true;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    double flags[2] = {0}, row[2];
    find_header(scanner, flags);
    file->mirror[SW_X] = flags[0] == 1;
    file->mirror[SW_Y] = flags[1] == 1;

    sw_scanner ahead = *scanner;
    if (sw_scan_row(&ahead, row, 2) >= 2 && row[1] != 0)
        return sw_scan_fail(&ahead,
                            "this is a higher-order GDF (IGDEF %g), which has no panels; export "
                            "a low-order one, such as the _low.gdf that WAMIT writes with ILOWGDF",
                            row[1]);
    if (!read_panels(scanner, file))
        return false;
    ahead = *scanner;
    if (scanner->repeats > 0 || sw_scan_word_in_line(&ahead).length ||
        sw_scan_row(&ahead, row, 2) != 1)
        return sw_scan_end(scanner);
    const size_t hull = file->mesh.count;
    const bool ok = read_panels(scanner, file);
    if (ok && file->mesh.count > hull)
        sw_remark_warning(file, (size_t)row[0],
                          "dipole panels, which have no thickness; model a fin as a solid");
    file->mesh.count = hull;
    return ok && sw_scan_end(scanner);
}

const sw_format_reader SW_GDF = {"gdf", recognise, read};
