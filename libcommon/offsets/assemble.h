/* From the offsets that were read to a hull's sections. This is where each blank gets its meaning.
 */
#ifndef SW_OFFSETS_ASSEMBLE_H
#define SW_OFFSETS_ASSEMBLE_H

#include "offsets/reading.h"
#include "offsets/section.h"

/* The entries must be in one unit. Destroy the sections whether or not this succeeds. */
bool sw_assemble_sections(sw_sections *sections, sw_reading *reading);

#endif
