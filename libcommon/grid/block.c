#include "grid/block.h"

#include <string.h>

#include "base/memory.h"
#include "grid/team.h"

/* A cut across x shortens every vector loop and its halo is scattered, so it counts for more. */
static const double X_CUT_COST = 3;

/* Chooses the parts along x and y with the least area between blocks. False if none fits. */
static bool split(const sw_grid *grid, int ranks, int parts[3])
{
    const int nx = grid->axis[SW_X].n, ny = grid->axis[SW_Y].n;
    double least = INFINITY;
    for (int px = 1; px <= ranks; px++) {
        const int py = ranks / px;
        if (px * py != ranks || (px > 1 && nx / px < SW_GHOSTS) || (py > 1 && ny / py < SW_GHOSTS))
            continue;
        const double cost = X_CUT_COST * (px - 1) * ny + (double)(py - 1) * nx;
        if (cost < least) {
            least = cost;
            parts[SW_X] = px;
            parts[SW_Y] = py;
        }
    }
    return isfinite(least);
}

int sw_block_usable_ranks(const sw_grid *grid, int ranks)
{
    int parts[3];
    while (!split(grid, ranks, parts))
        ranks--;
    return ranks;
}

static int neighbour_of(const sw_block *block, int axis, int side)
{
    int part[3] = {block->part[SW_X], block->part[SW_Y], 0};
    part[axis] += side ? 1 : -1;
    if ((part[axis] < 0 || part[axis] >= block->parts[axis]) && !block->periodic[axis])
        return SW_NO_RANK;
    part[axis] = (part[axis] + block->parts[axis]) % block->parts[axis];
    return part[SW_X] + part[SW_Y] * block->parts[SW_X];
}

/* The position of any face: past its ends the axis repeats, or is mirrored. */
static double face_position(const sw_axis *axis, bool periodic, int i)
{
    if (i >= 0 && i <= axis->n)
        return axis->face[i];
    if (periodic)
        return i < 0 ? face_position(axis, true, i + axis->n) - sw_axis_length(axis)
                     : face_position(axis, true, i - axis->n) + sw_axis_length(axis);
    const int end = i < 0 ? 0 : axis->n;
    return 2 * axis->face[end] - face_position(axis, false, 2 * end - i);
}

static double per_width(const sw_block *block, int axis, int i)
{
    return 1 / sw_block_width(block, axis, i);
}

static double per_gap(const sw_block *block, int axis, int i)
{
    return 2 / (block->face[axis][i + 1] - block->face[axis][i - 1]);
}

static int pitch_of(const sw_block *block)
{
    return sw_whole_vectors(block->n[SW_X] + 2 * SW_GHOSTS);
}

static ptrdiff_t metric_origin(const sw_metric *metric)
{
    return SW_LANES + SW_GHOSTS * (metric->step_j + metric->step_k);
}

static sw_metric create_metric(const sw_block *block, int axis,
                               double (*value)(const sw_block *, int, int))
{
    /* A vector to spare at each end, for the ghosts and for a kernel's overrun. */
    const int pitch = 2 * SW_LANES + pitch_of(block), last = block->n[SW_X] + SW_GHOSTS - 1;
    const int rows = axis == SW_X ? 1 : block->n[axis] + 2 * SW_GHOSTS;
    sw_metric metric = {sw_array_create((size_t)pitch * (size_t)rows), axis == SW_Y ? pitch : 0,
                        axis == SW_Z ? pitch : 0};
    for (int row = 0; row < rows; row++)
        for (int i = 0; i < pitch; i++) {
            const int along_x = sw_imin(sw_imax(i - SW_LANES, -SW_GHOSTS), last);
            metric.values[(ptrdiff_t)row * pitch + i] =
                (sw_real)value(block, axis, axis == SW_X ? along_x : row - SW_GHOSTS);
        }
    metric.values += metric_origin(&metric);
    return metric;
}

static void measure_axis(sw_block *block, int axis)
{
    const int reach = SW_GHOSTS + 1;
    block->face[axis] = SW_NEW(double, block->n[axis] + 2 * reach + 1) + reach;
    for (int i = -reach; i <= block->n[axis] + reach; i++)
        block->face[axis][i] =
            face_position(&block->grid->axis[axis], block->periodic[axis], block->first[axis] + i);
    block->centre[axis] = create_metric(block, axis, sw_block_centre);
    block->width[axis] = create_metric(block, axis, sw_block_width);
    block->per_width[axis] = create_metric(block, axis, per_width);
    block->per_gap[axis] = create_metric(block, axis, per_gap);
}

void sw_block_create(sw_block *block, const sw_grid *grid, const bool periodic[3])
{
    *block = (sw_block){.grid = grid, .parts = {1, 1, 1}, .size = 1};
    split(grid, sw_team_size(), block->parts);
    block->part[SW_X] = sw_team_rank() % block->parts[SW_X];
    block->part[SW_Y] = sw_team_rank() / block->parts[SW_X];

    for (int a = 0; a < 3; a++) {
        const int cells = grid->axis[a].n;
        const bool flat = a == SW_Y && sw_grid_is_2d(grid);
        block->periodic[a] = periodic[a] && !flat;
        block->first[a] = sw_part_start(cells, block->parts[a], block->part[a]);
        block->n[a] = sw_part_start(cells, block->parts[a], block->part[a] + 1) - block->first[a];
        block->cells.hi[a] = block->n[a];
        block->ghosts[a] = flat ? 0 : SW_GHOSTS;
        block->stride[a] = flat ? 0 : (ptrdiff_t)block->size;
        block->origin += a == SW_X ? SW_LANES : block->ghosts[a] * block->stride[a];
        block->size *= (size_t)(a == SW_X ? pitch_of(block) : block->n[a] + 2 * block->ghosts[a]);
        for (int side = 0; side < 2; side++)
            block->neighbour[a][side] = neighbour_of(block, a, side);
        measure_axis(block, a);
    }

    block->size +=
        (size_t)2 * SW_LANES; /* for the first row's ghosts, and the last row's overrun */

    size_t largest_halo = 0;
    for (int a = 0; a < 3; a++) {
        const size_t halo = block->size / (size_t)(block->n[a] + 2 * SW_GHOSTS) * SW_GHOSTS;
        if (block->parts[a] > 1 && halo > largest_halo)
            largest_halo = halo;
    }
    for (size_t i = 0; i < SW_COUNT(block->mail); i++)
        block->mail[i] = SW_NEW(sw_real, largest_halo);
}

void sw_block_destroy(sw_block *block)
{
    for (int a = 0; a < 3 && block->face[a]; a++) {
        const sw_metric metrics[] = {block->centre[a], block->width[a], block->per_width[a],
                                     block->per_gap[a]};
        for (size_t i = 0; i < SW_COUNT(metrics); i++)
            sw_array_destroy(metrics[i].values - metric_origin(&metrics[i]));
        free(block->face[a] - (SW_GHOSTS + 1));
    }
    for (size_t i = 0; i < SW_COUNT(block->mail); i++)
        free(block->mail[i]);
    *block = (sw_block){0};
}

bool sw_block_at_edge(const sw_block *block, int axis, int side)
{
    return block->neighbour[axis][side] == SW_NO_RANK;
}

sw_box sw_block_grown(const sw_block *block, int layers)
{
    sw_box box = block->cells;
    SW_FOR_AXES (a, block)
        box = sw_box_stretch(box, a, layers, layers);
    return box;
}

sw_real *sw_field_create(const sw_block *block)
{
    return sw_array_create(block->size);
}

void sw_field_fill(const sw_block *block, sw_real *field, sw_real value)
{
    for (size_t p = 0; p < block->size; p++)
        field[p] = value;
}

void sw_field_copy(const sw_block *block, sw_real *to, const sw_real *from)
{
    memcpy(to, from, block->size * sizeof *to);
}

/* The rows of a halo across x are too short to be worth a call. */
static inline void copy_row(sw_real *to, const sw_real *from, int n)
{
    if (n > SW_GHOSTS) {
        memcpy(to, from, (size_t)n * sizeof *to);
        return;
    }
    for (int i = 0; i < n; i++)
        to[i] = from[i];
}

void sw_field_pack(const sw_block *block, const sw_real *field, sw_box box, sw_real *dense)
{
    SW_FOR_ROWS (row, block, box) {
        copy_row(dense, field + row.at, row.n);
        dense += row.n;
    }
}

void sw_field_unpack(const sw_block *block, sw_real *field, sw_box box, const sw_real *dense)
{
    SW_FOR_ROWS (row, block, box) {
        copy_row(field + row.at, dense, row.n);
        dense += row.n;
    }
}
