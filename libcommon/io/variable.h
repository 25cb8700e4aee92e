/* A variable of a case, however another program has laid it out or encoded it. Private to io/. */
#ifndef SW_IO_VARIABLE_H
#define SW_IO_VARIABLE_H

#include "io/handle.h"
#include "io/netcdf_support.h"

enum { SW_MOST_RANK = 3, SW_MOST_FILE_RANK = 8 };

typedef struct {
    const char *name;
    int id, rank, file_rank;
    /* For each of our dimensions, slowest first. One of length 1 may have no place in the file. */
    size_t length[SW_MOST_RANK];
    int place[SW_MOST_RANK];
    bool is_reversed[SW_MOST_RANK];
    bool is_whole; /* it holds integers */
    bool is_packed;
    bool is_coarse;   /* they are too few to stand for real numbers */
    bool is_constant; /* NCO packs a constant as zeros and an offset, with no scale */
    double scale, offset, fill, missing;
    double wrap; /* what _Unsigned adds to a negative value */
} sw_variable;

bool sw_variable_exists(const sw_case *file, const char *name);

/* Finds our dimensions among the variable's, by name and in any order. Others must be of length 1.
 */
bool sw_variable_find(const sw_case *file, const char *name, int rank,
                      const char *const dimensions[], sw_variable *variable);

/* The gap between the values that it can hold; zero for floating point. */
static inline double sw_variable_step(const sw_variable *variable)
{
    return variable->is_whole && !variable->is_constant ? fabs(variable->scale) : 0;
}

/* Each reads a slab in our order, unpacked, with NaN for what is missing. The first is collective
 * in a shared case. */
bool sw_variable_read_reals(const sw_case *file, const sw_variable *variable, sw_hyperslab slab,
                            sw_real *values);

/* All of it, in a new array, which the caller frees even after a failure. */
bool sw_variable_read_whole(const sw_case *file, const sw_variable *variable, double **values);

#endif
