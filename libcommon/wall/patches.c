#include "wall/patches.h"

#include "base/memory.h"

/* In finest cells. A surface that lies on a grid plane belongs to the cell that it faces. */
static const double NUDGE = 1e-3;

enum { SIDES = 6 };

typedef struct {
    const sw_block *block;
    sw_patches patches;
    int *first; /* a field: one more than where a cell's SIDES patches begin, or 0 */
} sorter;

/* Until all are in, a patch holds sums weighted by area. */
static void add_fragment(sorter *s, const sw_triangle *fragment, const int index[3])
{
    const sw_cell cell = {sw_at(s->block, index[0], index[1], index[2]),
                          {index[0], index[1], index[2]}};
    if (s->first[cell.at] == 0) {
        s->first[cell.at] = (int)s->patches.count + 1;
        for (int side = 0; side < SIDES; side++)
            SW_APPEND(&s->patches, ((sw_patch){.cell = cell}));
    }
    const sw_vector facing = sw_triangle_area(fragment);
    int main = 0;
    for (int a = 1; a < 3; a++)
        main = fabs(facing.e[a]) > fabs(facing.e[main]) ? a : main;
    const int side = 2 * main + (facing.e[main] > 0);
    sw_patch *patch = &s->patches.items[s->first[cell.at] - 1 + side];
    patch->area += sw_norm(facing);
    patch->normal = sw_plus(patch->normal, facing);
    patch->middle =
        sw_plus(patch->middle, sw_times(sw_norm(facing), sw_triangle_centroid(fragment)));
}

/* The cells of `box` that a triangle's bounds reach into. */
static sw_box reach_of(const sw_block *block, const sw_triangle *triangle, sw_box box)
{
    for (int a = 0; a < 3; a++) {
        const sw_vector *p = triangle->corner;
        const sw_axis own = {box.hi[a] - box.lo[a], block->face[a] + box.lo[a]};
        const double low = fmin(p[0].e[a], fmin(p[1].e[a], p[2].e[a]));
        const double high = fmax(p[0].e[a], fmax(p[1].e[a], p[2].e[a]));
        box = sw_box_slice(box, a, box.lo[a] + sw_axis_locate(&own, low),
                           box.lo[a] + sw_axis_locate(&own, high) + 1);
    }
    return box;
}

/* The triangle's part on one side of a plane, as up to two triangles. Returns how many. */
static int part_beside(const sw_triangle *triangle, int axis, double position, int side,
                       sw_triangle parts[2])
{
    double height[3];
    for (int c = 0; c < 3; c++)
        height[c] = (side ? -1 : 1) * (triangle->corner[c].e[axis] - position);
    const sw_clipped kept = sw_triangle_below(triangle, height);
    for (int c = 2; c < kept.corners; c++)
        parts[c - 2] = (sw_triangle){{kept.corner[0], kept.corner[c - 1], kept.corner[c]}};
    return sw_imax(kept.corners - 2, 0);
}

/* Halves the box, and the triangle within it, until one cell is left. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is the logarithm of the cells
static void divide(sorter *s, const sw_triangle *triangle, sw_box box)
{
    box = reach_of(s->block, triangle, box);
    int axis = 0;
    for (int a = 1; a < 3; a++)
        axis = box.hi[a] - box.lo[a] > box.hi[axis] - box.lo[axis] ? a : axis;
    const int ends[3] = {box.lo[axis], (box.lo[axis] + box.hi[axis]) / 2, box.hi[axis]};
    if (ends[2] - ends[0] == 1) {
        add_fragment(s, triangle, box.lo);
        return;
    }
    for (int side = 0; side < 2; side++) {
        sw_triangle parts[2] = {0};
        const int count = part_beside(triangle, axis, s->block->face[axis][ends[1]], side, parts);
        for (int p = 0; p < count; p++)
            divide(s, &parts[p], sw_box_slice(box, axis, ends[side], ends[side + 1]));
    }
}

/* Clips the triangle by each of the block's sides from number `bound` on, and divides the rest. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is SIDES
static void trim(sorter *s, const sw_triangle *triangle, int bound)
{
    if (bound == SIDES) {
        divide(s, triangle, s->block->cells);
        return;
    }
    const int axis = bound / 2, is_high = bound % 2;
    const double position = s->block->face[axis][is_high ? s->block->n[axis] : 0];
    sw_triangle parts[2] = {0};
    const int count = part_beside(triangle, axis, position, !is_high, parts);
    for (int p = 0; p < count; p++)
        trim(s, &parts[p], bound + 1);
}

static void add_triangles(sorter *s, const sw_triangle *triangles, size_t count, sw_vector origin)
{
    const double nudge = NUDGE * sw_grid_finest(s->block->grid);
    for (size_t t = 0; t < count; t++) {
        sw_triangle moved = triangles[t];
        const sw_vector shift =
            sw_plus(origin, sw_times(nudge, sw_unit_vector(sw_triangle_area(&moved))));
        for (int c = 0; c < 3; c++)
            moved.corner[c] = sw_plus(moved.corner[c], shift);
        trim(s, &moved, 0);
    }
}

static int by_cell_then_size(const void *first, const void *second)
{
    const sw_patch *a = first, *b = second;
    if (a->cell.at != b->cell.at)
        return a->cell.at < b->cell.at ? -1 : 1;
    return (a->area < b->area) - (a->area > b->area);
}

static sw_patches patches_of_pieces(const sw_block *block, const sw_wall_pieces *wall)
{
    sw_patches patches = {0};
    SW_FOR_EACH (const sw_wall_piece, piece, *wall)
        if (sw_norm(piece->gap) > 0 && sw_norm(piece->area) > 0)
            SW_APPEND(
                &patches,
                ((sw_patch){piece->cell, sw_norm(piece->area), sw_unit_vector(piece->area),
                            sw_plus(sw_block_point(block, piece->cell.index), piece->middle)}));
    return patches;
}

sw_patches sw_patches_of(const sw_block *block, const sw_mesh *hull, const sw_wall_pieces *wall)
{
    if (!hull)
        return patches_of_pieces(block, wall);
    sorter s = {.block = block, .first = SW_NEW(int, block->size)};
    if (hull->count > 0 && !sw_grid_is_2d(block->grid))
        add_triangles(&s, hull->items, hull->count, (sw_vector){{0}});
    else
        for (size_t p = 0; p < wall->count; p++)
            add_triangles(&s, wall->triangles.items + wall->items[p].first, wall->items[p].count,
                          sw_block_point(block, wall->items[p].cell.index));
    free(s.first);

    size_t kept = 0;
    for (size_t p = 0; p < s.patches.count; p++) {
        const sw_patch sums = s.patches.items[p];
        if (sums.area > 0)
            s.patches.items[kept++] = (sw_patch){sums.cell, sums.area, sw_unit_vector(sums.normal),
                                                 sw_times(1 / sums.area, sums.middle)};
    }
    s.patches.count = kept;
    if (kept > 0)
        qsort(s.patches.items, kept, sizeof *s.patches.items, by_cell_then_size);
    return s.patches;
}
