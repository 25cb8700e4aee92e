/* Hydrostar's HST: keywords, a line each, and lists of numbered nodes and of panels. */
#include "base/memory.h"
#include "base/number.h"
#include "mesh/reader.h"

enum { LONGEST_ROW = 6, MOST_RANGES = 1000 };

typedef struct {
    sw_numbers ranges; /* the first and last of each run of panels that belongs to a hull */
    double symmetry, panels_so_far;
} layout;

static bool find_keyword(sw_scanner *scanner, const char *keyword)
{
    for (sw_word word = sw_scan_word(scanner); word.length; word = sw_scan_word(scanner)) {
        if (sw_word_is(word, keyword))
            return true;
        sw_scan_skip_line(scanner);
    }
    return false;
}

static bool recognise(sw_scanner scanner)
{
    return find_keyword(&scanner, "COORDINATES");
}

/* The numbers on the rest of a keyword's line. */
static int read_arguments(sw_scanner *scanner, double row[LONGEST_ROW])
{
    int count = 0;
    for (sw_word word = sw_scan_word_in_line(scanner); word.length && count < LONGEST_ROW;
         word = sw_scan_word_in_line(scanner))
        count += sw_is_number(word.text, word.length, &row[count]);
    sw_scan_skip_line(scanner);
    return count;
}

/* The next row of a list, which ends at a word; its length is then zero. */
static bool read_row(sw_scanner *scanner, double row[LONGEST_ROW], const char *end, int *length)
{
    sw_scanner ahead = *scanner;
    *length = sw_scan_row(scanner, row, LONGEST_ROW);
    const sw_word word = sw_scan_word(&ahead);
    return *length > 0 || sw_word_is(word, end) || sw_word_is(word, "END") ||
           sw_scan_unexpected(scanner, word, end);
}

static bool read_nodes(sw_scanner *scanner, sw_mesh_file *file)
{
    double row[LONGEST_ROW];
    int length = 0;
    while (read_row(scanner, row, "ENDCOORDINATES", &length)) {
        if (length == 0)
            return true;
        if (length != 4)
            return sw_scan_fail(scanner, "expected a node, as 4 numbers");
        if (!sw_numbered_vertex(scanner, file, row[0], (sw_vector){{row[1], row[2], row[3]}}))
            return false;
    }
    return false;
}

static bool is_any_of(sw_word word, const char *const *keywords)
{
    while (*keywords && !sw_word_is(word, *keywords))
        keywords++;
    return *keywords != NULL;
}

static bool read_keyword(sw_scanner *scanner, sw_word word, sw_mesh_file *file, layout *l)
{
    static const char *const hulls[] = {"NUMPANEL", "NUMFHULL", "NUMFPONT", NULL};
    static const char *const symmetries[] = {"SYMMETRY", "SYMMETRY_BODY", NULL};
    static const char *const moves[] = {"TRANS", "TRANS_BODY", "ROTA", "ROTA_BODY",
                                        "NODE0", "NODE0_BODY", NULL};
    double row[LONGEST_ROW] = {0};
    const int count = read_arguments(scanner, row);
    if (sw_word_is(word, "COORDINATES"))
        return read_nodes(scanner, file);
    if (is_any_of(word, hulls) && count >= 2) {
        if (l->ranges.count == 2 * MOST_RANGES)
            return sw_scan_fail(scanner, "over %d runs of panels", MOST_RANGES);
        SW_APPEND(&l->ranges, row[count - 2]);
        SW_APPEND(&l->ranges, row[count - 1]);
    }
    if (is_any_of(word, symmetries) && count > 0) {
        if (!isnan(l->symmetry) && l->symmetry != row[count - 1])
            return sw_scan_fail(scanner, "the bodies differ in symmetry; give one body a file");
        l->symmetry = row[count - 1];
    }
    for (int n = count > 1; n < count && is_any_of(word, moves); n++)
        if (row[n] != 0)
            return sw_scan_fail(scanner, "%.*s is not applied; export the mesh in its final place",
                                (int)word.length, word.text);
    if (sw_word_is(word, "ZFSURFACE") && row[0] != 0)
        sw_remark_warning(file, 0, "ZFSURFACE is not applied; give it as --waterline");
    return true;
}

static bool is_of_hull(const layout *l, double panel)
{
    for (size_t r = 0; r < l->ranges.count; r += 2)
        if (panel >= l->ranges.items[r] && panel <= l->ranges.items[r + 1])
            return true;
    return l->ranges.count == 0;
}

/* Panels of type 1 start with their own numbers. */
static bool read_panels(sw_scanner *scanner, sw_mesh_file *file, layout *l)
{
    double row[LONGEST_ROW];
    const int count = read_arguments(scanner, row);
    const int first = count > 0 && row[0] == 1;
    int length = 0;
    while (read_row(scanner, row, "ENDPANEL", &length)) {
        if (length == 0)
            return true;
        if (length - first != 3 && length - first != 4)
            return sw_scan_fail(scanner, "expected a panel of type %d, with 3 or 4 nodes", first);
        l->panels_so_far++;
        if (!is_of_hull(l, first ? row[0] : l->panels_so_far))
            sw_remark_on(file, 1, "panels of no hull, such as a tank's or the free surface's");
        else if (!sw_face_of_row(scanner, file, row + first, length - first))
            return false;
    }
    return false;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    scanner->free_format = true;
    const sw_scanner start = *scanner;
    layout l = {.symmetry = NAN};
    bool ok = true;
    for (sw_word word = sw_scan_word(scanner); ok && word.length; word = sw_scan_word(scanner))
        ok = read_keyword(scanner, word, file, &l);
    if (ok)
        *scanner = start;
    while (ok && find_keyword(scanner, "PANEL"))
        ok = read_panels(scanner, file, &l);
    file->mirror[SW_Y] = l.symmetry >= 1;
    file->mirror[SW_X] = l.symmetry == 2;
    free(l.ranges.items);
    return ok;
}

const sw_format_reader SW_HYDROSTAR = {"hydrostar", recognise, read};
