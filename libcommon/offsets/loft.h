/* A fine net of points on one side of a hull, faired through its sections. */
#ifndef SW_OFFSETS_LOFT_H
#define SW_OFFSETS_LOFT_H

#include "offsets/section.h"

typedef struct {
    sw_numbers x;
    size_t rows;   /* from the keel to the top */
    double *y, *z; /* a row after another at each x; y is below zero outside the profile */
} sw_net;

/* For fair or chined sections. */
sw_net sw_net_of(const sw_sections *sections);
void sw_net_destroy(sw_net *net);

#endif
