/* A hull's sections: the offsets of one side at each station. */
#ifndef SW_OFFSETS_SECTION_H
#define SW_OFFSETS_SECTION_H

#include "base/number.h"

enum { SW_MOST_SECTION_POINTS = 1000 }; /* of an outline */

typedef struct {
    double y, z;
    bool is_knuckle;
} sw_offset;

typedef struct {
    double x;
    sw_offset *items; /* from the keel up */
    size_t count, capacity;
} sw_section;

typedef enum {
    SW_FAIR_SECTIONS,   /* z rises, and a fair curve joins the offsets, but for knuckles */
    SW_CHINED_SECTIONS, /* each has an offset on every line, and is straight between them */
    SW_OUTLINES         /* polygons of any shape */
} sw_section_kind;

typedef struct {
    sw_section *items; /* x rises */
    size_t count, capacity;
    sw_section_kind kind;
    sw_numbers waterlines; /* if the table has any */
    /* Of fair sections: the heights of the keel, of any chines and of the top, station by station.
     */
    size_t guides;
    double *guide;
} sw_sections;

/* Keeps z rising. Of two offsets at one height, as across a flat bottom, the outer holds. */
void sw_section_insert(sw_section *section, sw_offset offset);

void sw_sections_destroy(sw_sections *sections);

#endif
