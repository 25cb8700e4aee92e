/* Which of the paper's methods a run uses. The case file holds them, so a restart keeps them. */
#ifndef SW_FLOW_METHODS_H
#define SW_FLOW_METHODS_H

#include "flow/physics.h"

enum { SW_CLS, SW_LEVEL_SET };
enum { SW_CUT_CELL, SW_BODY_FORCE };
enum { SW_ONE_STEP, SW_RK3 };
enum { SW_SLIP_WALL, SW_TURBULENT_WALL };

/* A choice that was not given has the index -1, and a number is NAN. */
typedef struct {
    sw_choice interface, body, stepper, wall;
    double interface_thickness; /* to each side, in finest cells */
    double reinit_every, reinit_degree;
    double body_friction, body_width /* in finest cells across the ship */, body_adjustment_time;
    double smagorinsky;
} sw_methods;

sw_methods sw_methods_unset(void);

/* Fills in what was not given, from the file (or NULL) and then the defaults. */
bool sw_methods_complete(sw_methods *methods, const sw_case *file);

/* Then chooses the wall, if neither the options nor the file have. */
bool sw_methods_choose_wall(sw_methods *methods, const sw_physics *physics, const sw_case *file);

void sw_methods_write(const sw_methods *methods, sw_writer *writer);

static inline bool sw_uses_level_set(const sw_methods *methods)
{
    return methods->interface.index == SW_LEVEL_SET;
}

static inline bool sw_is_turbulent(const sw_methods *methods)
{
    return methods->wall.index == SW_TURBULENT_WALL;
}

#endif
