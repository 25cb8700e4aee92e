#include "wall/points.h"

#include "base/memory.h"
#include "grid/team.h"

/* In cells off the skin. The near taps lie round a point and its image in the hull, so their weight
 * is full at the wall and falls to none a cell and a half out. The far ones are the nearest that
 * are clear of cut cells. */
static const double NEAR = 0.5, FAR = 1.5;

/* A patch whose outer near point is less open than this is hidden in another part of the hull. */
static const double LEAST_OPEN = 0.25;

static int within_domain(const sw_block *block, int axis, int index)
{
    if (!block->ghosts[axis] || (index < 0 && sw_block_at_edge(block, axis, 0)))
        return 0;
    return sw_block_at_edge(block, axis, 1) ? sw_imin(index, block->n[axis] - 1) : index;
}

/* The normal, as it would be if the cells were cubes. Its length is a cell's depth along it. */
static sw_vector normal_in_cells(const sw_block *block, const sw_patch *patch)
{
    sw_vector normal = patch->normal;
    for (int a = 0; a < 3; a++)
        normal.e[a] *= sw_block_width(block, a, patch->cell.index[a]);
    return normal;
}

/* Adds to the tap on the same cell, if there is one from `first` on. */
static void add_entry(sw_stencil_cells *stencils, size_t first, sw_stencil_cell entry)
{
    for (size_t t = first; t < stencils->count; t++)
        if (stencils->items[t].at == entry.at) {
            stencils->items[t].weight += entry.weight;
            return;
        }
    SW_APPEND(stencils, entry);
}

/* Taps the eight cells round a point so many cells off the patch. Returns how open they are,
 * and gives the one that adds most to that. */
static double add_cells_round(sw_wall_model *model, size_t first, const sw_patch *patch,
                              double cells, sw_cell *main)
{
    const sw_cut *cut = model->cut;
    const sw_block *block = cut->block;
    const int *own = patch->cell.index;
    const sw_vector step = normal_in_cells(block, patch);
    sw_vector place = sw_times(cells, sw_unit_vector(step));
    for (int a = 0; a < 3; a++) {
        const double within = (patch->middle.e[a] - sw_block_centre(block, a, own[a])) /
                              sw_block_width(block, a, own[a]);
        place.e[a] += own[a] + fmax(-0.5, fmin(within, 0.5));
    }
    double open = 0, most = 0;
    for (int c = 0; c < 8; c++) {
        int index[3];
        double weight = 1;
        for (int a = 0; a < 3; a++) {
            const double low = floor(place.e[a]);
            index[a] = within_domain(block, a, (int)low + (c >> a & 1));
            weight *= c >> a & 1 ? place.e[a] - low : 1 - (place.e[a] - low);
        }
        const ptrdiff_t p = sw_at(block, index[0], index[1], index[2]);
        if (weight == 0 || cut->volume[p] == 0)
            continue;
        const double centre =
            sw_dot(patch->normal, sw_minus(sw_block_point(block, index), patch->middle));
        const double height = fmax(centre, sw_norm(step) / 2);
        add_entry(&model->stencils, first,
                  (sw_stencil_cell){p, (sw_real)weight, (sw_real)height, (sw_real)log(height),
                                    cut->volume[p] * (sw_real)sw_block_volume(block, index)});
        open += weight * cut->volume[p];
        if (main && weight * cut->volume[p] > most) {
            most = weight * cut->volume[p];
            *main = (sw_cell){p, {index[0], index[1], index[2]}};
        }
    }
    return open;
}

static void add_point(sw_wall_model *model, const sw_patch *patch)
{
    const sw_block *block = model->cut->block;
    sw_wall_point point = {.patch = *patch, .near = model->stencils.count};
    if (add_cells_round(model, point.near, patch, NEAR, &point.anchor) < LEAST_OPEN) {
        model->stencils.count = point.near;
        return;
    }
    add_cells_round(model, point.near, patch, -NEAR, NULL);
    point.far = model->stencils.count;
    add_cells_round(model, point.far, patch, FAR, NULL);
    point.end = model->stencils.count;
    point.depth = (sw_real)sw_norm(normal_in_cells(block, patch));
    point.size = (sw_real)(patch->area * point.depth / sw_block_volume(block, patch->cell.index));
    SW_APPEND(model, point);
}

static void find_reach(sw_wall_model *model)
{
    const sw_block *block = model->cut->block;
    double most[2][3] = {{-INFINITY, -INFINITY, -INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    for (size_t s = 0; s < model->count; s++)
        for (int a = 0; a < 3; a++) {
            const int index = block->first[a] + model->items[s].patch.cell.index[a];
            most[0][a] = fmax(most[0][a], -index);
            most[1][a] = fmax(most[1][a], index);
        }
    sw_team_max(most[0], 3);
    sw_team_max(most[1], 3);
    /* Two cells more: one for the taps, and one that the faces beyond it read. */
    const sw_box all = sw_block_grown(block, 1);
    model->reach = all;
    SW_FOR_AXES (a, block)
        if (!block->periodic[a])
            model->reach = sw_box_slice(
                model->reach, a,
                (int)fmin(fmax(-most[0][a] - 2 - block->first[a], all.lo[a]), all.hi[a]),
                (int)fmax(fmin(most[1][a] + 3 - block->first[a], all.hi[a]), all.lo[a]));
}

void sw_lay_wall_points(sw_wall_model *model, const sw_mesh *hull, const sw_wall_pieces *wall)
{
    const sw_patches patches = sw_patches_of(model->cut->block, hull, wall);
    model->count = model->stencils.count = 0;
    for (size_t p = 0; p < patches.count; p++)
        add_point(model, &patches.items[p]);
    free(patches.items);
    find_reach(model);
}

void sw_clear_within_reach(const sw_wall_model *model, sw_real *field)
{
    SW_FOR_ROWS (row, model->cut->block, model->reach)
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            field[p] = 0;
}
