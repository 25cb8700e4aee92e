/* Quasi-static sinkage and trim, and whether a ship has settled.
 *
 * With --free the hull does not follow Newton's law. It is moved, in steps, toward the attitude at
 * which its hydrostatic stiffness would balance the loads, and the cells are cut again each time.
 * The wall has no velocity, so a move makes no waves, and no added mass can make it unstable. */
#ifndef SW_BODY_BALANCE_H
#define SW_BODY_BALANCE_H

#include "body/body.h"

/* The change of attitude that would balance the mean load of some past steps. NAN if the hull has
 * no waterplane. */
sw_attitude sw_imbalance(const sw_body *body, const sw_physics *physics, sw_record mean);

/* The size of a change of attitude, over the tolerance of the balance. */
double sw_change_size(const sw_body *body, sw_attitude change);

/* Moves the hull by a change of attitude, but by no more than two cells anywhere, and not through
 * the bottom. Collective. */
void sw_step_toward_balance(sw_body *body, sw_flow *flow, sw_attitude change);

/* Over L: a keel that is nearer than this to the bottom rests on it. */
static const double SW_AGROUND = 1e-5;

/* Whether the ship is so near the critical speed of shallow water that it has no steady flow. */
bool sw_body_is_transcritical(const sw_body *body, const sw_physics *physics);

typedef struct {
    sw_steady_load steady;
    double head;       /* S U^2 / 2, by which a force is made a coefficient */
    bool is_steady;    /* the mean drag no longer varies */
    bool is_balanced;  /* in attitude, all through the mean; true of a fixed hull */
    const char *fault; /* why no longer run would settle; or NULL */
} sw_verdict;

/* The history must not be empty. `average_from` is as for sw_history_steady. */
sw_verdict sw_judge(const sw_body *body, const sw_physics *physics, double average_from);

static inline bool sw_is_settled(const sw_verdict *verdict)
{
    return verdict->is_steady && verdict->is_balanced && !verdict->fault;
}

/* Why the ship has not settled, as a new string. */
char *sw_describe_verdict(const sw_verdict *verdict);

#endif
