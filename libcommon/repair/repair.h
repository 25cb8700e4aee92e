/* Making a panel file into a closed solid, wound outward. The mesh must have z up, still water at
 * z = 0, and its length along x. */
#ifndef SW_REPAIR_REPAIR_H
#define SW_REPAIR_REPAIR_H

#include "repair/parts.h"

typedef struct {
    sw_weld_report weld;
    size_t open_edges; /* as found, once vertices are merged */
    size_t sheets, stitched, lid, bulkheads, turned, holes, plugs, basins;
    bool mirrored;    /* it was open along its centreplane */
    double raised_to; /* the deck given to a hull that ended at the waterline; or 0 */
} sw_repairs;

/* A closed body whose top is at the waterline has its sides raised too, and hollows are decked over
 * if the water would fill them, when it stands as high as `deepest_water`. Small holes into them
 * are plugged, and drawn planes are left out. None of that is done to a raw body.
 * Also measures the parts of the result. */
void sw_repair(sw_mesh *mesh, bool is_raw, double deepest_water, sw_repairs *repairs,
               sw_parts *parts);

/* Says what was done, if anything. */
void sw_repairs_note(const sw_repairs *repairs);

#endif
