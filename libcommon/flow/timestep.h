/* The longest stable time step. */
#ifndef SW_FLOW_TIMESTEP_H
#define SW_FLOW_TIMESTEP_H

#include "flow/state.h"

typedef struct {
    double dt;         /* infinite if nothing limits it */
    double calm_dt;    /* the same, if nothing moved faster than the stream */
    double crossings;  /* cells crossed in unit time by the fastest liquid */
    const char *limit; /* what sets dt, in a word */
} sw_timestep;

/* Collective. */
sw_timestep sw_stable_timestep(const sw_flow *flow);

#endif
