/* Tables of offsets, without the repairs that make fuzz_mesh slow on them. The sections of one that
 * is accepted must be in order, and they and their net must be finite. */
#include "fuzz.h"

#include <string.h>

#include "base/memory.h"
#include "io/text.h"
#include "offsets/loft.h"
#include "offsets/offsets.h"

static void check(const sw_sections *sections)
{
    require(sections->count >= 2);
    for (size_t s = 0; s < sections->count; s++) {
        const sw_section *section = &sections->items[s];
        require(s == 0 || section->x > section[-1].x);
        for (size_t k = 0; k < section->count; k++)
            require(section->items[k].y >= 0 &&
                    isfinite(section->items[k].y + section->items[k].z));
    }
    if (sections->kind == SW_OUTLINES)
        return;
    sw_net net = sw_net_of(sections);
    for (size_t i = 0; i < net.x.count * net.rows; i++)
        require(isfinite(net.y[i] + net.z[i]));
    sw_net_destroy(&net);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sw_bytes bytes = {memcpy(SW_NEW(char, size + 1), data, size), size};
    sw_offsets table = {0};
    begin_trial();
    if (accepted(sw_text_decode(&bytes) &&
                 sw_offsets_read(&table, "table", (sw_word){bytes.data, bytes.size})))
        check(&table.sections);
    sw_offsets_destroy(&table);
    free(bytes.data);
    return 0;
}
