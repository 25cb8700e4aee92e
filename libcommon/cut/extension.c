#include "cut/extension.h"

#include "base/memory.h"

/* Weighs each known neighbour by the inverse square of the error that it brings, which grows as its
 * distance, or as the square of that if the slope is kept. False if there is none. */
static bool plan_ghost(const sw_cut *cut, const sw_real *known, sw_extension_kind kind,
                       sw_ghost *ghost)
{
    const sw_block *block = cut->block;
    const int *index = ghost->cell.index;
    double weight[3][2] = {{0}}, total = 0;
    SW_FOR_AXES (a, block) {
        if (a == SW_Z && kind == SW_EXTEND_LEVEL && total > 0)
            break;
        const double width = sw_block_width(block, a, index[a]);
        for (int side = 0; side < 2; side++) {
            weight[a][side] = known[ghost->cell.at + (2 * side - 1) * block->stride[a]] /
                              pow(width, kind == SW_EXTEND_LINEARLY ? 4 : 2);
            total += weight[a][side];
        }
    }
    if (total == 0)
        return false;
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            ghost->weight[a][side] = (sw_real)(weight[a][side] / total);
    for (int face = 0; face < 6 && kind == SW_EXTEND_LINEARLY; face++)
        ghost->has_slope[face / 2][face % 2] =
            weight[face / 2][face % 2] > 0 &&
            known[ghost->cell.at + (face % 2 ? 2 : -2) * block->stride[face / 2]] > 0 &&
            known[ghost->cell.at + (face % 2 ? 3 : -3) * block->stride[face / 2]] > 0;
    for (int side = 0; side < 2 && kind == SW_EXTEND_LEVEL; side++)
        ghost->offset += (sw_real)(ghost->weight[SW_Z][side] *
                                   (sw_block_centre(block, SW_Z, index[SW_Z] + 2 * side - 1) -
                                    sw_block_centre(block, SW_Z, index[SW_Z])));
    return true;
}

void sw_extension_create(sw_extension *extension, const sw_cut *cut, int axis, sw_real threshold,
                         sw_box box, const sw_edges *edges, sw_extension_kind kind)
{
    const sw_block *block = cut->block;
    *extension = (sw_extension){.block = block,
                                .edges = *edges,
                                .axis = axis,
                                .reach = kind == SW_EXTEND_LINEARLY ? 3 : 1,
                                .layers = cut->is_cut ? SW_EXTENSION_LAYERS : 0};
    if (!cut->is_cut)
        return;

    const sw_edges mirror = sw_mirror_edges(axis);
    const sw_real *openness = axis < 0 ? cut->volume : cut->area[axis];
    sw_real *known = sw_field_create(block);
    for (size_t p = 0; p < block->size; p++)
        known[p] = openness[p] > threshold;
    for (int l = 0; l < extension->layers; l++) {
        SW_FOR_ROWS (row, block, box)
            for (int i = 0; i < row.n; i++) {
                sw_ghost ghost = {.cell = {row.at + i, {row.i + i, row.j, row.k}}};
                if (known[ghost.cell.at] == 0 && plan_ghost(cut, known, kind, &ghost))
                    SW_APPEND(&extension->layer[l], ghost);
            }
        for (size_t g = 0; g < extension->layer[l].count; g++)
            known[extension->layer[l].items[g].cell.at] = 1;
        sw_halo_fill(block, known, &mirror, SW_GHOSTS);
    }
    sw_array_destroy(known);
}

void sw_extension_destroy(sw_extension *extension)
{
    for (int l = 0; l < SW_EXTENSION_LAYERS; l++)
        free(extension->layer[l].items);
    *extension = (sw_extension){0};
}

/* `from` points at a neighbour, and `s` leads on away from the ghost. */
static sw_real limited_rise(const sw_real *from, ptrdiff_t s)
{
    const sw_real near = from[0] - from[s], far = from[s] - from[2 * s];
    return near * far > 0 ? sw_clamp(near, -2 * sw_abs(far), 2 * sw_abs(far)) : 0;
}

/* For the cells beside two faces. */
static sw_real depth_of(const sw_real *fraction, ptrdiff_t s, ptrdiff_t back)
{
    const sw_real least =
        sw_min(sw_min(fraction[0], fraction[-back]), sw_min(fraction[s], fraction[s - back]));
    return sw_depth_in_liquid(least);
}

static sw_real ghost_value(const sw_extension *extension, const sw_ghost *ghost,
                           const sw_real *field, const sw_real *fraction)
{
    const ptrdiff_t *stride = extension->block->stride;
    sw_real value = ghost->offset;
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++) {
            const ptrdiff_t s = side ? stride[a] : -stride[a], from = ghost->cell.at + s;
            const sw_real rise = fraction && ghost->has_slope[a][side]
                                     ? limited_rise(field + from, s) *
                                           depth_of(fraction + from, s, stride[extension->axis])
                                     : 0;
            value += ghost->weight[a][side] * (field[from] + rise);
        }
    return value;
}

void sw_extend_velocity(const sw_extension *extension, sw_real *field, const sw_real *fraction,
                        int depth)
{
    const sw_block *block = extension->block;
    for (int l = 0; l < extension->layers; l++) {
        sw_halo_fill(block, field, &extension->edges, extension->reach);
        for (size_t g = 0; g < extension->layer[l].count; g++)
            field[extension->layer[l].items[g].cell.at] =
                ghost_value(extension, &extension->layer[l].items[g], field, fraction);
    }
    sw_halo_fill(block, field, &extension->edges, depth);
}

void sw_extend(const sw_extension *extension, sw_real *field, int depth)
{
    sw_extend_velocity(extension, field, NULL, depth);
}
