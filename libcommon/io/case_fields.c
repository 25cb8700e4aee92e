/* Reading the fields of a case. */
#include <stdio.h>

#include "base/memory.h"
#include "io/case.h"
#include "io/variable.h"

static bool is_share(sw_field field)
{
    return (field >= SW_CELL_FRACTION && field < SW_PHI) || field == SW_LIQUID_FRACTION;
}

static bool find_field(const sw_case *file, sw_field field, sw_variable *variable)
{
    static const char *const makers[] = {"sw-grid", "sw-panel2sdf", "sw-fractions", "sw-init",
                                         "sw-init"};
    const sw_field_info *about = sw_field_about(field);
    if (!sw_case_has(file, field))
        return sw_fail("%s: has no %s; run %s first", file->name, about->name,
                       makers[about->stage]);

    const int rank = about->is_map ? 2 : 3;
    const sw_hyperslab whole = sw_hyperslab_of(field, sw_field_extent(field, &file->grid));
    const char *dimensions[3];
    for (int a = 0; a < rank; a++)
        dimensions[rank - 1 - a] = sw_dimension_name(a, about->on_faces[a]);
    if (!sw_variable_find(file, about->name, rank, dimensions, variable))
        return false;
    for (int d = 0; d < rank; d++)
        if (variable->length[d] != whole.count[d])
            return sw_fail("%s: %s lacks the dimension %s; see `man 5 shipwave-case`", file->name,
                           about->name, dimensions[d]);
    return !variable->is_coarse ||
           sw_fail("%s: %s has been rounded to %s; keep it as float, or pack it in 16 bits or more",
                   file->name, about->name, variable->is_packed ? "8 bits" : "whole numbers");
}

bool sw_case_read(const sw_case *file, sw_field field, sw_box box, sw_real *values)
{
    sw_variable variable;
    if (!find_field(file, field, &variable) ||
        !sw_variable_read_reals(file, &variable, sw_hyperslab_of(field, box), values))
        return false;
    /* A full cell must be full again after packing. */
    const double full = 1 - sw_variable_step(&variable) / 2;
    const size_t size = sw_box_size(box);
    for (size_t i = 0; i < size && variable.is_packed && is_share(field); i++)
        values[i] = values[i] >= full ? 1 : values[i];
    for (size_t i = 0; i < size; i++)
        if (!isfinite(values[i])) {
            if (!sw_field_about(field)->is_map)
                return sw_fail("%s: %s has a value that is missing or not finite; mend the edit "
                               "that made it",
                               file->name, variable.name);
            values[i] = NAN;
        }
    return true;
}

bool sw_case_read_whole(const sw_case *file, sw_field field, sw_real **values)
{
    sw_variable variable;
    *values = NULL;
    if (!find_field(file, field, &variable))
        return false;
    const sw_box whole = sw_field_extent(field, &file->grid);
    *values = SW_NEW(sw_real, sw_box_size(whole));
    return sw_case_read(file, field, whole, *values);
}

bool sw_case_check_fields(const sw_case *file, sw_field first, sw_field last)
{
    sw_real *plane = SW_NEW(sw_real, sw_box_size(sw_field_plane(SW_PSI, &file->grid, 0)));
    bool ok = true;
    for (sw_field f = first; f <= last; f++)
        for (int k = 0; ok && sw_case_has(file, f) && k < sw_field_extent(f, &file->grid).hi[SW_Z];
             k++)
            ok = sw_case_read(file, f, sw_field_plane(f, &file->grid, k), plane);
    free(plane);
    return ok;
}

bool sw_case_was_edited(const sw_case *file, sw_field field, double checksum)
{
    char name[NC_MAX_NAME];
    snprintf(name, sizeof name, "checksum_%s", sw_field_about(field)->name);
    return sw_netcdf_number(file->id, NC_GLOBAL, name, -1) != checksum;
}
