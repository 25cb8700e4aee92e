#include "export/export.h"

#include "analysis/centres.h"
#include "analysis/hull_pressure.h"
#include "base/memory.h"
#include "export/isosurface.h"
#include "export/vtk.h"
#include "io/warnings.h"
#include "mesh/format_stl.h"

/* Lengths are written in single precision. */
static const double LEAST_SCALE = 1e-12, MOST_SCALE = 1e12;

static void enlarge(sw_mesh *mesh, double scale)
{
    for (size_t t = 0; t < mesh->count; t++)
        for (int c = 0; c < 3; c++)
            mesh->items[t].corner[c] = sw_times(scale, mesh->items[t].corner[c]);
}

static bool write_pressure(FILE *out, const sw_case *file, double scale)
{
    sw_hull_pressure pressure;
    const bool ok = sw_hull_pressure_create(&pressure, file);
    const size_t count = pressure.mesh.count;
    float *values = SW_NEW(float, 3 * count);
    for (size_t t = 0; t < count; t++)
        if (!isnan(pressure.whole[t])) {
            values[t] = (float)pressure.whole[t];
            values[count + t] = (float)pressure.dynamic[t];
            values[2 * count + t] = 1;
        }
    enlarge(&pressure.mesh, scale);
    if (ok)
        sw_vtk_write_surface(out, &pressure.mesh,
                             (sw_vtk_array[]){{"pressure", 1, values},
                                              {"dynamic_pressure", 1, values + count},
                                              {"wet", 1, values + 2 * count}},
                             3);
    free(values);
    sw_hull_pressure_destroy(&pressure);
    return ok;
}

static bool write_triangles(FILE *out, const sw_case *file, const sw_export_request *r)
{
    const bool is_stl = sw_has_extension(r->output, ".stl");
    if (r->hull && !is_stl && sw_case_has_attribute(file, "froude"))
        return write_pressure(out, file, r->scale);
    sw_mesh mesh = {0};
    const bool ok = r->hull ? sw_mesh_from_case(&mesh, file) &&
                                  (mesh.count > 0 || sw_fail("%s: has no hull", file->name))
                            : sw_free_surface_mesh(file, &mesh);
    enlarge(&mesh, r->scale);
    if (ok && is_stl)
        sw_stl_write_binary(out, &mesh, r->hull ? "hull" : "surface");
    else if (ok)
        sw_vtk_write_surface(out, &mesh, NULL, 0);
    sw_mesh_destroy(&mesh);
    return ok;
}

static bool write_field(FILE *out, const sw_case *file, sw_field field, sw_vtk_array array,
                        double factor)
{
    const size_t cells = (size_t)sw_grid_cells(&file->grid), components = (size_t)array.components;
    float *values = SW_NEW(float, cells *components);
    bool ok = true;
    for (size_t a = 0; ok && a < components; a++) {
        sw_real *own = NULL;
        ok = sw_read_at_centres(file, sw_component(field, (int)a), &own);
        for (size_t c = 0; c < cells; c++)
            values[c * components + a] = (float)(factor * own[c]);
        free(own);
    }
    array.values = values;
    sw_vtk_write_array(out, &array, cells);
    free(values);
    return ok;
}

static bool write_fields(FILE *out, const sw_case *file, double scale)
{
    static const struct {
        sw_field field;
        bool is_length;
        const char *vector; /* its name, if it is one */
    } fields[] = {{SW_PSI, true, NULL},
                  {SW_CELL_FRACTION, false, NULL},
                  {SW_PHI, true, NULL},
                  {SW_LIQUID_FRACTION, false, NULL},
                  {SW_PRESSURE, false, NULL},
                  {SW_EDDY_VISCOSITY, false, NULL},
                  {SW_VELOCITY, false, "velocity"},
                  {SW_MEAN_VELOCITY, false, "mean_velocity"}};
    bool ok = true;
    sw_vtk_begin_grid(out, &file->grid, scale);
    for (size_t f = 0; ok && f < SW_COUNT(fields); f++) {
        const char *vector = fields[f].vector;
        const sw_vtk_array array = {vector ? vector : sw_field_about(fields[f].field)->name,
                                    vector ? 3 : 1, NULL};
        ok = !sw_case_has(file, fields[f].field) ||
             write_field(out, file, fields[f].field, array, fields[f].is_length ? scale : 1);
    }
    sw_vtk_end_grid(out);
    return ok;
}

bool sw_export(const sw_export_request *r)
{
    if (!r->output)
        return sw_fail("no file is named; give -o FILE.vtp, .stl or .vtr");
    const bool is_grid = sw_has_extension(r->output, ".vtr");
    if (!is_grid && !sw_has_extension(r->output, ".vtp") && !sw_has_extension(r->output, ".stl"))
        return sw_fail("%s: the name gives the format; end it in .vtp, .stl or .vtr", r->output);
    if (is_grid && r->hull)
        return sw_fail("a .vtr file holds the fields; drop --hull, or write .vtp or .stl");
    if (r->scale < LEAST_SCALE || r->scale > MOST_SCALE)
        return sw_fail("--scale must be from %g to %g", LEAST_SCALE, MOST_SCALE);
    if (sw_same_file(r->input, r->output))
        return sw_fail("%s: the export would replace the case; give -o another name", r->output);
    sw_case file;
    sw_output output = {0};
    bool ok = sw_case_open(&file, r->input, NULL) && sw_output_open(&output, r->output) &&
              (is_grid ? write_fields(output.stream, &file, r->scale)
                       : write_triangles(output.stream, &file, r)) &&
              sw_warnings_repeat(&file);
    ok = sw_output_end(&output, ok);
    sw_case_close(&file);
    return ok;
}
