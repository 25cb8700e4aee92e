/* What the case reader and writer share. Private to io/. */
#ifndef SW_IO_NETCDF_SUPPORT_H
#define SW_IO_NETCDF_SUPPORT_H

#include <netcdf.h>
#include <netcdf_meta.h>
#if NC_HAS_PARALLEL4
#include <netcdf_par.h>
#endif

#include "io/catalogue.h"

#ifdef SW_DOUBLE
#define SW_NC_REAL NC_DOUBLE
#define sw_nc_get_reals nc_get_vara_double
#define sw_nc_put_reals nc_put_vara_double
#else
#define SW_NC_REAL NC_FLOAT
#define sw_nc_get_reals nc_get_vara_float
#define sw_nc_put_reals nc_put_vara_float
#endif

/* A box in NetCDF's order, slowest dimension first. */
typedef struct {
    size_t start[3], count[3];
} sw_hyperslab;

sw_hyperslab sw_hyperslab_of(sw_field field, sw_box box);

bool sw_netcdf_is_hdf5(int id);

/* Refuses a file whose header claims more than it holds. NetCDF would read the lost end of a
 * classic file as zeros. */
bool sw_netcdf_check_length(int id, const char *path);

/* Turns NetCDF's status into ours. */
bool sw_netcdf_was_read(const char *file, const char *what, int code);

/* An attribute that is one number. */
double sw_netcdf_number(int id, int variable, const char *name, double otherwise);

/* Whether a dimension's coordinate falls. */
bool sw_netcdf_is_reversed(int id, const char *dimension);

/* The groups within one, in a new array. */
int *sw_netcdf_list_groups(int group, int *count);

/* The name of an inner group that has this variable, as a new string; or NULL. */
char *sw_netcdf_group_with(int id, const char *name);

typedef struct {
    char name[NC_MAX_NAME + 1];
    nc_type type;
    int rank, attributes;
    int dimensions[NC_MAX_VAR_DIMS];
    size_t lengths[NC_MAX_VAR_DIMS], item_size, items;
} sw_netcdf_info;

/* These return NetCDF's status. */

int sw_netcdf_describe(int id, int variable, sw_netcdf_info *info);

/* An attribute as a new string. The text is left as it is if there is none. */
int sw_netcdf_text(int id, int variable, const char *name, char **text);

/* These two take any name just as it is. The file to create must exist already. */
int sw_netcdf_open(const char *path, int *id);
int sw_netcdf_create(const char *path, int *id);

/* Access by the whole team through MPI-IO, which a serial library lacks. Collective. */
bool sw_netcdf_can_share(const char *path);
int sw_netcdf_open_shared(const char *path, int mode, int *id);
int sw_netcdf_make_collective(int id, int variable);

/* Copies the attributes of a variable that still apply once its values are replaced. */
int sw_netcdf_copy_notes(int from, int from_variable, int to, int to_variable);

/* Copies every attribute, variable and group, except the grid and what `stage` makes stale. */
int sw_netcdf_carry_over(int from, int to, sw_stage stage);

/* Copies a whole file into a new group. */
int sw_netcdf_enclose(int from, int to, const char *name);

#endif
