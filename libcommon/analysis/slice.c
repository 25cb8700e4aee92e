#include "analysis/slice.h"

#include <ctype.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"

bool sw_option_plane(const char *text, void *target)
{
    sw_plane_choice *plane = target;
    plane->axis = tolower((unsigned char)text[0]) - 'x';
    if (plane->axis < 0 || plane->axis > 2 || text[1] != '=')
        return sw_fail("'%s' does not have the form AXIS=POSITION, as in y=0", text);
    return sw_parse_number(text + 2, &plane->position);
}

size_t sw_slice_cells(const sw_slice *slice)
{
    return (size_t)slice->axis[0]->n * (size_t)slice->axis[1]->n;
}

double sw_slice_centre(const sw_slice *slice, int direction, size_t cell)
{
    const size_t row = (size_t)slice->axis[0]->n;
    return sw_axis_centre(slice->axis[direction], (int)(direction ? cell / row : cell % row));
}

/* A field on the layer of cells, averaged from its faces or nodes if it lies on those. */
static bool read_layer(const sw_slice *slice, const sw_case *file, sw_field field, int layer,
                       double *values)
{
    const bool *on_faces = sw_field_about(field)->on_faces;
    const int normal = 3 - slice->which[0] - slice->which[1];
    const sw_box box = sw_box_slice(sw_field_extent(field, &file->grid), normal, layer,
                                    layer + 1 + on_faces[normal]);
    const ptrdiff_t nx = box.hi[0] - box.lo[0], stride[3] = {1, nx, nx * (box.hi[1] - box.lo[1])};
    sw_real *raw = SW_NEW(sw_real, sw_box_size(box));
    const bool ok = sw_case_read(file, field, box, raw);
    for (int j = 0; j < slice->axis[1]->n; j++)
        for (int i = 0; i < slice->axis[0]->n; i++, values++) {
            const sw_real *first = raw + i * stride[slice->which[0]] + j * stride[slice->which[1]];
            *values = 0;
            for (int c = 0; c < 8; c++)
                *values += first[(c & on_faces[0]) + (c >> 1 & on_faces[1]) * stride[1] +
                                 (c >> 2 & on_faces[2]) * stride[2]] /
                           8.0;
        }
    free(raw);
    return ok;
}

static double derivative(const sw_slice *slice, const double *values, int direction, int i, int j)
{
    const sw_axis *axis = slice->axis[direction];
    const int index = direction ? j : i, back = index > 0, on = index < axis->n - 1;
    const ptrdiff_t s = direction ? slice->axis[0]->n : 1;
    const double *own = values + i + (ptrdiff_t)j * slice->axis[0]->n;
    return back + on ? (own[on * s] - own[-back * s]) /
                           (sw_axis_centre(axis, index + on) - sw_axis_centre(axis, index - back))
                     : 0;
}

static bool read_derived(sw_slice *slice, const sw_case *file, bool is_speed, int layer)
{
    const size_t cells = sw_slice_cells(slice);
    double *u = SW_NEW(double, 3 * cells);
    bool ok = true;
    for (size_t a = 0; ok && a < 3; a++)
        ok = read_layer(slice, file, sw_component(SW_VELOCITY, (int)a), layer, u + a * cells);
    const double *across = u + (size_t)slice->which[0] * cells,
                 *up = u + (size_t)slice->which[1] * cells;
    for (size_t c = 0; c < cells; c++) {
        const int i = (int)(c % (size_t)slice->axis[0]->n),
                  j = (int)(c / (size_t)slice->axis[0]->n);
        slice->values[c] =
            is_speed ? sw_norm((sw_vector){{u[c], u[cells + c], u[2 * cells + c]}})
                     : derivative(slice, up, 0, i, j) - derivative(slice, across, 1, i, j);
    }
    free(u);
    return ok;
}

static bool read_named(sw_slice *slice, const sw_case *file, const char *name, int layer)
{
    if (strcmp(name, "speed") == 0 || strcmp(name, "vorticity") == 0)
        return read_derived(slice, file, name[0] == 's', layer);
    for (sw_field f = 0; f < SW_FIELD_COUNT; f++)
        if (strcmp(name, sw_field_about(f)->name) == 0 && !sw_field_about(f)->is_map)
            return read_layer(slice, file, f, layer, slice->values);
    return sw_fail(
        "there is no field '%s'; choose vorticity, speed, or one of `man 5 shipwave-case`", name);
}

/* Each square of four centres is cut into two triangles, with phi as their height. */
static void trace_surface(sw_slice *slice, const double *phi)
{
    const int nx = slice->axis[0]->n;
    for (int j = 1; j < slice->axis[1]->n; j++)
        for (int i = 1; i < nx; i++) {
            sw_vector corner[4];
            for (int c = 0; c < 4; c++) {
                const int m = i - (c == 0 || c == 3), n = j - (c < 2);
                corner[c] =
                    (sw_vector){{sw_axis_centre(slice->axis[0], m),
                                 sw_axis_centre(slice->axis[1], n), phi[m + (ptrdiff_t)n * nx]}};
            }
            for (int half = 1; half <= 2; half++) {
                const sw_clipped part = sw_triangle_clip(
                    &(sw_triangle){{corner[0], corner[half], corner[half + 1]}}, SW_Z, 0);
                if (part.crossings == 2 && !isnan(part.cut.end[0].e[0] + part.cut.end[1].e[0]))
                    SW_APPEND(&slice->surface, part.cut);
            }
        }
}

bool sw_slice_create(sw_slice *slice, const sw_case *file, const char *name, sw_plane_choice plane)
{
    const sw_axis *normal = &file->grid.axis[plane.axis];
    *slice =
        (sw_slice){.which = {plane.axis == SW_X ? SW_Y : SW_X, plane.axis == SW_Z ? SW_Y : SW_Z}};
    for (int d = 0; d < 2; d++)
        slice->axis[d] = &file->grid.axis[slice->which[d]];
    if (normal->n > 1 && !sw_axis_spans(normal, plane.position))
        return sw_grid_misses(&file->grid, plane.axis, plane.position);

    const int layer = sw_axis_locate(normal, plane.position);
    const bool has_surface = sw_case_has(file, SW_PHI);
    const bool hides_hull =
        sw_case_has(file, SW_CELL_FRACTION) && sw_stage_of_variable(name) > SW_STAGE_FRACTIONS;
    double *phi = SW_NEW(double, sw_slice_cells(slice)),
           *volume = SW_NEW(double, sw_slice_cells(slice));
    slice->values = SW_NEW(double, sw_slice_cells(slice));
    const bool ok = read_named(slice, file, name, layer) &&
                    (!has_surface || read_layer(slice, file, SW_PHI, layer, phi)) &&
                    (!hides_hull || read_layer(slice, file, SW_CELL_FRACTION, layer, volume));
    for (size_t c = 0; hides_hull && c < sw_slice_cells(slice); c++)
        if (volume[c] < 0.5) /* a cell that is mostly hull has mostly closed faces */
            slice->values[c] = phi[c] = NAN;
    if (ok && has_surface)
        trace_surface(slice, phi);
    free(phi);
    free(volume);
    return ok;
}

void sw_slice_destroy(sw_slice *slice)
{
    free(slice->values);
    free(slice->surface.items);
    *slice = (sw_slice){0};
}

double sw_slice_at(const sw_slice *slice, double across, double up)
{
    const double at[2] = {across, up};
    sw_bracket bracket[2];
    for (int d = 0; d < 2; d++) {
        if (!sw_axis_spans(slice->axis[d], at[d]))
            return NAN;
        bracket[d] = sw_axis_bracket(slice->axis[d], at[d]);
    }
    double corner[4];
    for (int c = 0; c < 4; c++)
        corner[c] = slice->values[bracket[0].index[c % 2] +
                                  (ptrdiff_t)bracket[1].index[c / 2] * slice->axis[0]->n];
    return sw_bilinear(corner, bracket);
}
