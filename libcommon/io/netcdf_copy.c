/* Carrying what a case holds over into the next one. */
#include <string.h>

#include "base/memory.h"
#include "io/netcdf_support.h"

/* Values are copied in slabs of about this size, so no variable is ever held whole. */
static const size_t SLAB_BYTES = 1 << 20;

typedef bool name_filter(const char *name, sw_stage stage);

static bool keep_all(const char *name, sw_stage stage)
{
    (void)name;
    (void)stage;
    return true;
}

static bool keep_fresh_attribute(const char *name, sw_stage stage)
{
    return sw_stage_of_attribute(name) < stage || sw_stage_of_attribute(name) == SW_STAGE_USER;
}

static bool keep_fresh_variable(const char *name, sw_stage stage)
{
    const sw_stage maker = sw_stage_of_variable(name);
    return maker == SW_STAGE_USER || (maker < stage && maker != SW_STAGE_GRID);
}

static bool keep_note(const char *name, sw_stage stage)
{
    (void)stage;
    return name[0] != '_' && strcmp(name, "scale_factor") != 0 && strcmp(name, "add_offset") != 0 &&
           strcmp(name, "missing_value") != 0 && strcmp(name, "axis") != 0;
}

/* NCO's packing leaves a fill value in the old type, which NetCDF will not write again. */
static int copy_fill_value(int from, int from_variable, int to, int to_variable)
{
    nc_type own = NC_NAT, variable = NC_NAT;
    nc_inq_atttype(from, from_variable, "_FillValue", &own);
    nc_inq_vartype(from, from_variable, &variable);
    if (own == variable)
        return nc_copy_att(from, from_variable, "_FillValue", to, to_variable);
    const double fill = sw_netcdf_number(from, from_variable, "_FillValue", NAN);
    return isnan(fill) ? NC_NOERR
                       : nc_put_att_double(to, to_variable, "missing_value", NC_DOUBLE, 1, &fill);
}

static int copy_attributes(int from, int from_variable, int to, int to_variable, name_filter *keep,
                           sw_stage stage)
{
    int code = NC_NOERR;
    char name[NC_MAX_NAME + 1];
    for (int n = 0; !code && nc_inq_attname(from, from_variable, n, name) == NC_NOERR; n++)
        if (keep(name, stage))
            code = from_variable != NC_GLOBAL && strcmp(name, "_FillValue") == 0
                       ? copy_fill_value(from, from_variable, to, to_variable)
                       : nc_copy_att(from, from_variable, name, to, to_variable);
    return code;
}

int sw_netcdf_copy_notes(int from, int from_variable, int to, int to_variable)
{
    return copy_attributes(from, from_variable, to, to_variable, keep_note, SW_STAGE_USER);
}

/* Finds or defines the dimension of the same name, and of the same length or as unlimited. */
static int copy_dimension(int from, int dimension, int to, int *copy)
{
    char name[NC_MAX_NAME + 1];
    size_t length = 0, known_length = 0;
    int unlimited[NC_MAX_DIMS], count = 0;
    const int code = nc_inq_dim(from, dimension, name, &length);
    if (code)
        return code;
    if (nc_inq_dimid(to, name, copy) == NC_NOERR &&
        nc_inq_dimlen(to, *copy, &known_length) == NC_NOERR &&
        (known_length == length || known_length == 0))
        return NC_NOERR;
    nc_inq_unlimdims(from, &count, unlimited);
    for (int i = 0; i < count; i++)
        if (unlimited[i] == dimension)
            length = NC_UNLIMITED;
    return nc_def_dim(to, name, length, copy);
}

/* The grid is always written rising, so what lies along a falling axis of it must be turned. */
static bool must_turn(int group, int dimension)
{
    int root = group, own = 0;
    while (nc_inq_grp_parent(root, &root) == NC_NOERR)
        ;
    for (int n = 0; n < 6; n++) {
        const char *name = sw_dimension_name(n / 2, n % 2);
        if (nc_inq_dimid(root, name, &own) == NC_NOERR && own == dimension)
            return sw_netcdf_is_reversed(root, name);
    }
    return false;
}

/* Reverses each run of `length` pieces. */
static void turn(char *bytes, size_t size, size_t length, size_t piece)
{
    for (char *run = bytes; run < bytes + size; run += length * piece)
        for (char *low = run, *high = run + (length - 1) * piece; low < high; high -= 2 * piece)
            for (size_t b = 0; b < piece; b++, low++, high++) {
                const char byte = *low;
                *low = *high;
                *high = byte;
            }
}

static int copy_values(int from, int variable, int to, int copy, const sw_netcdf_info *info)
{
    if (info->items == 0)
        return NC_NOERR;
    size_t start[NC_MAX_VAR_DIMS] = {0}, count[NC_MAX_VAR_DIMS];
    memcpy(count, info->lengths, sizeof count);
    const size_t layers = info->rank ? info->lengths[0] : 1, layer_items = info->items / layers;
    const size_t step = SLAB_BYTES / (layer_items * info->item_size) + 1;
    void *slab = sw_allocate(step * layer_items, info->item_size);
    int code = NC_NOERR;
    for (; !code && start[0] < layers; start[0] += step) {
        count[0] = layers - start[0] < step ? layers - start[0] : step;
        code = nc_get_vara(from, variable, start, count, slab);
        if (code)
            break;
        const size_t size = count[0] * layer_items * info->item_size;
        size_t target[NC_MAX_VAR_DIMS] = {start[0]}, piece = size;
        for (int d = 0; d < info->rank; d++) {
            piece /= count[d];
            if (must_turn(from, info->dimensions[d])) {
                turn(slab, size, count[d], piece);
                target[d] = info->lengths[d] - start[d] - count[d];
            }
        }
        code = nc_put_vara(to, copy, target, count, slab);
        if (info->type == NC_STRING)
            nc_free_string(count[0] * layer_items, slab);
    }
    free(slab);
    return code;
}

static int copy_variable(int from, int variable, int to, const sw_netcdf_info *info)
{
    int dimensions[NC_MAX_VAR_DIMS], copy = 0, code = NC_NOERR;
    if (info->type > NC_MAX_ATOMIC_TYPE)
        return NC_EBADTYPE;
    for (int d = 0; !code && d < info->rank; d++)
        code = copy_dimension(from, info->dimensions[d], to, &dimensions[d]);
    if (!code)
        code = nc_def_var(to, info->name, info->type, info->rank, dimensions, &copy);
    if (!code)
        code = copy_attributes(from, variable, to, copy, keep_all, SW_STAGE_USER);
    return code ? code : copy_values(from, variable, to, copy, info);
}

static int copy_group(int from, int to, sw_stage stage, bool is_root)
{
    int variables = 0, groups = 0;
    int code = copy_attributes(from, NC_GLOBAL, to, NC_GLOBAL,
                               is_root ? keep_fresh_attribute : keep_all, stage);
    nc_inq_nvars(from, &variables);
    for (int variable = 0; !code && variable < variables; variable++) {
        sw_netcdf_info info;
        code = sw_netcdf_describe(from, variable, &info);
        if (!code && (!is_root || keep_fresh_variable(info.name, stage)))
            code = copy_variable(from, variable, to, &info);
    }

    int *group = sw_netcdf_list_groups(from, &groups);
    for (int g = 0; !code && g < groups; g++) {
        char name[NC_MAX_NAME + 1] = "";
        int copy = 0;
        nc_inq_grpname(group[g], name);
        if (is_root && stage <= SW_STAGE_FLOW && strcmp(name, SW_COARSE_RUN) == 0)
            continue;
        code = nc_def_grp(to, name, &copy);
        if (!code)
            code = copy_group(group[g], copy, stage, false);
    }
    free(group);
    return code;
}

int sw_netcdf_carry_over(int from, int to, sw_stage stage)
{
    return copy_group(from, to, stage, true);
}

int sw_netcdf_enclose(int from, int to, const char *name)
{
    int group = 0;
    const int code = nc_def_grp(to, name, &group);
    return code ? code : copy_group(from, group, SW_STAGE_USER, false);
}
