#include "io/netcdf_support.h"

#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"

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

int sw_netcdf_describe(int id, int variable, sw_netcdf_info *info)
{
    *info = (sw_netcdf_info){.items = 1};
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

int *sw_netcdf_list_groups(int group, int *count)
{
    nc_inq_grps(group, count, NULL);
    int *inner = SW_NEW(int, *count);
    nc_inq_grps(group, NULL, inner);
    return inner;
}

static double claimed_bytes(int group)
{
    double bytes = (double)attribute_bytes(group, NC_GLOBAL);
    sw_netcdf_info info;
    for (int variable = 0; sw_netcdf_describe(group, variable, &info) == NC_NOERR; variable++) {
        double values = (double)info.item_size; /* as a count of items can overflow */
        for (int d = 0; d < info.rank; d++)
            values *= (double)info.lengths[d];
        bytes += values + (double)attribute_bytes(group, variable);
    }
    int count = 0, *inner = sw_netcdf_list_groups(group, &count);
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

bool sw_netcdf_was_read(const char *file, const char *what, int code)
{
    return code == NC_NOERR ||
           sw_fail("%s: cannot read %s: %s; is the file whole?", file, what, nc_strerror(code));
}

double sw_netcdf_number(int id, int variable, const char *name, double otherwise)
{
    size_t length = 0;
    double value = 0;
    return nc_inq_attlen(id, variable, name, &length) == NC_NOERR && length == 1 &&
                   nc_get_att_double(id, variable, name, &value) == NC_NOERR
               ? value
               : otherwise;
}

int sw_netcdf_text(int id, int variable, const char *name, char **text)
{
    nc_type type = NC_NAT;
    size_t length = 0;
    if (nc_inq_att(id, variable, name, &type, &length) != NC_NOERR)
        return NC_NOERR;
    if (type != NC_STRING) {
        *text = SW_NEW(char, length + 1);
        return nc_get_att_text(id, variable, name, *text);
    }
    char **lines = SW_NEW(char *, length);
    const int code = nc_get_att_string(id, variable, name, lines);
    *text = sw_format("%s", "");
    for (size_t i = 0; code == NC_NOERR && i < length; i++) {
        char *longer = sw_format("%s%s%s", *text, i ? "\n" : "", lines[i] ? lines[i] : "");
        free(*text);
        *text = longer;
    }
    nc_free_string(length, lines);
    free(lines);
    return code;
}

bool sw_netcdf_is_reversed(int id, const char *dimension)
{
    int variable = 0, rank = 0, own = 0;
    size_t length = 0;
    double first = 0, last = 0;
    if (nc_inq_varid(id, dimension, &variable) || nc_inq_varndims(id, variable, &rank) ||
        rank != 1 || nc_inq_vardimid(id, variable, &own) || nc_inq_dimlen(id, own, &length) ||
        length < 2 || nc_get_var1_double(id, variable, &(size_t){0}, &first) ||
        nc_get_var1_double(id, variable, &(size_t){length - 1}, &last))
        return false;
    return (last - first) * sw_netcdf_number(id, variable, "scale_factor", 1) < 0;
}

char *sw_netcdf_group_with(int id, const char *name)
{
    int count = 0, variable = 0, *inner = sw_netcdf_list_groups(id, &count);
    char *found = NULL;
    for (int g = 0; g < count && !found; g++) {
        char group[NC_MAX_NAME + 1] = "";
        nc_inq_grpname(inner[g], group);
        found = nc_inq_varid(inner[g], name, &variable) == NC_NOERR
                    ? sw_format("%s", group)
                    : sw_netcdf_group_with(inner[g], name);
    }
    free(inner);
    return found;
}
