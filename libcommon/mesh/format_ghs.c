/* A GHS geometry file. A line with * starts a shape, which is a series of sections; ** a component,
 * which places a shape; *** a part, which collects components; and **** ends the file. The hull is
 * the parts that displace water. Lengths are in feet, x runs aft, and y to starboard. */
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "mesh/outlines.h"
#include "mesh/reader.h"

enum { DISPLACER = 1, MOST_RECORDS = 5000 };

static const double FOOT = 0.3048; /* m */

typedef struct {
    sw_word name;
    sw_sections sections;
} shape;

typedef struct {
    sw_word name;
    double
        side; /* 0 for a half that is mirrored, 1 for the shape as it is, -1 for its mirror image */
    double effectiveness;
    sw_vector shift;
    size_t shape;
} component;

typedef struct {
    sw_scanner *scanner;
    sw_mesh_file *file;
    struct {
        shape *items;
        size_t count, capacity;
    } shapes;
    struct {
        component *items;
        size_t count, capacity;
    } components;
    size_t parts;
} vessel;

/* The next line that is not blank, without the padding that a spreadsheet would add. */
static sw_word next_line(sw_scanner *scanner)
{
    for (;;) {
        sw_word line = sw_scan_rest_of_line(scanner);
        while (line.length && strchr(" \t,", line.text[line.length - 1]))
            line.length--;
        if (line.length || scanner->next == scanner->end)
            return line;
        scanner->next++;
        scanner->line++;
    }
}

static bool same_name(sw_word a, sw_word b)
{
    return a.length == b.length && strncasecmp(a.text, b.text, a.length) == 0;
}

static bool recognise(sw_scanner scanner)
{
    enum { MOST_HEADER_LINES = 200 };
    double row[2];
    scanner.free_format = true;
    for (int line = 0; line < MOST_HEADER_LINES; line++)
        if (sw_word_is(next_line(&scanner), "*"))
            return next_line(&scanner).length && sw_scan_row(&scanner, row, 2) == 1;
    return false;
}

/* A point may go on with codes for the shell and a radius. The format lets an arc be its chords. */
static bool read_section(sw_scanner *scanner, sw_section *section)
{
    size_t points = 0;
    if (!sw_scan_length(scanner, &section->x) ||
        !sw_scan_whole(scanner, SW_MOST_SECTION_POINTS, &points))
        return false;
    while (section->count < points) {
        sw_offset point = {0};
        sw_scan_skip_line(scanner);
        if (!sw_scan_length(scanner, &point.y) || !sw_scan_length(scanner, &point.z))
            return false;
        SW_APPEND(section, point);
    }
    sw_scan_skip_line(scanner);
    return points > 0 || sw_scan_fail(scanner, "a section has no points; drop it");
}

/* What follows the sections is the shell's thickness, at the bottom, the sides and the top. */
static bool read_shape(vessel *v)
{
    size_t count = 0;
    SW_APPEND(&v->shapes, ((shape){.name = next_line(v->scanner)}));
    sw_sections *sections = &v->shapes.items[v->shapes.count - 1].sections;
    if (!sw_scan_whole(v->scanner, SW_MOST_SECTIONS, &count))
        return false;
    while (sections->count < count) {
        SW_APPEND(sections, (sw_section){0});
        if (!read_section(v->scanner, &sections->items[sections->count - 1]) ||
            !sw_check_section_order(v->scanner, sections))
            return false;
    }
    double shell[3] = {0};
    sw_scanner ahead = *v->scanner;
    if (count < 2 || sw_scan_row(&ahead, shell, 3) == 2)
        return sw_scan_fail(v->scanner,
                            "a shape needs two sections or more, and as many as it counts");
    if (shell[0] != 0 || shell[1] != 0)
        sw_remark_on(v->file, 0,
                     "left out the thickness of the shell, so the hull is the moulded one");
    return true;
}

static bool read_component(vessel *v)
{
    sw_scanner *scanner = v->scanner;
    component c = {.name = next_line(scanner)};
    if (!sw_scan_number(scanner, &c.side) || !sw_scan_number(scanner, &c.effectiveness))
        return false;
    sw_scan_skip_line(scanner);
    if (!sw_scan_vector(scanner, &c.shift))
        return false;
    sw_scan_skip_line(scanner);
    const sw_word name = next_line(scanner);
    while (c.shape < v->shapes.count && !same_name(v->shapes.items[c.shape].name, name))
        c.shape++;
    if (c.shape == v->shapes.count)
        return sw_scan_unexpected(scanner, name, "the name of a shape above");
    if (c.side != 0 && fabs(c.side) != 1)
        return sw_scan_fail(scanner, "a component's side is %g, and must be -1, 0 or 1", c.side);
    SW_APPEND(&v->components, c);
    return true;
}

static bool add_component(vessel *v, const component *c)
{
    if (c->effectiveness <= 0) {
        sw_remark_warning(
            v->file, 1,
            "components that deduct volume, such as a tunnel or a well, so the hull is "
            "solid there");
        return true;
    }
    if (c->effectiveness != 1)
        sw_remark_warning(v->file, 0,
                          "a component's effectiveness is not 1, but it is taken as solid, so the "
                          "volume differs from GHS's");
    sw_mesh own = {0};
    sw_mesh_of_outlines(&own, &v->shapes.items[c->shape].sections, c->side == 0);
    for (size_t t = 0; t < own.count; t++) {
        sw_vector *p = own.items[t].corner;
        const int flip = c->side < 0;
        for (int k = 0; k < 3; k++) {
            p[k].e[SW_Y] *= flip ? -1 : 1;
            p[k] = sw_plus(p[k], c->shift);
        }
        sw_mesh_add(&v->file->mesh, p[0], p[1 + flip], p[2 - flip]);
    }
    sw_mesh_destroy(&own);
    return v->file->mesh.count <= SW_MOST_TRIANGLES ||
           sw_scan_fail(v->scanner, "over the limit of %d triangles", SW_MOST_TRIANGLES);
}

/* Its name, its fluid, its type, the fluid's density, a point, and its components. */
static bool read_part(vessel *v)
{
    sw_scanner *scanner = v->scanner;
    double type = 0;
    size_t count = 0;
    next_line(scanner);
    sw_scanner ahead = *scanner;
    if (sw_scan_row(&ahead, &type, 1) != 1 ||
        sw_scan_word_in_line(&ahead).length) /* the fluid may be blank */
        next_line(scanner);
    if (!sw_scan_number(scanner, &type))
        return false;
    v->parts++;
    if (type != DISPLACER) {
        sw_remark_on(v->file, 1, "parts that displace no water, such as tanks and sails");
        return true;
    }
    sw_scan_skip_line(scanner);
    next_line(scanner);
    next_line(scanner);
    if (!sw_scan_whole(scanner, v->components.count, &count))
        return false;
    sw_scan_skip_line(scanner);
    for (size_t n = 0; n < count; n++) {
        const sw_word name = next_line(scanner);
        size_t c = v->components.count; /* a name may be used again, and the latest holds */
        while (c > 0 && !same_name(v->components.items[c - 1].name, name))
            c--;
        if (c == 0)
            return sw_scan_unexpected(scanner, name, "the name of a component above");
        if (!add_component(v, &v->components.items[c - 1]))
            return false;
    }
    return true;
}

static bool read_records(vessel *v)
{
    bool ok = true, prefers_metres = false;
    for (sw_word line = next_line(v->scanner); !sw_word_is(line, "****");
         line = next_line(v->scanner)) {
        prefers_metres |= sw_word_is(line, "P:M");
        if (line.length == 0)
            ok = sw_scan_unexpected(v->scanner, line, "the **** that ends a GHS file");
        else if (v->shapes.count + v->components.count + v->parts > MOST_RECORDS)
            ok = sw_scan_fail(v->scanner, "over the limit of %d shapes, components and parts",
                              MOST_RECORDS);
        else if (sw_word_is(line, "*"))
            ok = read_shape(v);
        else if (sw_word_is(line, "**"))
            ok = read_component(v);
        else if (sw_word_is(line, "***"))
            ok = read_part(v);
        if (!ok)
            return false;
    }
    (prefers_metres ? sw_remark_warning : sw_remark_on)(
        v->file, 0,
        "a GHS file's lengths are in feet, whatever unit GHS shows, and its bow points to -x");
    return v->file->mesh.count > 0 ||
           sw_scan_fail(v->scanner,
                        "the file has no part that displaces water; add the hull as one");
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    vessel v = {.scanner = scanner, .file = file};
    scanner->free_format = true;
    file->unit = FOOT;
    const bool ok = read_records(&v);
    for (size_t s = 0; s < v.shapes.count; s++)
        sw_sections_destroy(&v.shapes.items[s].sections);
    free(v.shapes.items);
    free(v.components.items);
    return ok;
}

const sw_format_reader SW_GHS = {"ghs", recognise, read};
