/* Geomview's OFF: perhaps a keyword; counts; the vertices; and then a face a line. Colours and
 * normals may follow each. */
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "mesh/reader.h"

typedef struct {
    bool is_named, is_homogeneous, has_dimension;
    int extras; /* numbers after a vertex's place */
} keyword;

static bool take(sw_scanner *scanner, const char *letters)
{
    const bool found = strncmp(scanner->next, letters, strlen(letters)) == 0;
    scanner->next += found ? strlen(letters) : 0;
    return found;
}

static bool take_any_case(sw_scanner *scanner, const char *letters)
{
    const bool found = strncasecmp(scanner->next, letters, strlen(letters)) == 0;
    scanner->next += found ? strlen(letters) : 0;
    return found;
}

/* [ST][C][N][4][n]OFF, to which some writers glue the first count. */
static keyword read_keyword(sw_scanner *scanner)
{
    sw_scanner ahead = *scanner;
    ahead.next = sw_scan_word(&ahead).text;
    keyword k = {.extras = 2 * take_any_case(&ahead, "ST")};
    k.extras += 4 * take_any_case(&ahead, "C");
    k.extras +=
        3 * (take(&ahead, "N") || (ahead.next[0] && ahead.next[1] == 'o' && take(&ahead, "n")));
    k.is_homogeneous = take(&ahead, "4");
    k.has_dimension = take(&ahead, "n");
    k.is_named = take_any_case(&ahead, "OFF") && strchr("0123456789# \t\r\n", *ahead.next);
    if (k.is_named)
        *scanner = ahead;
    return k.is_named ? k : (keyword){0};
}

static bool has_keyword(sw_scanner scanner)
{
    return read_keyword(&scanner).is_named;
}

static bool recognise(sw_scanner scanner)
{
    double row[3];
    return has_keyword(scanner) ||
           (sw_scan_row(&scanner, row, 3) == 3 && row[0] >= 3 && row[1] >= 1 &&
            row[0] == floor(row[0]) && sw_scan_row(&scanner, row, 3) == 3);
}

static bool read_header(sw_scanner *scanner, keyword *k, size_t *vertices, size_t *faces)
{
    *k = read_keyword(scanner);
    sw_scanner ahead = *scanner;
    size_t dimension = 3;
    if (sw_word_is(sw_scan_word(&ahead), "BINARY"))
        return sw_scan_fail(scanner, "binary OFF is not read; save it as text");
    if (k->has_dimension && !sw_scan_count(scanner, &dimension))
        return false;
    if (dimension != 3)
        return sw_scan_fail(scanner, "its vertices have %zu dimensions, not 3", dimension);
    if (!sw_scan_count(scanner, vertices) || !sw_scan_count(scanner, faces))
        return false;
    sw_scan_word_in_line(scanner); /* the count of edges, which nothing uses */
    return true;
}

static bool read_vertex(sw_scanner *scanner, sw_mesh_file *file, keyword k, bool by_lines)
{
    sw_vector point;
    double weight = 1, unused = 0;
    if (!sw_scan_vector(scanner, &point) || (k.is_homogeneous && !sw_scan_number(scanner, &weight)))
        return false;
    point = sw_times(1 / weight, point);
    if (!isfinite(sw_norm(point)))
        return sw_scan_fail(scanner, "a vertex is at infinity");
    SW_APPEND(&file->vertices, point);
    for (int n = 0; !by_lines && n < k.extras; n++)
        if (!sw_scan_number(scanner, &unused))
            return false;
    if (by_lines)
        sw_scan_skip_line(scanner);
    return true;
}

static bool read_face(sw_scanner *scanner, sw_mesh_file *file)
{
    size_t corners = 0;
    double number = 0;
    if (!sw_scan_count(scanner, &corners))
        return false;
    for (size_t c = 0; c < corners; c++)
        if (!sw_scan_number(scanner, &number) || !sw_face_corner(scanner, file, number, 0))
            return false;
    sw_scan_skip_line(scanner);
    return sw_face_or_line_end(scanner, file);
}

static bool read(sw_scanner *scanner, sw_mesh_file *file, bool by_lines)
{
    keyword k;
    size_t vertices = 0, faces = 0;
    if (!read_header(scanner, &k, &vertices, &faces))
        return false;
    for (size_t v = 0; v < vertices; v++)
        if (!read_vertex(scanner, file, k, by_lines))
            return false;
    for (size_t f = 0; f < faces; f++)
        if (!read_face(scanner, file))
            return false;
    return sw_scan_end(scanner);
}

/* Most writers give a vertex a line, and put what they like after it. */
static bool read_by_lines(sw_scanner *scanner, sw_mesh_file *file)
{
    return read(scanner, file, true);
}

/* The format itself lets the lines break anywhere among the vertices. */
static bool read_freely(sw_scanner *scanner, sw_mesh_file *file)
{
    return read(scanner, file, false);
}

const sw_format_reader SW_OFF = {"off", recognise, read_by_lines};
const sw_format_reader SW_FREE_OFF = {"off", has_keyword, read_freely};
