#include "grid/team.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/report.h"
#include "grid/launcher.h"

#ifdef SW_DOUBLE
#define REAL_TYPE MPI_DOUBLE
#else
#define REAL_TYPE MPI_FLOAT
#endif

static struct {
    bool started;
    int rank, size;
    MPI_Comm communicator;
    sw_traffic traffic;
} team = {.size = 1};

int sw_team_rank(void)
{
    return team.rank;
}

int sw_team_size(void)
{
    return team.size;
}

MPI_Comm sw_team_communicator(void)
{
    return team.communicator;
}

sw_traffic sw_team_traffic(void)
{
    return team.traffic;
}

void sw_team_choose_speaker(void)
{
    const sw_launcher launcher = sw_launcher_find();
    if (launcher.kind == SW_JOINABLE && launcher.rank > 0)
        sw_hush(SW_SILENT);
}

static void join(MPI_Comm communicator)
{
    team.communicator = communicator;
    MPI_Comm_rank(communicator, &team.rank);
    MPI_Comm_size(communicator, &team.size);
}

bool sw_team_start(void)
{
    const sw_launcher launcher = sw_launcher_find();
    if (launcher.kind == SW_UNJOINED)
        sw_warn("%s=%d marks this as one of several tasks, but nothing joins them, so it runs "
                "alone; to share one run, start it with mpirun or srun --mpi=pmix",
                launcher.variable, launcher.rank);
    /* On its own, MPI_Init would start a daemon and take a third of a second. */
    if (launcher.kind != SW_JOINABLE)
        return true;
    /* A launcher may kill the speaker when another rank fails, so here each one speaks. */
    const sw_verbosity verbosity = sw_set_verbosity(SW_QUIET);
    if (!sw_launcher_claim(&launcher))
        return false;
    MPI_Init(NULL, NULL);
    team.started = true;
    join(MPI_COMM_WORLD);
    if (team.size == 1 && sw_launcher_has_others(&launcher)) {
        char library[MPI_MAX_LIBRARY_VERSION_STRING];
        MPI_Get_library_version(library, &(int){0});
        return sw_fail(
            "the launcher has started separate copies, as it belongs to another MPI than "
            "ours, which is %.*s; use that one's mpirun, or build with the other",
            (int)strcspn(library, ",\n"), library);
    }
    sw_set_verbosity(verbosity);
    return true;
}

void sw_team_stop(void)
{
    sw_launcher_release_output(); /* before another rank's exit can end this one */
    if (team.started)
        MPI_Finalize();
    team.started = false;
    team.size = 1;
}

bool sw_team_keep(int size)
{
    if (size >= team.size)
        return true;
    const bool kept = team.rank < size;
    MPI_Comm part = MPI_COMM_NULL;
    MPI_Comm_split(team.communicator, kept ? 0 : team.rank, team.rank, &part);
    join(part);
    return kept;
}

void sw_team_regather(MPI_Comm whole)
{
    if (!team.started || whole == team.communicator)
        return;
    MPI_Comm_free(&team.communicator);
    join(whole);
}

bool sw_team_agree(bool ok)
{
    if (team.size == 1)
        return ok;
    int first_failed = ok ? team.size : team.rank;
    MPI_Allreduce(MPI_IN_PLACE, &first_failed, 1, MPI_INT, MPI_MIN, team.communicator);
    if (first_failed == team.size)
        return ok;
    MPI_Bcast(sw_last_error(), sizeof(sw_error), MPI_BYTE, first_failed, team.communicator);
    return false;
}

static void reduce(void *values, int count, MPI_Datatype type, MPI_Op operation)
{
    if (team.size == 1)
        return;
    MPI_Allreduce(MPI_IN_PLACE, values, count, type, operation, team.communicator);
    team.traffic.reductions++;
}

void sw_team_sum(double *values, int count)
{
    reduce(values, count, MPI_DOUBLE, MPI_SUM);
}

void sw_team_max(double *values, int count)
{
    reduce(values, count, MPI_DOUBLE, MPI_MAX);
}

void sw_team_sum_reals(sw_real *values, size_t count)
{
    reduce(values, (int)count, REAL_TYPE, MPI_SUM);
}

double sw_team_sum_on_machine(double value)
{
    if (team.size == 1)
        return value;
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(team.communicator, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, MPI_SUM, machine);
    MPI_Comm_free(&machine);
    return value;
}

void sw_team_hand_to_first(int from, void *bytes, size_t size)
{
    enum { TAG = 2 };      /* after those of the two sides */
    if (team.rank == from) /* synchronous, so that nothing piles up at the first */
        MPI_Ssend(bytes, (int)size, MPI_BYTE, 0, TAG, team.communicator);
    else if (team.rank == 0)
        MPI_Recv(bytes, (int)size, MPI_BYTE, from, TAG, team.communicator, MPI_STATUS_IGNORE);
}

void sw_team_broadcast(void *bytes, size_t size)
{
    if (team.size > 1)
        MPI_Bcast(bytes, (int)size, MPI_BYTE, 0, team.communicator);
}

static int address(int rank)
{
    return rank == SW_NO_RANK ? MPI_PROC_NULL : rank;
}

void sw_team_swap(const int neighbour[2], sw_real *const out[2], sw_real *const in[2], size_t count)
{
    MPI_Request requests[4];
    MPI_Status statuses[4];
    for (int side = 0; side < 2; side++) {
        const int rank = address(neighbour[side]);
        team.traffic.messages += rank != MPI_PROC_NULL;
        team.traffic.bytes += rank != MPI_PROC_NULL ? (double)(count * sizeof(sw_real)) : 0;
        /* The tag is the side a message leaves by: on a ring of two, both come from one rank. */
        MPI_Irecv(in[side], (int)count, REAL_TYPE, rank, 1 - side, team.communicator,
                  &requests[side]);
        MPI_Isend(out[side], (int)count, REAL_TYPE, rank, side, team.communicator,
                  &requests[2 + side]);
    }
    MPI_Waitall(4, requests, statuses);
}

void sw_team_post(const int neighbour[2], const sw_parcel out[2], sw_parcel in[2])
{
    MPI_Request requests[2];
    MPI_Status statuses[2];
    for (int side = 0; side < 2; side++)
        MPI_Isend(out[side].values, (int)out[side].count, REAL_TYPE, address(neighbour[side]), side,
                  team.communicator, &requests[side]);
    for (int side = 0; side < 2; side++) {
        MPI_Status status;
        int count = 0;
        MPI_Probe(address(neighbour[side]), 1 - side, team.communicator, &status);
        MPI_Get_count(&status, REAL_TYPE, &count);
        in[side] = (sw_parcel){SW_NEW(sw_real, count), (size_t)count};
        MPI_Recv(in[side].values, count, REAL_TYPE, address(neighbour[side]), 1 - side,
                 team.communicator, MPI_STATUS_IGNORE);
    }
    MPI_Waitall(2, requests, statuses);
}
