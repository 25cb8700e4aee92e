#include "io/netcdf_support.h"

#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"

/* Values are copied in slabs of about this size, so no variable is ever held whole. */
static const size_t SLAB_BYTES = 1 << 20;

/* Deflation packs by 1032 to 1 at best, and a variable that was never written takes no room. */
static const double MOST_COMPRESSION = 2000, UNWRITTEN_BYTES = 1e8;

sw_hyperslab sw_hyperslab_of(sw_field field, sw_box box)
{
    sw_hyperslab slab = {{0}, {0}};
    const int rank = sw_field_about(field)->is_map ? 2 : 3;
    for (int d = 0; d < rank; d++) {
        slab.start[d] = (size_t)box.lo[rank - 1 - d];
        slab.count[d] = (size_t)(box.hi[rank - 1 - d] - box.lo[rank - 1 - d]);
    }
    return slab;
}

typedef struct {
    char name[NC_MAX_NAME + 1];
    nc_type type;
    int rank, attributes;
    int dimensions[NC_MAX_VAR_DIMS];
    size_t lengths[NC_MAX_VAR_DIMS], item_size, items;
} variable_info;

static int describe(int id, int variable, variable_info *info)
{
    *info = (variable_info){.items = 1};
    int code = nc_inq_var(id, variable, info->name, &info->type, &info->rank, info->dimensions,
                          &info->attributes);
    for (int d = 0; code == NC_NOERR && d < info->rank; d++) {
        code = nc_inq_dimlen(id, info->dimensions[d], &info->lengths[d]);
        info->items *= info->lengths[d];
    }
    return code ? code : nc_inq_type(id, info->type, NULL, &info->item_size);
}

/* The least room that a variable's attributes take in a classic header. */
static size_t attribute_bytes(int id, int variable)
{
    size_t bytes = 0, length = 0, size = 0;
    char name[NC_MAX_NAME + 1];
    nc_type type = NC_NAT;
    for (int n = 0; nc_inq_attname(id, variable, n, name) == NC_NOERR; n++)
        if (nc_inq_att(id, variable, name, &type, &length) == NC_NOERR &&
            nc_inq_type(id, type, NULL, &size) == NC_NOERR)
            bytes += 12 + strlen(name) + length * size;
    return bytes;
}

static int *list_groups(int group, int *count)
{
    nc_inq_grps(group, count, NULL);
    int *inner = SW_NEW(int, *count);
    nc_inq_grps(group, NULL, inner);
    return inner;
}

static double claimed_bytes(int group)
{
    double bytes = (double)attribute_bytes(group, NC_GLOBAL);
    variable_info info;
    for (int variable = 0; describe(group, variable, &info) == NC_NOERR; variable++) {
        double values = (double)info.item_size; /* as a count of items can overflow */
        for (int d = 0; d < info.rank; d++)
            values *= (double)info.lengths[d];
        bytes += values + (double)attribute_bytes(group, variable);
    }
    int count = 0, *inner = list_groups(group, &count);
    for (int g = 0; g < count; g++)
        bytes += claimed_bytes(inner[g]);
    free(inner);
    return bytes;
}

bool sw_netcdf_is_hdf5(int id)
{
    int format = 0;
    nc_inq_format(id, &format);
    return format == NC_FORMAT_NETCDF4 || format == NC_FORMAT_NETCDF4_CLASSIC;
}

bool sw_netcdf_check_length(int id, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return true;
    const double size = (double)status.st_size, claimed = claimed_bytes(id);
    if (sw_netcdf_is_hdf5(id))
        return claimed <= UNWRITTEN_BYTES + MOST_COMPRESSION * size ||
               sw_fail("claims %.3g bytes of data, more than its %.0f can hold; is it whole?",
                       claimed, size);
    return size >= claimed || sw_fail("is cut short, at %.0f of %.0f bytes or more", size, claimed);
}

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
           strcmp(name, "missing_value") != 0;
}

static int copy_attributes(int from, int from_variable, int to, int to_variable, name_filter *keep,
                           sw_stage stage)
{
    int code = NC_NOERR;
    char name[NC_MAX_NAME + 1];
    for (int n = 0; !code && nc_inq_attname(from, from_variable, n, name) == NC_NOERR; n++)
        if (keep(name, stage))
            code = nc_copy_att(from, from_variable, name, to, to_variable);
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

static int copy_values(int from, int variable, int to, int copy, const variable_info *info)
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
        code = nc_put_vara(to, copy, start, count, slab);
        if (info->type == NC_STRING)
            nc_free_string(count[0] * layer_items, slab);
    }
    free(slab);
    return code;
}

static int copy_variable(int from, int variable, int to, const variable_info *info)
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
        variable_info info;
        code = describe(from, variable, &info);
        if (!code && (!is_root || keep_fresh_variable(info.name, stage)))
            code = copy_variable(from, variable, to, &info);
    }

    int *group = list_groups(from, &groups);
    for (int g = 0; !code && g < groups; g++) {
        char name[NC_MAX_NAME + 1] = "";
        int copy = 0;
        nc_inq_grpname(group[g], name);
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
