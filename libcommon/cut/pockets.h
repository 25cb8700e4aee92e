/* Finding pockets of fluid that the hull shuts in, without holding a whole field.
 *
 * Cells joined along x by open faces form runs, and runs joined across y and z form regions. The
 * layers are shown twice, from the bottom up: once to find the regions, and once to seal them. */
#ifndef SW_CUT_POCKETS_H
#define SW_CUT_POCKETS_H

#include "base/real.h"
#include "grid/grid.h"

/* V and A of one layer of cells; the z faces are the plane below and then the plane above. */
typedef struct {
    int k;
    sw_real *cell, *face[3];
} sw_layer;

typedef struct {
    size_t joined_to;
    double volume;
    bool has_way_out;
} sw_fluid_run;

typedef struct {
    const sw_grid *grid;
    struct {
        sw_fluid_run *items;
        size_t count, capacity;
    } runs;
    size_t *label, *label_below, next_label;
    size_t count;  /* of pockets larger than the smallest cell, */
    double volume; /* and their volume */
} sw_pockets;

void sw_pockets_create(sw_pockets *pockets, const sw_grid *grid);
void sw_pockets_destroy(sw_pockets *pockets);

void sw_pockets_survey(sw_pockets *pockets, const sw_layer *layer);

/* Between the passes. A region has a way out if it reaches the edge of the grid, other than the
 * centreplane of a half ship, or is the largest. */
void sw_pockets_decide(sw_pockets *pockets);

void sw_pockets_seal(sw_pockets *pockets, sw_layer *layer);

#endif
