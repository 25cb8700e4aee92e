#include "repair/sheets.h"

#include "repair/parts.h"

/* The cosine of the angle within which a sheet is flat, or two are parallel: under a degree. */
static const double FLAT = 0.9999;

/* Of its own extent: how far a sheet reaches past the hull. That is more than a seam's gap. */
static const double LEAST_OVERHANG = 0.005;

static bool is_sheet(const sw_part *part)
{
    return part->open_sides > 0 && sw_norm(part->facing) > FLAT * part->area;
}

/* Parallel sheets are passed over, since waterlines or stations come in sets of one size. */
static bool overhangs(const sw_part *sheet, const sw_parts *parts, int axis, double size)
{
    const double low = sheet->bounds.low.e[axis], high = sheet->bounds.high.e[axis];
    const double margin = fmax(LEAST_OVERHANG * (high - low), SW_ON_PLANE * size);
    bool has_others = false;
    for (const sw_part *other = parts->items; other < parts->items + parts->count; other++) {
        if (is_sheet(other) &&
            fabs(sw_dot(other->facing, sheet->facing)) > FLAT * other->area * sheet->area)
            continue;
        if (other->bounds.low.e[axis] < low + margin || other->bounds.high.e[axis] > high - margin)
            return false;
        has_others = true;
    }
    return has_others;
}

static bool is_drawn_plane(const sw_part *part, const sw_parts *parts, double size)
{
    for (int axis = 0; axis < 3 && is_sheet(part); axis++)
        if (overhangs(part, parts, axis, size))
            return true;
    return false;
}

size_t sw_shell_drop_sheets(sw_shell *shell)
{
    if (sw_shell_count_sides(shell, SW_OPEN_SIDE) == 0)
        return 0;
    sw_parts parts;
    sw_parts_find(&parts, shell);
    size_t sheets = 0;
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++)
        if (is_drawn_plane(part, &parts, shell->size)) {
            sw_part_discard(&parts, part, shell);
            sheets++;
        }
    sw_parts_destroy(&parts);
    if (sheets)
        sw_shell_connect(shell, &(sw_weld_report){0});
    return sheets;
}
