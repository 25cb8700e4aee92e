#include "io/case.h"

#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "grid/team.h"
#include "io/netcdf_support.h"

static bool check(const sw_case *file, const char *what, int code)
{
    return code == NC_NOERR || sw_fail("%s: cannot read %s: %s; is the file whole?", file->name,
                                       what, nc_strerror(code));
}

/* Finds a variable with `rank` dimensions, and gives their lengths. */
static bool find(const sw_case *file, const char *name, int rank, int *variable, size_t *lengths)
{
    int found_rank = 0, dimensions[3];
    if (!check(file, name, nc_inq_varid(file->id, name, variable)) ||
        !check(file, name, nc_inq_varndims(file->id, *variable, &found_rank)))
        return false;
    if (found_rank != rank)
        return sw_fail("%s: %s has %d dimensions, not %d; see `man 5 shipwave-case`", file->name,
                       name, found_rank, rank);
    nc_inq_vardimid(file->id, *variable, dimensions);
    for (int d = 0; d < rank; d++)
        nc_inq_dimlen(file->id, dimensions[d], &lengths[d]);
    return true;
}

static bool read_axis(sw_case *file, int a)
{
    const char *name = sw_dimension_name(a, true);
    int variable = 0, centres = 0;
    size_t faces = 0, cells = 0;
    if (nc_inq_varid(file->id, name, &variable) != NC_NOERR)
        return sw_fail("%s: has no %s, so it is not a shipwave case; start from sw-grid or "
                       "sw-panel2sdf",
                       file->name, name);
    if (!find(file, name, 1, &variable, &faces))
        return false;
    if (faces < 2 || faces > SW_MOST_CELLS_ON_AXIS + 1)
        return sw_fail("%s: %s has %zu values; it needs from 2 to %d", file->name, name, faces,
                       SW_MOST_CELLS_ON_AXIS + 1);
    if (nc_inq_dimid(file->id, sw_dimension_name(a, false), &centres) == NC_NOERR &&
        nc_inq_dimlen(file->id, centres, &cells) == NC_NOERR && cells + 1 != faces)
        return sw_fail("%s: %zu cells along %c do not fit %zu faces; cut both dimensions alike",
                       file->name, cells, "xyz"[a], faces);
    file->grid.axis[a] = (sw_axis){(int)faces - 1, SW_NEW(double, faces)};
    return check(file, name, nc_get_var_double(file->id, variable, file->grid.axis[a].face));
}

static bool open_dataset(sw_case *file)
{
    file->name = file->input.name;
    if (!sw_input_is_netcdf(&file->input))
        return sw_fail("%s: not a NetCDF case file; a mesh goes through sw-panel2sdf first",
                       file->name);
    if (!check(file, "it", sw_netcdf_open(file->input.path, &file->id)))
        return false;
    file->is_open = true;

    double version = SW_FORMAT_VERSION;
    if (!sw_netcdf_check_length(file->id, file->input.path))
        return sw_fail_at("%s", file->name);
    if (!sw_case_number(file, "sw_format_version", &version))
        return false;
    if (version > SW_FORMAT_VERSION)
        return sw_fail("%s: has format version %g, and this shipwave reads up to %d; upgrade it",
                       file->name, version, SW_FORMAT_VERSION);
    return read_axis(file, SW_X) && read_axis(file, SW_Y) && read_axis(file, SW_Z) &&
           (sw_grid_check(&file->grid) || sw_fail_at("%s", file->name));
}

bool sw_case_adopt(sw_case *file, sw_input *input)
{
    *file = (sw_case){.input = *input};
    *input = (sw_input){0};
    const bool ok = open_dataset(file);
    sw_input_close(&file->input); /* the open handle keeps a spooled copy alive */
    return ok;
}

bool sw_case_open(sw_case *file, const char *path, const char *beside)
{
    *file = (sw_case){0};
    sw_input input = {.name = path};
    if (!sw_team_agree(sw_team_rank() > 0 || sw_input_open(&input, path, beside, 0))) {
        sw_input_close(&input);
        return false;
    }
    if (sw_team_size() == 1)
        return sw_case_adopt(file, &input);
    sw_team_broadcast(input.path, sizeof input.path);
    file->input = input;
    return sw_team_agree(open_dataset(file));
}

void sw_case_share(sw_case *file)
{
    if (sw_netcdf_can_share(file->input.path) && sw_netcdf_is_hdf5(file->id))
        file->is_shared =
            sw_netcdf_open_shared(file->input.path, NC_NOWRITE, &file->shared_id) == NC_NOERR;
}

void sw_case_close(sw_case *file)
{
    if (file->is_shared)
        nc_close(file->shared_id);
    if (file->is_open)
        nc_close(file->id);
    sw_input_close(&file->input);
    sw_grid_destroy(&file->grid);
    *file = (sw_case){0};
}

bool sw_case_has(const sw_case *file, sw_field field)
{
    int variable = 0;
    return nc_inq_varid(file->id, sw_field_about(field)->name, &variable) == NC_NOERR;
}

/* Finds a field, and makes sure that its dimensions are ours and in our order. */
static bool find_field(const sw_case *file, sw_field field, int *variable)
{
    static const char *const makers[] = {"sw-grid", "sw-panel2sdf", "sw-fractions", "sw-init",
                                         "sw-init"};
    const sw_field_info *about = sw_field_about(field);
    if (!sw_case_has(file, field))
        return sw_fail("%s: has no %s; run %s first", file->name, about->name,
                       makers[about->stage]);

    const int rank = about->is_map ? 2 : 3;
    size_t lengths[3];
    int dimensions[3];
    if (!find(file, about->name, rank, variable, lengths))
        return false;
    nc_inq_vardimid(file->id, *variable, dimensions);
    for (int d = 0; d < rank; d++) {
        const int axis = rank - 1 - d;
        const char *expected = sw_dimension_name(axis, about->on_faces[axis]);
        char name[NC_MAX_NAME + 1] = "";
        nc_inq_dimname(file->id, dimensions[d], name);
        if (strcmp(name, expected) != 0)
            return sw_fail("%s: dimension %d of %s is %s, not %s; put them in the order z, y, x",
                           file->name, d + 1, about->name, name, expected);
    }
    return true;
}

static double attribute_or(const sw_case *file, int variable, const char *name, double otherwise)
{
    size_t length = 0;
    double value = 0;
    return nc_inq_attlen(file->id, variable, name, &length) == NC_NOERR && length == 1 &&
                   nc_get_att_double(file->id, variable, name, &value) == NC_NOERR
               ? value
               : otherwise;
}

/* Unpacks values, as NCO's ncpdq and xarray's encodings pack them, and looks for gaps. */
static bool decode(const sw_case *file, sw_field field, int variable, sw_real *values, size_t count)
{
    const sw_real fill = (sw_real)attribute_or(file, variable, "_FillValue", NC_FILL_FLOAT);
    const sw_real missing = (sw_real)attribute_or(file, variable, "missing_value", fill);
    const double scale = attribute_or(file, variable, "scale_factor", 1);
    const double offset = attribute_or(file, variable, "add_offset", 0);
    for (size_t i = 0; i < count; i++) {
        if (values[i] == fill || values[i] == missing || !isfinite(values[i])) {
            if (!sw_field_about(field)->is_map)
                return sw_fail("%s: %s has a value that is missing or not finite; mend the edit "
                               "that made it",
                               file->name, sw_field_about(field)->name);
            values[i] = NAN;
        } else if (scale != 1 || offset != 0) {
            values[i] = (sw_real)(values[i] * scale + offset);
        }
    }
    return true;
}

bool sw_case_read(const sw_case *file, sw_field field, sw_box box, sw_real *values)
{
    int variable = 0;
    if (!find_field(file, field, &variable))
        return false;
    const int id = file->is_shared ? file->shared_id : file->id;
    if (file->is_shared)
        sw_netcdf_make_collective(id, variable);
    const sw_hyperslab slab = sw_hyperslab_of(field, box);
    return check(file, sw_field_about(field)->name,
                 sw_nc_get_reals(id, variable, slab.start, slab.count, values)) &&
           decode(file, field, variable, values, sw_box_size(box));
}

bool sw_case_read_whole(const sw_case *file, sw_field field, sw_real **values)
{
    int variable = 0;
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
    return attribute_or(file, NC_GLOBAL, name, -1) != checksum;
}

bool sw_case_number(const sw_case *file, const char *name, double *value)
{
    int number = 0;
    if (nc_inq_attid(file->id, NC_GLOBAL, name, &number) != NC_NOERR)
        return true;
    *value = attribute_or(file, NC_GLOBAL, name, NAN);
    return !isnan(*value) || sw_fail("%s: the attribute %s is not one number", file->name, name);
}

bool sw_case_text(const sw_case *file, const char *name, char **text)
{
    nc_type type = NC_NAT;
    size_t length = 0;
    if (nc_inq_att(file->id, NC_GLOBAL, name, &type, &length) != NC_NOERR)
        return true;
    if (type != NC_STRING) {
        *text = SW_NEW(char, length + 1);
        return check(file, name, nc_get_att_text(file->id, NC_GLOBAL, name, *text));
    }
    char **lines = SW_NEW(char *, length);
    const bool ok = check(file, name, nc_get_att_string(file->id, NC_GLOBAL, name, lines));
    *text = sw_format("%s", "");
    for (size_t i = 0; ok && i < length; i++) {
        char *longer = sw_format("%s%s%s", *text, i ? "\n" : "", lines[i] ? lines[i] : "");
        free(*text);
        *text = longer;
    }
    nc_free_string(length, lines);
    free(lines);
    return ok;
}

bool sw_case_time(const sw_case *file, double *time)
{
    int variable = 0;
    *time = 0;
    if (nc_inq_varid(file->id, "time", &variable) != NC_NOERR)
        return true;
    return find(file, "time", 0, &variable, NULL) &&
           check(file, "time", nc_get_var_double(file->id, variable, time)) &&
           (isfinite(*time) || sw_fail("%s: time is not finite", file->name));
}

static bool read_rows(const sw_case *file, const char *name, int rank, size_t width,
                      double **values, size_t *count)
{
    int variable = 0;
    size_t lengths[3] = {0, 1, 1};
    *values = NULL;
    *count = 0;
    if (nc_inq_varid(file->id, name, &variable) != NC_NOERR)
        return true;
    if (!find(file, name, rank, &variable, lengths))
        return false;
    if (lengths[1] * lengths[2] != width)
        return sw_fail("%s: each row of %s needs %zu numbers", file->name, name, width);
    *values = sw_allocate(lengths[0], width * sizeof **values);
    *count = lengths[0];
    return check(file, name, nc_get_var_double(file->id, variable, *values));
}

bool sw_case_triangles(const sw_case *file, double **corners, size_t *count)
{
    if (!read_rows(file, "triangles", 3, 9, corners, count))
        return false;
    for (size_t i = 0; i < 9 * *count; i++)
        if (!isfinite((*corners)[i]))
            return sw_fail("%s: triangles has a value that is not finite", file->name);
    return true;
}

bool sw_case_records(const sw_case *file, const char *name, size_t width, double **values,
                     size_t *count)
{
    return read_rows(file, name, width > 1 ? 2 : 1, width, values, count);
}
