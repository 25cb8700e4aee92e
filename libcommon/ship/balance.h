/* Where a free hull would balance, and whether a ship has settled.
 *
 * A free hull does not follow Newton's law. It is moved, in steps, toward the attitude at which its
 * stiffness would balance the loads, and the cells are cut again each time. The wall has no
 * velocity, so a move makes no waves, and there is no added mass to make it unstable. */
#ifndef SW_SHIP_BALANCE_H
#define SW_SHIP_BALANCE_H

#include "ship/ship.h"

/* The change from the present attitude that the mean of some past steps asks for. NAN if the hull
 * has no waterplane. */
sw_attitude sw_imbalance(const sw_ship *ship, const sw_physics *physics, sw_record mean);

/* The size of a change of attitude, over the tolerance of the balance. */
double sw_change_size(const sw_ship *ship, sw_attitude change);

typedef struct {
    sw_steady_load steady;
    double head;       /* the force that a coefficient of one stands for */
    bool is_steady;    /* the drag */
    bool is_balanced;  /* the attitude, all through the mean; true of a fixed hull */
    const char *fault; /* why no longer run would settle; or NULL */
} sw_verdict;

/* The history must not be empty. `average_from` is as for sw_history_steady. */
sw_verdict sw_judge(const sw_ship *ship, const sw_physics *physics, double average_from);

static inline bool sw_is_settled(const sw_verdict *verdict)
{
    return verdict->is_steady && verdict->is_balanced && !verdict->fault;
}

/* Why it is not, as a new string. */
char *sw_describe_doubt(const sw_verdict *verdict);

#endif
