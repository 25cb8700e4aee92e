/* The MPI ranks at work. Until sw_team_start finds a launcher the team is this process alone, and
 * no call here touches MPI. Every call but the first few is collective. */
#ifndef SW_GRID_TEAM_H
#define SW_GRID_TEAM_H

#include <mpi.h>
#include <stdbool.h>
#include <stddef.h>

#include "base/real.h"

enum { SW_NO_RANK = -1 };

int sw_team_rank(void);
int sw_team_size(void);
MPI_Comm sw_team_communicator(void);

/* What this rank has sent so far. */
typedef struct {
    double messages, bytes, reductions;
} sw_traffic;

sw_traffic sw_team_traffic(void);

/* Silences every rank but the first. It needs no MPI, so --help can come before the start. */
void sw_team_choose_speaker(void);

/* Refuses a launcher whose ranks cannot join, and warns of one that does not try. */
bool sw_team_start(void);
void sw_team_stop(void);

/* Keeps the first `size` ranks in the team. Returns false on the others, which should stop. */
bool sw_team_keep(int size);

/* Undoes that, given the communicator from before. */
void sw_team_regather(MPI_Comm whole);

/* Whether all went well on every rank. If not, all get the first failure's message. */
bool sw_team_agree(bool ok);

void sw_team_sum(double *values, int count);
void sw_team_max(double *values, int count);
void sw_team_sum_reals(sw_real *values, size_t count);

/* Over the ranks that share this one's memory. */
double sw_team_sum_on_machine(double value);

/* Copies one rank's bytes to the first. Only those two need call it. */
void sw_team_hand_to_first(int from, void *bytes, size_t size);

/* Copies the first rank's bytes to the others. */
void sw_team_broadcast(void *bytes, size_t size);

/* Sends out[side] to the neighbour on each side, and fills in[side] from it. */
void sw_team_swap(const int neighbour[2], sw_real *const out[2], sw_real *const in[2],
                  size_t count);

typedef struct {
    sw_real *values;
    size_t count;
} sw_parcel;

/* The same for amounts that the receiver does not know. It frees the values that arrive. */
void sw_team_post(const int neighbour[2], const sw_parcel out[2], sw_parcel in[2]);

#endif
