#include "cut/recut.h"

#include "base/memory.h"
#include "cut/distance.h"
#include "cut/edge_pieces.h"
#include "cut/shares.h"
#include "cut/sharpen.h"

/* The part of the grid whose whole bricks cover the block, so that ranks agree on shared nodes. */
typedef struct {
    sw_cut *cut;
    sw_grid grid;
    int offset[3]; /* the block's index of its node 0 */
} window;

static void take_slab(void *context, sw_box nodes, const sw_real *psi)
{
    const window *w = context;
    const sw_block *block = w->cut->block;
    sw_box wanted = block->cells;
    SW_FOR_AXES (a, block)
        wanted.hi[a]++;
    for (int k = nodes.lo[SW_Z]; k < nodes.hi[SW_Z]; k++)
        for (int j = 0; j < nodes.hi[SW_Y]; j++)
            for (int i = 0; i < nodes.hi[SW_X]; i++, psi++) {
                const int node[3] = {i + w->offset[SW_X], j + w->offset[SW_Y], k + w->offset[SW_Z]};
                if (sw_box_holds(&wanted, node))
                    w->cut->nodes[sw_at(block, node[SW_X], node[SW_Y], node[SW_Z])] = *psi;
            }
}

sw_pockets sw_cut_shares(sw_cut *cut, sw_box cells, const sw_solid *hull, double psi_tolerance)
{
    const sw_block *block = cut->block;
    SW_FOR_CELLS (cell, block, cells) {
        double psi[8];
        sw_cut_corners(cut, cell.at, psi);
        const sw_open_shares open = sw_open_shares_of(psi);
        cut->volume[cell.at] = (sw_real)open.volume;
        for (int a = 0; a < 3; a++)
            for (int side = 0; side < 2; side++)
                cut->area[a][cell.at + side * block->stride[a]] = (sw_real)open.area[a][side];
    }
    sw_sharpen(cut, cells, hull, psi_tolerance);
    return cut->may_have_pockets ? sw_seal_pockets(cut) : (sw_pockets){0};
}

void sw_cut_from_nodes(sw_cut *cut, sw_box cells, const sw_solid *hull)
{
    sw_cut_centre_distance(cut);
    if (!cut->is_cut)
        return;
    sw_cut_shares(cut, cells, hull, INFINITY);
    sw_cut_finish(cut);
}

/* The block's cells round the posed hull, with room for its last step and for stencils. */
static sw_box cells_round(const sw_block *block, const sw_solid *hull)
{
    enum { MARGIN = 3 };
    const sw_bounds *own = &hull->tree.nodes.items[0].bounds;
    sw_bounds box = sw_bounds_empty();
    for (int c = 0; c < 8; c++)
        sw_bounds_include(&box, sw_posed(&hull->pose, sw_bounds_corner(own, c)));
    sw_box cells = block->cells;
    SW_FOR_AXES (a, block) {
        const sw_axis *axis = &block->grid->axis[a];
        const int low = sw_axis_locate(axis, box.low.e[a]) - MARGIN - block->first[a];
        const int high = sw_axis_locate(axis, box.high.e[a]) + MARGIN + 1 - block->first[a];
        cells = sw_box_slice(cells, a, sw_imin(sw_imax(low, 0), block->n[a]),
                             sw_imax(sw_imin(high, block->n[a]), 0));
    }
    return cells;
}

/* The lattice has two nodes to each finest cell, and a margin of four of the longest such cells. */
void sw_set_moving(sw_cut *cut, sw_solid *hull)
{
    const sw_grid *grid = cut->block->grid;
    sw_vector spacing;
    for (int a = 0; a < 3; a++)
        spacing.e[a] =
            sw_axis_least_width(&grid->axis[a == SW_Y && sw_grid_is_2d(grid) ? SW_X : a]) / 2;
    sw_keep_edge_pieces(hull, grid);
    hull->lattice = SW_NEW(sw_lattice, 1);
    sw_lattice_create(hull->lattice, &hull->tree, spacing,
                      8 * fmax(fmax(spacing.e[0], spacing.e[1]), spacing.e[2]));
    cut->is_moving = true;
    cut->scratch = sw_field_create(cut->block);
    sw_field_fill(cut->block, cut->scratch, 1);
    cut->near = cells_round(cut->block, hull);
}

static void cut_posed(sw_cut *cut, const sw_solid *hull)
{
    const sw_block *block = cut->block;
    const bool is_flat = !block->ghosts[SW_Y];
    sw_box nodes = cut->near = cells_round(block, hull);
    SW_FOR_AXES (a, block)
        nodes.hi[a] += sw_box_size(cut->near) > 0;
    SW_FOR_ROWS (row, block, nodes)
        for (int i = 0; i < row.n; i++) {
            const double y = is_flat ? sw_block_centre(block, SW_Y, 0) : block->face[SW_Y][row.j];
            cut->nodes[row.at + i] = (sw_real)sw_solid_distance(
                hull, (sw_vector){{block->face[SW_X][row.i + i], y, block->face[SW_Z][row.k]}});
        }
    sw_cut_from_nodes(cut, cut->near, hull);
}

void sw_cut_again(sw_cut *cut, const sw_solid *hull)
{
    if (hull->lattice) {
        cut_posed(cut, hull);
        return;
    }
    const sw_block *block = cut->block;
    window w = {.cut = cut};
    for (int a = 0; a < 3; a++) {
        const sw_axis *axis = &block->grid->axis[a];
        const int low = block->first[a] / SW_BRICK * SW_BRICK;
        const int high =
            sw_imin((block->first[a] + block->n[a] + SW_BRICK - 1) / SW_BRICK * SW_BRICK, axis->n);
        w.grid.axis[a] = (sw_axis){high - low, axis->face + low};
        w.offset[a] = low - block->first[a];
    }
    sw_hull_distance(&hull->tree, &w.grid, SW_CUTTING_CELLS, take_slab, &w);
    sw_cut_from_nodes(cut, block->cells, hull);
}
