/* A table of offsets, in any of the layouts of shipwave-offsets(5), read into a hull's sections. */
#ifndef SW_OFFSETS_OFFSETS_H
#define SW_OFFSETS_OFFSETS_H

#include "offsets/reading.h"
#include "offsets/section.h"

typedef struct {
    sw_sections sections;
    const sw_unit *unit; /* NULL if the table states none */
    sw_notices notices;
    bool has_heading; /* after a failure: it is a table of offsets, though a faulty one */
} sw_offsets;

/* Reads decoded text. Destroy the result whether or not this succeeds. */
bool sw_offsets_read(sw_offsets *offsets, const char *name, sw_word text);
void sw_offsets_destroy(sw_offsets *offsets);

#endif
