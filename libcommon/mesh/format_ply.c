/* Stanford PLY, in ASCII or binary of either byte order. */
#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "mesh/reader.h"

typedef enum { ASCII, LITTLE_ENDIAN_BYTES, BIG_ENDIAN_BYTES } encoding;

typedef struct {
    const char *name, *other_name;
    int size;
    enum { SIGNED, UNSIGNED, FLOATING } kind;
} number_type;

static const number_type TYPES[] = {
    {"char", "int8", 1, SIGNED},       {"uchar", "uint8", 1, UNSIGNED},
    {"short", "int16", 2, SIGNED},     {"ushort", "uint16", 2, UNSIGNED},
    {"int", "int32", 4, SIGNED},       {"uint", "uint32", 4, UNSIGNED},
    {"float", "float32", 4, FLOATING}, {"double", "float64", 8, FLOATING}};

enum { MOST_ELEMENTS = 16, MOST_PROPERTIES = 64, CORNERS = 3, IGNORED = 4 };

typedef struct {
    const number_type *type, *count_type; /* the second only for a list */
    int role;                             /* an axis, CORNERS or IGNORED */
} property;

typedef struct {
    bool is_vertex, is_face, is_strips;
    size_t count;
    int properties;
    property property[MOST_PROPERTIES];
} element;

typedef struct {
    encoding encoding;
    int elements;
    element element[MOST_ELEMENTS];
} header;

static bool recognise(sw_scanner scanner)
{
    return sw_word_is(sw_scan_word(&scanner), "ply") && sw_scan_word_in_line(&scanner).length == 0;
}

static bool find_type(sw_scanner *scanner, sw_word word, const number_type **type)
{
    for (*type = TYPES; *type < TYPES + SW_COUNT(TYPES); ++*type)
        if (sw_word_is(word, (*type)->name) || sw_word_is(word, (*type)->other_name))
            return true;
    return sw_scan_unexpected(scanner, word, "a PLY number type");
}

static bool read_property(sw_scanner *scanner, header *h)
{
    if (h->elements == 0 || h->element[h->elements - 1].properties == MOST_PROPERTIES)
        return sw_scan_fail(scanner, "a property has no element, or is one too many for it");
    element *e = &h->element[h->elements - 1];
    property *p = &e->property[e->properties++];
    sw_word word = sw_scan_word(scanner);
    if (sw_word_is(word, "list")) {
        if (!find_type(scanner, sw_scan_word(scanner), &p->count_type))
            return false;
        word = sw_scan_word(scanner);
    }
    if (!find_type(scanner, word, &p->type))
        return false;
    word = sw_scan_word(scanner);
    p->role = IGNORED;
    for (int a = 0; a < 3 && e->is_vertex && !p->count_type; a++)
        if (sw_word_is(word, sw_dimension_name(a, false)))
            p->role = a;
    if (e->is_face && p->count_type &&
        (sw_word_is(word, "vertex_indices") || sw_word_is(word, "vertex_index")))
        p->role = CORNERS;
    return true;
}

static bool read_element_line(sw_scanner *scanner, header *h)
{
    if (h->elements == MOST_ELEMENTS)
        return sw_scan_fail(scanner, "has over %d kinds of element", MOST_ELEMENTS);
    element *e = &h->element[h->elements++];
    const sw_word name = sw_scan_word(scanner);
    e->is_vertex = sw_word_is(name, "vertex");
    e->is_strips = sw_word_is(name, "tristrips");
    e->is_face = sw_word_is(name, "face") || e->is_strips;
    return sw_scan_count(scanner, &e->count);
}

static bool read_header(sw_scanner *scanner, header *h)
{
    for (sw_word word = sw_scan_word(scanner); !sw_word_is(word, "end_header");
         word = sw_scan_word(scanner)) {
        if (word.length == 0)
            return sw_scan_unexpected(scanner, word, "'end_header'");
        if (sw_word_is(word, "format")) {
            word = sw_scan_word(scanner);
            h->encoding = sw_word_is(word, "binary_little_endian") ? LITTLE_ENDIAN_BYTES
                          : sw_word_is(word, "binary_big_endian")  ? BIG_ENDIAN_BYTES
                                                                   : ASCII;
            if (h->encoding == ASCII && !sw_word_is(word, "ascii"))
                return sw_scan_unexpected(scanner, word, "a PLY format");
        } else if ((sw_word_is(word, "element") && !read_element_line(scanner, h)) ||
                   (sw_word_is(word, "property") && !read_property(scanner, h))) {
            return false;
        }
        sw_scan_skip_line(scanner);
    }
    sw_scan_skip_line(scanner);
    scanner->next += h->encoding != ASCII && scanner->next < scanner->end;
    return true;
}

static bool read_number(sw_scanner *scanner, encoding how, const number_type *type, bool ignored,
                        double *value)
{
    if (how == ASCII && ignored) /* a normal may well be NaN */
        return sw_scan_word(scanner).length > 0 ||
               sw_scan_unexpected(scanner, (sw_word){0}, "its data do");
    if (how == ASCII)
        return sw_scan_number(scanner, value);
    if (scanner->end - scanner->next < type->size)
        return sw_fail("%s: the binary data end early; is the file whole?", scanner->name);
    uint64_t bits = 0;
    for (int i = 0; i < type->size; i++)
        bits = bits << 8 |
               (unsigned char)scanner->next[how == BIG_ENDIAN_BYTES ? i : type->size - 1 - i];
    scanner->next += type->size;

    if (type->kind != FLOATING) {
        const double range = ldexp(1, 8 * type->size);
        *value = (double)bits - (type->kind == SIGNED && (double)bits >= range / 2 ? range : 0);
    } else if (type->size == sizeof(float)) {
        const uint32_t low = (uint32_t)bits;
        float single = 0;
        memcpy(&single, &low, sizeof single);
        *value = single;
    } else {
        memcpy(value, &bits, sizeof *value);
    }
    return true;
}

/* Each index after the first two makes a triangle with them, and -1 starts a new strip. The repair
 * winds them alike. */
static bool extend_strip(sw_scanner *scanner, sw_mesh_file *file, double index)
{
    sw_vertices *corners = &file->corners;
    if (index == -1) {
        corners->count = 0;
        return true;
    }
    if (!sw_face_corner(scanner, file, index, 0))
        return false;
    if (corners->count < 3)
        return true;
    const bool ok = sw_face_end(scanner, file);
    memmove(corners->items, corners->items + 1, 2 * sizeof *corners->items);
    corners->count = 2;
    return ok;
}

static bool read_item(sw_scanner *scanner, encoding how, const element *e, sw_mesh_file *file)
{
    sw_vector point = {{NAN, NAN, NAN}};
    for (const property *p = e->property; p < e->property + e->properties; p++) {
        double length = 1, value = 0;
        if (p->count_type && !read_number(scanner, how, p->count_type, false, &length))
            return false;
        for (size_t i = 0; (double)i < length; i++) {
            if (!read_number(scanner, how, p->type, p->role == IGNORED, &value) ||
                (p->role == CORNERS && e->is_face &&
                 !(e->is_strips ? extend_strip(scanner, file, value)
                                : sw_face_corner(scanner, file, value, 0))))
                return false;
            if (p->role < CORNERS)
                point.e[p->role] = value;
        }
    }
    if (e->is_vertex && !isfinite(point.e[SW_X] + point.e[SW_Y] + point.e[SW_Z]))
        return sw_fail("%s: vertex %zu lacks a finite x, y or z", scanner->name,
                       file->vertices.count);
    if (e->is_vertex)
        SW_APPEND(&file->vertices, point);
    if (e->is_strips)
        file->corners.count = 0;
    return !e->is_face || e->is_strips || sw_face_or_line_end(scanner, file);
}

/* Takes the vertices or the faces, and passes over the rest. */
static bool read_elements(sw_scanner *scanner, const header *h, bool faces, sw_mesh_file *file)
{
    for (int n = 0; n < h->elements; n++) {
        element e = h->element[n];
        e.is_vertex &= !faces;
        e.is_face &= faces;
        for (size_t i = 0; i < e.count && e.properties > 0; i++)
            if (!read_item(scanner, h->encoding, &e, file))
                return false;
    }
    return true;
}

/* The faces may come before the vertices. */
static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    header h = {0};
    if (!read_header(scanner, &h))
        return false;
    const sw_scanner data = *scanner;
    if (!read_elements(scanner, &h, false, file))
        return false;
    *scanner = data;
    for (const element *e = h.element; e < h.element + h.elements; e++)
        if (!e->is_vertex && !e->is_face && e->count)
            sw_remark_on(file, e->count, "elements that are not vertices or faces");
    return read_elements(scanner, &h, true, file) && (h.encoding != ASCII || sw_scan_end(scanner));
}

const sw_format_reader SW_PLY = {"ply", recognise, read};
