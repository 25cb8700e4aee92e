/* A shell's parts, which are the sets of faces joined edge to edge, and their winding. */
#ifndef SW_REPAIR_PARTS_H
#define SW_REPAIR_PARTS_H

#include "repair/shell.h"

typedef struct {
    size_t first, count; /* in the list of faces */
    sw_bounds bounds;
    double area;
    sw_vector facing; /* the sum of its faces' areas, as vectors */
    double volume;    /* signed; an open part is closed by a cone from the middle of its rim */
    size_t open_sides, crowded_sides;
} sw_part;

typedef struct {
    sw_part *items;
    size_t count, capacity;
    size_t *faces; /* part by part */
    bool *flip;    /* by face: whether it is wound against the first face of its part */
} sw_parts;

void sw_parts_find(sw_parts *parts, const sw_shell *shell);
void sw_parts_destroy(sw_parts *parts);

/* By area. There must be one at least. */
const sw_part *sw_parts_largest(const sw_parts *parts);

/* Its faces go at the next sw_shell_connect. */
void sw_part_discard(const sw_parts *parts, const sw_part *part, sw_shell *shell);

/* Winds every part outward, and returns how many faces were turned. */
size_t sw_shell_wind_outward(sw_shell *shell);

#endif
