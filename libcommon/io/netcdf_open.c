/* Opening NetCDF files: by any name, alone or as a team, with a parallel library or a serial one.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "grid/team.h"
#include "io/case.h"
#include "io/netcdf_support.h"

/* Weak, as HDF5 is linked only by way of NetCDF. */
int H5dont_atexit(void) __attribute__((weak));

/* After a write has failed HDF5 cannot close the file, and crashes when it tidies up: at exit, or
 * in MPI_Finalize if it was started after MPI. We close our own files, so it need do neither. */
void sw_case_start_library(void)
{
    if (H5dont_atexit)
        H5dont_atexit();
    nc_initialize();
}

/* NetCDF rewrites a name that looks like a URL or a Windows path, or starts with a space. MPI-IO
 * takes what comes before a colon for the kind of file system. */
static bool is_plain(const char *path)
{
    return !strpbrk(path, "\\:") && path[0] > ' ' && path[0] != '[';
}

/* Any other file is reached through a descriptor of our own. */
static int open_by(int (*opener)(const char *, int, int *), const char *path, int mode, int *id)
{
    sw_case_start_library();
    if (is_plain(path))
        return opener(path, mode, id);
    const int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return errno;
    char *alias = sw_format("/proc/self/fd/%d", descriptor);
    const int code = opener(alias, mode, id);
    free(alias);
    close(descriptor);
    return code;
}

int sw_netcdf_open(const char *path, int *id)
{
    return open_by(nc_open, path, NC_NOWRITE, id);
}

int sw_netcdf_create(const char *path, int *id)
{
    return open_by(nc_create, path, NC_NETCDF4 | NC_CLOBBER, id);
}

bool sw_netcdf_can_share(const char *path)
{
    return NC_HAS_PARALLEL && NC_HAS_PARALLEL4 && sw_team_size() > 1 && is_plain(path);
}

int sw_netcdf_open_shared(const char *path, int mode, int *id)
{
#if NC_HAS_PARALLEL4
    return nc_open_par(path, mode, sw_team_communicator(), MPI_INFO_NULL, id);
#else
    (void)path, (void)mode;
    *id = -1;
    return NC_ENOPAR;
#endif
}

int sw_netcdf_make_collective(int id, int variable)
{
#if NC_HAS_PARALLEL4
    return nc_var_par_access(id, variable, NC_COLLECTIVE);
#else
    (void)id, (void)variable;
    return NC_ENOPAR;
#endif
}
