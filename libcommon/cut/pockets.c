#include "cut/pockets.h"

#include "base/memory.h"
#include "grid/team.h"

/* A flood fill through the open faces of the cells round the hull. */
typedef struct {
    sw_cut *cut;
    sw_real *reached; /* a field: 1 in the cells that the flood has reached */
    sw_cells front;
} flood;

static bool is_unreached(const flood *f, ptrdiff_t p)
{
    return f->reached[p] == 0 && f->cut->volume[p] > 0;
}

static bool is_open(const sw_cut *cut, ptrdiff_t p, int axis, int side)
{
    return cut->area[axis][p + side * cut->block->stride[axis]] >= SW_LEAST_AREA;
}

/* Returns the volume of fluid that it has reached. */
static double flood_from(flood *f, sw_cell first)
{
    const sw_cut *cut = f->cut;
    double volume = 0;
    f->reached[first.at] = 1;
    SW_APPEND(&f->front, first);
    while (f->front.count > 0) {
        const sw_cell cell = f->front.items[--f->front.count];
        volume += cut->volume[cell.at] * sw_block_volume(cut->block, cell.index);
        SW_FOR_AXES (a, cut->block)
            for (int side = 0; side < 2; side++) {
                sw_cell next = cell;
                next.at += (2 * side - 1) * cut->block->stride[a];
                next.index[a] += 2 * side - 1;
                if (is_unreached(f, next.at) && is_open(cut, cell.at, a, side) &&
                    sw_box_holds(&cut->near, next.index)) {
                    f->reached[next.at] = 1;
                    SW_APPEND(&f->front, next);
                }
            }
    }
    return volume;
}

/* For a cell on one side of `near`: whether that side leads out, here or through another rank. */
static bool has_way_out(const flood *f, const sw_cell *cell, int axis, int side)
{
    const sw_block *block = f->cut->block;
    if (cell->index[axis] != (side ? block->n[axis] - 1 : 0))
        return true;
    if (sw_block_at_edge(block, axis, side) || block->periodic[axis])
        return !(axis == SW_Y && side == 0 && sw_grid_is_half(block->grid)) &&
               !(axis == SW_Z && side == 1 && f->cut->is_under_lid);
    return is_open(f->cut, cell->at, axis, side) &&
           f->reached[cell->at + (2 * side - 1) * block->stride[axis]] > 0;
}

/* Returns the volume that this rank has gained. */
static double flood_from_sides(flood *f)
{
    const sw_block *block = f->cut->block;
    const sw_box near = f->cut->near;
    double gained = 0;
    SW_FOR_AXES (a, block)
        for (int side = 0; side < 2 && sw_box_size(near) > 0; side++) {
            const int plane = side ? near.hi[a] - 1 : near.lo[a];
            SW_FOR_CELLS (cell, block, sw_box_slice(near, a, plane, plane + 1))
                if (is_unreached(f, cell.at) && has_way_out(f, &cell, a, side))
                    gained += flood_from(f, cell);
        }
    return gained;
}

/* Whether most of the grid's fluid has not been reached. */
static bool is_tank(const flood *f)
{
    const sw_block *block = f->cut->block;
    double volume[2] = {0, 0}; /* of the hull, and of the fluid that it shuts in */
    SW_FOR_CELLS (cell, block, f->cut->near) {
        const sw_real open = f->cut->volume[cell.at];
        if (open == 1 && f->reached[cell.at] > 0)
            continue;
        const double size = sw_block_volume(block, cell.index);
        volume[0] += (1 - open) * size;
        volume[1] += (1 - f->reached[cell.at]) * open * size;
    }
    sw_team_sum(volume, 2);
    return volume[1] > (f->cut->domain_volume - volume[0]) / 2;
}

static sw_pockets close_unreached(flood *f)
{
    sw_cut *cut = f->cut;
    const sw_block *block = cut->block;
    sw_cells shut = {0};
    SW_FOR_CELLS (cell, block, cut->near)
        if (is_unreached(f, cell.at))
            SW_APPEND(&shut, cell);
    double smallest_cell = 1;
    for (int a = 0; a < 3; a++)
        smallest_cell *= sw_axis_least_width(&block->grid->axis[a]);
    sw_pockets pockets = {0};
    for (size_t c = 0; c < shut.count; c++) {
        const ptrdiff_t p = shut.items[c].at;
        const double volume = is_unreached(f, p) ? flood_from(f, shut.items[c]) : 0;
        if (volume > smallest_cell)
            pockets = (sw_pockets){pockets.count + 1, pockets.volume + volume};
        cut->volume[p] = 0;
        for (int a = 0; a < 3; a++)
            cut->area[a][p] = cut->area[a][p + block->stride[a]] = 0;
    }
    free(shut.items);
    return pockets;
}

sw_pockets sw_seal_pockets(sw_cut *cut)
{
    const sw_block *block = cut->block;
    flood f = {.cut = cut, .reached = sw_sparse_array_create(block->size)};
    for (double gained = 1; gained > 0;) {
        sw_halo_fill(block, f.reached, &SW_MIRROR, 1);
        gained = flood_from_sides(&f);
        sw_team_max(&gained, 1);
    }
    const sw_pockets pockets = is_tank(&f) ? (sw_pockets){0} : close_unreached(&f);
    sw_array_destroy(f.reached);
    free(f.front.items);
    return pockets;
}
