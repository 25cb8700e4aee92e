/* The keel and the stem, where they run between a table's waterlines. */
#ifndef SW_OFFSETS_KEEL_H
#define SW_OFFSETS_KEEL_H

#include "offsets/section.h"

/* What a table tells of the keel under a section's lowest offset with any breadth. */
typedef struct {
    double floor;         /* it is no lower. NaN if the section starts at the keel, or is empty */
    bool may_be_on_floor; /* that is the lowest waterline, on which a level keel would lie */
} sw_keel_bound;

/* Starts each section that has a floor at a fair keel. */
void sw_keel_fair(sw_sections *sections, const sw_keel_bound *bounds);

#endif
