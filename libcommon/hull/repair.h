/* Making a panel file into a closed solid, wound outward. The mesh must have z up, still water at
 * z = 0, and its length along x. */
#ifndef SW_HULL_REPAIR_H
#define SW_HULL_REPAIR_H

#include "hull/parts.h"

typedef struct {
    sw_weld_report weld;
    size_t open_edges; /* as found, once vertices are merged */
    size_t stitched, bulkheads, turned, holes;
    bool mirrored;    /* it was open along its centreplane */
    double raised_to; /* the deck given to a hull that ended at the waterline; or 0 */
} sw_repairs;

/* A closed body whose top is at the waterline has its sides raised too, unless `keep_closed`.
 * Also measures the parts of the result. */
void sw_repair(sw_mesh *mesh, bool keep_closed, sw_repairs *repairs, sw_parts *parts);

/* Says what was done, if anything. */
void sw_repairs_note(const sw_repairs *repairs);

#endif
