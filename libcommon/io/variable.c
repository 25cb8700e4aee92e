#include "io/variable.h"

#include <string.h>

#include "base/memory.h"

bool sw_variable_exists(const sw_case *file, const char *name)
{
    int id = 0;
    return nc_inq_varid(file->id, name, &id) == NC_NOERR;
}

static bool is_unsigned(int file, int variable)
{
    char *text = NULL;
    const bool is = sw_netcdf_text(file, variable, "_Unsigned", &text) == NC_NOERR && text &&
                    (text[0] == 't' || text[0] == 'T');
    free(text);
    return is;
}

/* The packing of NCO's ncpdq and of xarray's encodings, by the CF conventions. */
static bool find_encoding(const sw_case *file, sw_variable *v)
{
    nc_type type = NC_NAT;
    size_t bytes = 0;
    nc_inq_vartype(file->id, v->id, &type);
    nc_inq_type(file->id, type, NULL, &bytes);
    if (type == NC_CHAR || type > NC_UINT64)
        return sw_fail("%s: %s does not hold numbers", file->name, v->name);
    v->is_whole = type != NC_FLOAT && type != NC_DOUBLE;
    v->scale = sw_netcdf_number(file->id, v->id, "scale_factor", NAN);
    v->offset = sw_netcdf_number(file->id, v->id, "add_offset", NAN);
    v->is_packed = !isnan(v->scale) || !isnan(v->offset);
    v->is_constant = v->is_packed && isnan(v->scale);
    v->is_coarse = v->is_whole && !v->is_constant && (!v->is_packed || bytes == 1);
    v->scale = isnan(v->scale) ? 1 : v->scale;
    v->offset = isnan(v->offset) ? 0 : v->offset;
    v->fill = sw_netcdf_number(file->id, v->id, "_FillValue", NC_FILL_FLOAT);
    v->missing = sw_netcdf_number(file->id, v->id, "missing_value", v->fill);
    if (type == NC_FLOAT)
        v->missing = (float)v->missing;
    v->wrap = v->is_whole && is_unsigned(file->id, v->id) ? ldexp(1, 8 * (int)bytes) : 0;
    return true;
}

static bool place_dimension(const sw_case *file, sw_variable *v, const char *const ours[],
                            int place, int dimension)
{
    char name[NC_MAX_NAME + 1] = "";
    size_t length = 0;
    nc_inq_dim(file->id, dimension, name, &length);
    for (int d = 0; d < v->rank; d++)
        if (v->place[d] < 0 && strcmp(name, ours[d]) == 0) {
            v->place[d] = place;
            v->length[d] = length;
            v->is_reversed[d] = sw_netcdf_is_reversed(file->id, name);
            return true;
        }
    return length == 1 ||
           sw_fail("%s: %s has the dimension %s, which is not one of its own; see `man 5 "
                   "shipwave-case`",
                   file->name, v->name, name);
}

bool sw_variable_find(const sw_case *file, const char *name, int rank,
                      const char *const dimensions[], sw_variable *variable)
{
    sw_variable *v = variable;
    int ids[SW_MOST_FILE_RANK];
    *v = (sw_variable){.name = name, .rank = rank, .length = {1, 1, 1}, .place = {-1, -1, -1}};
    if (!sw_netcdf_was_read(file->name, name, nc_inq_varid(file->id, name, &v->id)) ||
        !sw_netcdf_was_read(file->name, name, nc_inq_varndims(file->id, v->id, &v->file_rank)))
        return false;
    if (v->file_rank > SW_MOST_FILE_RANK)
        return sw_fail("%s: %s has %d dimensions, not %d", file->name, name, v->file_rank, rank);
    nc_inq_vardimid(file->id, v->id, ids);
    for (int place = 0; place < v->file_rank; place++)
        if (!place_dimension(file, v, dimensions, place, ids[place]))
            return false;
    return find_encoding(file, v);
}

typedef struct {
    size_t start[SW_MOST_FILE_RANK], count[SW_MOST_FILE_RANK];
    size_t size;
} file_slab;

static file_slab in_file(const sw_variable *v, sw_hyperslab slab)
{
    file_slab found = {.size = 1};
    for (int place = 0; place < v->file_rank; place++)
        found.count[place] = 1;
    for (int d = 0; d < v->rank; d++) {
        found.size *= slab.count[d];
        if (v->place[d] < 0)
            continue;
        found.count[v->place[d]] = slab.count[d];
        found.start[v->place[d]] =
            v->is_reversed[d] ? v->length[d] - slab.start[d] - slab.count[d] : slab.start[d];
    }
    return found;
}

/* Packing blurs zero, which marks a closed face or the centreplane, so it is put back. */
static double decode(const sw_variable *v, double stored)
{
    if (stored == v->fill || stored == v->missing || !isfinite(stored))
        return NAN;
    if (!v->is_packed)
        return stored < 0 ? stored + v->wrap : stored;
    const double value = (stored < 0 ? stored + v->wrap : stored) * v->scale + v->offset;
    return fabs(value) <= sw_variable_step(v) / 2 ? 0 : value;
}

static bool read_slab(const sw_case *file, int id, const sw_variable *v, sw_hyperslab slab,
                      double *values)
{
    const file_slab part = in_file(v, slab);
    ptrdiff_t stride[SW_MOST_RANK] = {0}, count[SW_MOST_RANK] = {1, 1, 1}, first = 0;
    for (int d = 0; d < v->rank; d++) {
        count[d] = (ptrdiff_t)slab.count[d];
        stride[d] = v->is_reversed[d] ? -1 : 1;
        for (int place = v->place[d] + 1; place < v->file_rank; place++)
            stride[d] *= (ptrdiff_t)part.count[place];
        first -= v->is_reversed[d] ? (count[d] - 1) * stride[d] : 0;
    }
    double *stored = SW_NEW(double, part.size);
    const bool ok = sw_netcdf_was_read(
        file->name, v->name, nc_get_vara_double(id, v->id, part.start, part.count, stored));
    for (ptrdiff_t k = 0; k < count[0]; k++)
        for (ptrdiff_t j = 0; j < count[1]; j++)
            for (ptrdiff_t i = 0; i < count[2]; i++)
                *values++ =
                    decode(v, stored[first + k * stride[0] + j * stride[1] + i * stride[2]]);
    free(stored);
    return ok;
}

/* As we write it, so that it can be read in place. */
static bool is_plain(const sw_variable *v)
{
    bool plain = !v->is_whole && !v->is_packed && v->file_rank == v->rank;
    for (int d = 0; d < v->rank; d++)
        plain &= v->place[d] == d && !v->is_reversed[d];
    return plain;
}

bool sw_variable_read_reals(const sw_case *file, const sw_variable *variable, sw_hyperslab slab,
                            sw_real *values)
{
    const sw_variable *v = variable;
    const size_t size = in_file(v, slab).size;
    const int id = file->is_shared ? file->shared_id : file->id;
    if (file->is_shared)
        sw_netcdf_make_collective(id, v->id);
    if (is_plain(v)) {
        const int code = sw_nc_get_reals(id, v->id, slab.start, slab.count, values);
        const sw_real fill = (sw_real)v->fill, missing = (sw_real)v->missing;
        for (size_t i = 0; i < size; i++)
            values[i] = values[i] == fill || values[i] == missing ? NAN : values[i];
        return sw_netcdf_was_read(file->name, v->name, code);
    }
    double *wide = SW_NEW(double, size);
    const bool ok = read_slab(file, id, v, slab, wide);
    for (size_t i = 0; i < size; i++)
        values[i] = (sw_real)wide[i];
    free(wide);
    return ok;
}

bool sw_variable_read_whole(const sw_case *file, const sw_variable *variable, double **values)
{
    const size_t *length = variable->length;
    *values = sw_allocate(length[0], length[1] * length[2] * sizeof **values);
    return read_slab(file, file->id, variable,
                     (sw_hyperslab){{0}, {length[0], length[1], length[2]}}, *values);
}
