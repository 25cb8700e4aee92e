#include "plot/crossflow.h"

#include "base/memory.h"

enum { ARROWS = 16 }; /* up the view */

typedef struct {
    const sw_wake *wake;
    bool mirrored;
} wake_view;

static double wake_component(const wake_view *view, int axis, double y, double z)
{
    const bool is_image = view->mirrored && y < 0;
    return (is_image && axis == SW_Y ? -1 : 1) *
           sw_slice_at(&view->wake->velocity[axis], is_image ? -y : y, z);
}

static double axial_at(const void *view, double y, double z)
{
    return wake_component(view, SW_X, y, z);
}

/* An arrow as long as their spacing is a cross flow of U / 4. */
static void add_arrows(sw_map *map, const sw_sheet *sheet, const wake_view *view)
{
    const double spacing = (sheet->range[1][1] - sheet->range[1][0]) / ARROWS;
    const double across =
        fmin(ceil((sheet->range[0][1] - sheet->range[0][0]) / spacing), 8 * ARROWS);
    for (int k = 0; k < ARROWS; k++)
        for (int j = 0; j < across; j++) {
            const double y =
                (sheet->range[0][0] + sheet->range[0][1] + (2 * j + 1 - across) * spacing) / 2;
            const double z = sheet->range[1][0] + (k + 0.5) * spacing;
            const double v = 4 * spacing * wake_component(view, SW_Y, y, z),
                         w = 4 * spacing * wake_component(view, SW_Z, y, z);
            const sw_vector tip = {{y + v, z + w, 0}};
            const sw_vector tails[] = {{{y, z, 0}},
                                       {{y + 0.7 * v - 0.15 * w, z + 0.7 * w + 0.15 * v, 0}},
                                       {{y + 0.7 * v + 0.15 * w, z + 0.7 * w - 0.15 * v, 0}}};
            for (size_t t = 0; t < SW_COUNT(tails) && !isnan(v + w); t++)
                SW_APPEND(&map->lines, ((sw_segment){{tails[t], tip}}));
        }
}

void sw_paint_crossflow(const sw_sheet *sheet, sw_map *map, const sw_wake *wake, bool mirrored)
{
    const wake_view view = {wake, mirrored};
    sw_sheet_sample(sheet, map, axial_at, &view);
    add_arrows(map, sheet, &view);
}
