#include "pressure/exchange.h"

#include "base/memory.h"
#include "grid/team.h"

/* Lists a layer's slots by colour, in the order of their cells. The two ends of a message must
 * agree on the colours, so where those clash, a checkerboard of the layer's own stands in. */
static void list_layer(const sw_level *level, int axis, int layer, sw_slot_runs runs[2])
{
    const sw_box box = sw_box_slice(sw_level_with_ghosts(level), axis, layer, layer + 1);
    for (int k = box.lo[SW_Z]; k < box.hi[SW_Z]; k++)
        for (int j = box.lo[SW_Y]; j < box.hi[SW_Y]; j++)
            for (int i = box.lo[SW_X]; i < box.hi[SW_X]; i++) {
                const ptrdiff_t flat = sw_level_flat(level, i, j, k);
                const ptrdiff_t slot = sw_level_slot(level, flat);
                sw_slot_runs *list = &runs[(level->colours_clash ? i + j + k - layer : flat) & 1];
                const size_t last = list->count - 1;
                if (list->count > 0 && list->items[last].first + list->items[last].count == slot)
                    list->items[last].count++;
                else
                    SW_APPEND(list, ((sw_slot_run){slot, 1}));
            }
}

void sw_level_plan_exchange(sw_level *level)
{
    for (int a = 0; a < 3; a++) {
        sw_level_halo *halo = &level->halo[a];
        for (int side = 0; side < 2; side++) {
            if (level->neighbour[a][side] == SW_NO_RANK)
                continue;
            halo->cells = sw_box_size(sw_box_slice(sw_level_with_ghosts(level), a, 0, 1));
            list_layer(level, a, side ? level->n[a] - 1 : 0, halo->sent[side]);
            list_layer(level, a, side ? level->n[a] : -1, halo->received[side]);
        }
        for (size_t i = 0; i < SW_COUNT(halo->mail); i++)
            halo->mail[i] = SW_NEW(sw_real, halo->cells);
    }
}

void sw_level_end_exchange(sw_level *level)
{
    for (int a = 0; a < 3; a++)
        for (int i = 0; i < 4; i++) {
            free(level->halo[a].sent[i / 2][i % 2].items);
            free(level->halo[a].received[i / 2][i % 2].items);
            free(level->halo[a].mail[i]);
        }
}

static void pack(const sw_slot_runs runs[2], int colour, const sw_real *array, sw_real *mail)
{
    for (int c = 0; c < 2; c++)
        for (size_t r = 0; r < runs[c].count && colour != 1 - c; r++)
            for (ptrdiff_t i = 0; i < runs[c].items[r].count; i++)
                *mail++ = array[runs[c].items[r].first + i];
}

static void unpack(const sw_slot_runs runs[2], int colour, sw_real *array, const sw_real *mail)
{
    for (int c = 0; c < 2; c++)
        for (size_t r = 0; r < runs[c].count && colour != 1 - c; r++)
            for (ptrdiff_t i = 0; i < runs[c].items[r].count; i++)
                array[runs[c].items[r].first + i] = *mail++;
}

void sw_level_exchange(const sw_level *level, sw_real *array, int colour)
{
    if (level->colours_clash)
        colour = SW_BOTH_COLOURS;
    for (int a = 0; a < 3; a++) {
        const sw_level_halo *halo = &level->halo[a];
        for (int side = 0; side < 2; side++)
            pack(halo->sent[side], colour, array, halo->mail[side]);
        if (level->split[a])
            sw_team_swap(level->neighbour[a], halo->mail, halo->mail + 2,
                         colour == SW_BOTH_COLOURS ? halo->cells : (halo->cells + 1) / 2);
        for (int side = 0; side < 2; side++)
            unpack(halo->received[side], colour, array,
                   halo->mail[level->split[a] ? 2 + side : 1 - side]);
    }
}
