#include "offsets/section.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

void sw_section_insert(sw_section *section, sw_offset offset)
{
    size_t place = section->count;
    while (place > 0 && section->items[place - 1].z > offset.z)
        place--;
    if (place > 0 && section->items[place - 1].z == offset.z) {
        sw_offset *same = &section->items[place - 1];
        *same =
            (sw_offset){fmax(same->y, offset.y), offset.z, same->is_knuckle || offset.is_knuckle};
        return;
    }
    SW_APPEND(section, offset);
    memmove(section->items + place + 1, section->items + place,
            (section->count - 1 - place) * sizeof offset);
    section->items[place] = offset;
}

void sw_sections_destroy(sw_sections *sections)
{
    for (size_t s = 0; s < sections->count; s++)
        free(sections->items[s].items);
    free(sections->items);
    free(sections->waterlines.items);
    free(sections->guide);
    *sections = (sw_sections){0};
}
