#include "flow/lid.h"

#include <string.h>

#include "base/memory.h"
#include "cut/recut.h"

/* A layer with less than this share under the lid is joined to the one below (by trial). */
static const double THINNEST_LAYER = 0.25;

int sw_layers_under_lid(const sw_axis *z, double level)
{
    const int top = sw_axis_locate(z, level);
    return top + (level - z->face[top] >= THINNEST_LAYER * sw_axis_width(z, top));
}

sw_grid sw_grid_under_lid(const sw_grid *whole, double level)
{
    const sw_axis *z = &whole->axis[SW_Z];
    const int layers = sw_layers_under_lid(z, level);
    sw_grid grid = *whole;
    grid.axis[SW_Z] = (sw_axis){layers, SW_NEW(double, layers + 1)};
    memcpy(grid.axis[SW_Z].face, z->face, (size_t)layers * sizeof *z->face);
    grid.axis[SW_Z].face[layers] = level;
    return grid;
}

void sw_cut_under_lid(sw_cut *cut, const sw_grid *whole, const sw_solid *hull)
{
    if (!cut->has_hull)
        return;
    cut->is_under_lid = true;
    const sw_block *block = cut->block;
    const int top = block->n[SW_Z] - 1;
    const ptrdiff_t up = block->stride[SW_Z];
    const sw_real share =
        (sw_real)(sw_block_width(block, SW_Z, top) / sw_axis_width(&whole->axis[SW_Z], top));
    SW_FOR_ROWS (row, block, sw_box_slice(sw_block_grown(block, 1), SW_Z, top, top + 1))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            cut->nodes[p + up] = cut->nodes[p] + share * (cut->nodes[p + up] - cut->nodes[p]);
    sw_cut_from_nodes(cut, sw_box_slice(block->cells, SW_Z, top, top + 1), hull);
}

void sw_fill_under_lid(sw_surface *surface, double level)
{
    const sw_block *block = surface->block;
    sw_field_fill(block, surface->fraction, 1);
    sw_field_fill(block, surface->phi, (sw_real)(level - block->face[SW_Z][0]));
}
