/* STL, ASCII and binary. */
#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "mesh/format_stl.h"

/* Binary STL: a title, a count, then a normal, three corners and two spare bytes a triangle. */
enum { TITLE_BYTES = 80, HEADER_BYTES = 84, RECORD_BYTES = 50, NORMAL_BYTES = 12 };

/* The format has triangles alone, but some writers put a polygon in a facet. */
enum { MOST_CORNERS = 100 };

static uint32_t little_endian(const char *bytes)
{
    uint32_t value = 0;
    for (int i = 3; i >= 0; i--)
        value = value << 8 | (unsigned char)bytes[i];
    return value;
}

size_t sw_stl_claimed_size(const sw_scanner *scanner)
{
    const bool has_header = scanner->end - scanner->next >= HEADER_BYTES;
    return HEADER_BYTES +
           (has_header ? (size_t)RECORD_BYTES * little_endian(scanner->next + TITLE_BYTES) : 0);
}

/* Where the triangles end; or zero if this is no binary STL. A file may begin with "solid" too, so
 * go by the size. A few bytes may trail, or any amount of padding; and a writer that cannot go back
 * leaves the count at zero. */
static size_t binary_size(const sw_scanner *scanner)
{
    const size_t size = (size_t)(scanner->end - scanner->next),
                 claimed = sw_stl_claimed_size(scanner);
    if (claimed > size)
        return 0;
    if (claimed == HEADER_BYTES && (size - claimed) % RECORD_BYTES == 0)
        return size;
    const char *rest = scanner->next + claimed;
    const size_t left = size - claimed;
    return left < RECORD_BYTES || memcmp(rest, rest + 1, left - 1) == 0 ? claimed : 0;
}

static bool recognise_binary(sw_scanner scanner)
{
    return binary_size(&scanner) > 0;
}

static bool read_binary(sw_scanner *scanner, sw_mesh_file *file)
{
    const size_t size = binary_size(scanner);
    if (size > sw_stl_claimed_size(scanner))
        sw_remark_on(file, 0, "its header counts no triangles; went by its size");
    if (scanner->next + size < scanner->end)
        sw_remark_on(file, (size_t)(scanner->end - scanner->next) - size, "bytes of padding");
    if (size / RECORD_BYTES > SW_MOST_TRIANGLES + 1)
        return sw_fail("%s: over the limit of %d triangles; export it coarser", scanner->name,
                       SW_MOST_TRIANGLES);
    for (size_t at = HEADER_BYTES; at < size; at += RECORD_BYTES) {
        sw_vector corner[3];
        for (size_t n = 0; n < 9; n++) {
            const uint32_t bits = little_endian(scanner->next + at + NORMAL_BYTES + 4 * n);
            float value = 0;
            memcpy(&value, &bits, sizeof value);
            if (!isfinite(value))
                return sw_fail("%s: triangle %zu has a corner that is not finite", scanner->name,
                               file->mesh.count + 1);
            corner[n / 3].e[n % 3] = value;
        }
        sw_mesh_add(&file->mesh, corner[0], corner[1], corner[2]);
    }
    return true;
}

static bool recognise_ascii(sw_scanner scanner)
{
    enum { LINES_TO_TRY = 8 };
    for (int line = 0; line < LINES_TO_TRY; line++, sw_scan_skip_line(&scanner)) {
        const sw_word word = sw_scan_word(&scanner);
        if (sw_word_is(word, "facet") || sw_word_is(word, "solid") || sw_word_is(word, "endsolid"))
            return true;
    }
    return false;
}

/* Some writers split "endloop" and "endfacet" in two. */
static bool read_end(sw_scanner *scanner, sw_word word, const char *keyword)
{
    if (sw_word_is(word, keyword) ||
        (sw_word_is(word, "end") && sw_word_is(sw_scan_word(scanner), keyword + strlen("end"))))
        return true;
    char *quoted = sw_format("'%s'", keyword);
    sw_scan_unexpected(scanner, word, quoted);
    free(quoted);
    return false;
}

/* From after "facet" to "endfacet". The normal is not read: the winding says the same. */
static bool read_facet(sw_scanner *scanner, sw_mesh_file *file)
{
    sw_word word = sw_scan_word(scanner);
    while (word.length && !sw_word_is(word, "vertex") && !sw_word_is(word, "endfacet"))
        word = sw_scan_word(scanner);
    for (int c = 0; c < 3 || (c < MOST_CORNERS && sw_word_is(word, "vertex"));
         c++, word = sw_scan_word(scanner)) {
        sw_vector corner;
        if (!sw_word_is(word, "vertex"))
            return sw_scan_unexpected(scanner, word, "'vertex'");
        if (!sw_scan_vector(scanner, &corner))
            return false;
        SW_APPEND(&file->corners, corner);
    }
    return read_end(scanner, word, "endloop") &&
           read_end(scanner, sw_scan_word(scanner), "endfacet") && sw_face_end(scanner, file);
}

/* The rest of the line, unless the facets are on that line too. */
static sw_word read_name(sw_scanner *scanner)
{
    const char *start = scanner->next;
    for (sw_scanner ahead = *scanner;; *scanner = ahead) {
        const sw_word word = sw_scan_word_in_line(&ahead);
        sw_scanner further = ahead;
        if (word.length == 0 ||
            (sw_word_is(word, "facet") && sw_word_is(sw_scan_word_in_line(&further), "normal")))
            break;
    }
    start += strspn(start, " \t");
    return (sw_word){start, start < scanner->next ? (size_t)(scanner->next - start) : 0};
}

static bool read_ascii(sw_scanner *scanner, sw_mesh_file *file)
{
    bool in_solid = false;
    for (sw_word word = sw_scan_word(scanner); word.length; word = sw_scan_word(scanner)) {
        if (sw_word_is(word, "facet")) {
            if (!read_facet(scanner, file))
                return false;
            continue;
        }
        if (sw_word_is(word, "solid") || sw_word_is(word, "endsolid") || sw_word_is(word, "end"))
            in_solid = sw_word_is(word, "solid");
        else if (in_solid && !sw_word_is(word, "color"))
            return sw_scan_unexpected(scanner, word, "'facet'");
        if (sw_word_is(word, "solid"))
            sw_group_begin(file, read_name(scanner));
        else
            sw_scan_skip_line(scanner); /* a name or a title */
    }
    return !in_solid || sw_scan_unexpected(scanner, (sw_word){0}, "'endsolid'");
}

const sw_format_reader SW_BINARY_STL = {"stl-binary", recognise_binary, read_binary};
const sw_format_reader SW_ASCII_STL = {"stl-ascii", recognise_ascii, read_ascii};

static sw_vector unit_normal(const sw_triangle *triangle)
{
    const sw_vector area = sw_triangle_area(triangle);
    return sw_norm(area) > 0 ? sw_times(1 / sw_norm(area), area) : area;
}

void sw_stl_write_ascii(FILE *out, const sw_mesh *mesh, const char *name)
{
    fprintf(out, "solid %s\n", name);
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_vector n = unit_normal(&mesh->items[t]), *p = mesh->items[t].corner;
        fprintf(out, "facet normal %.6g %.6g %.6g\n outer loop\n", n.e[0], n.e[1], n.e[2]);
        for (int c = 0; c < 3; c++)
            fprintf(out, "  vertex %.9g %.9g %.9g\n", p[c].e[0], p[c].e[1], p[c].e[2]);
        fputs(" endloop\nendfacet\n", out);
    }
    fprintf(out, "endsolid %s\n", name);
}

static void put_bytes(FILE *out, uint32_t value, int count)
{
    for (int i = 0; i < count; i++)
        fputc((int)(value >> 8 * i & 0xFF), out);
}

static void put_vector(FILE *out, sw_vector vector)
{
    for (int a = 0; a < 3; a++) {
        const float value = (float)vector.e[a];
        uint32_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        put_bytes(out, bits, 4);
    }
}

void sw_stl_write_binary(FILE *out, const sw_mesh *mesh, const char *name)
{
    fprintf(out, "%-*.*s", TITLE_BYTES, TITLE_BYTES, name);
    put_bytes(out, (uint32_t)mesh->count, 4);
    for (size_t t = 0; t < mesh->count; t++) {
        put_vector(out, unit_normal(&mesh->items[t]));
        for (int c = 0; c < 3; c++)
            put_vector(out, mesh->items[t].corner[c]);
        put_bytes(out, 0, 2);
    }
}
