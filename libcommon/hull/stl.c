#include "hull/stl.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "io/scanner.h"
#include "io/text.h"

/* Binary STL: a title, a count, then a normal, three corners and two spare bytes a triangle. */
enum { TITLE_BYTES = 80, HEADER_BYTES = 84, RECORD_BYTES = 50, NORMAL_BYTES = 12 };

static uint32_t little_endian(const char *bytes)
{
    uint32_t value = 0;
    for (int i = 3; i >= 0; i--)
        value = value << 8 | (unsigned char)bytes[i];
    return value;
}

static size_t claimed_size(const sw_bytes *bytes)
{
    return bytes->size < HEADER_BYTES
               ? SIZE_MAX
               : HEADER_BYTES + (size_t)RECORD_BYTES * little_endian(bytes->data + TITLE_BYTES);
}

/* A binary file may begin with "solid" too, so go by the size. A few bytes may trail. */
static bool is_binary(const sw_bytes *bytes)
{
    return claimed_size(bytes) <= bytes->size && bytes->size - claimed_size(bytes) < RECORD_BYTES;
}

static bool read_binary(const char *name, const sw_bytes *bytes, sw_mesh *mesh)
{
    for (size_t at = HEADER_BYTES; at < claimed_size(bytes); at += RECORD_BYTES) {
        sw_vector corner[3];
        for (size_t n = 0; n < 9; n++) {
            const uint32_t bits = little_endian(bytes->data + at + NORMAL_BYTES + 4 * n);
            float value = 0;
            memcpy(&value, &bits, sizeof value);
            if (!isfinite(value))
                return sw_fail("%s: triangle %zu has a corner that is not finite", name,
                               mesh->count + 1);
            corner[n / 3].e[n % 3] = value;
        }
        sw_mesh_add(mesh, corner[0], corner[1], corner[2]);
    }
    return true;
}

/* From after "facet" to "endfacet". The normal is not read: the winding says the same. */
static bool read_facet(sw_scanner *scanner, sw_mesh *mesh)
{
    sw_vector corner[3];
    sw_word word = sw_scan_word(scanner);
    while (word.length && !sw_word_is(word, "vertex") && !sw_word_is(word, "endfacet"))
        word = sw_scan_word(scanner);
    for (int c = 0; c < 3; c++, word = sw_scan_word(scanner)) {
        if (!sw_word_is(word, "vertex"))
            return sw_scan_unexpected(scanner, word, "'vertex'");
        for (int a = 0; a < 3; a++)
            if (!sw_scan_number(scanner, &corner[c].e[a]))
                return false;
    }
    if (!sw_word_is(word, "endloop"))
        return sw_scan_unexpected(scanner, word, "'endloop'");
    word = sw_scan_word(scanner);
    sw_mesh_add(mesh, corner[0], corner[1], corner[2]);
    return sw_word_is(word, "endfacet") || sw_scan_unexpected(scanner, word, "'endfacet'");
}

static bool read_ascii(const char *name, const char *text, sw_mesh *mesh)
{
    sw_scanner scanner = sw_scanner_of(name, text);
    bool in_solid = false;
    for (sw_word word = sw_scan_word(&scanner); word.length; word = sw_scan_word(&scanner)) {
        if (sw_word_is(word, "facet")) {
            if (!read_facet(&scanner, mesh))
                return false;
            continue;
        }
        if (sw_word_is(word, "solid") || sw_word_is(word, "endsolid") || sw_word_is(word, "end"))
            in_solid = sw_word_is(word, "solid");
        else if (in_solid && word.text[0] != '#' && !sw_word_is(word, "color"))
            return sw_scan_unexpected(&scanner, word, "'facet'");
        sw_scan_skip_line(&scanner); /* a name, a title or a comment */
    }
    return !in_solid || sw_scan_unexpected(&scanner, (sw_word){0}, "'endsolid'");
}

static bool parse(const char *name, sw_bytes *bytes, sw_mesh *mesh)
{
    if (is_binary(bytes))
        return read_binary(name, bytes, mesh);
    const size_t size = bytes->size, claimed = claimed_size(bytes);
    if (!sw_text_decode(bytes))
        return sw_fail("%s: not text, and as binary STL it should have %zu bytes, not %zu; is it "
                       "a whole STL file?",
                       name, claimed == SIZE_MAX ? HEADER_BYTES : claimed, size);
    return read_ascii(name, bytes->data, mesh);
}

bool sw_stl_read(const char *path, sw_mesh *mesh)
{
    sw_input input;
    sw_bytes bytes = {0};
    const bool ok = sw_input_open(&input, path, NULL) &&
                    (!sw_input_is_netcdf(&input) ||
                     sw_fail("%s: is a case file, not a mesh; give a grid with -g", input.name)) &&
                    sw_input_read(&input, &bytes) && parse(input.name, &bytes, mesh) &&
                    (mesh->count > 0 ||
                     sw_fail("%s: holds no STL triangles; export the hull as STL", input.name));
    free(bytes.data);
    sw_input_close(&input);
    return ok;
}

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
