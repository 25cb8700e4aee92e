/* One rank's part of the grid, and the layout of fields on it.
 *
 * Every field has the same layout: x contiguous, with SW_GHOSTS layers round the block, and rows
 * padded so that each one's cell 0 starts a cache line. A field on faces keeps each cell's low face
 * under the cell's index. A 2-D case has no ghosts in y and a stride of zero there, so a cell is
 * its own neighbour and differences along y vanish. */
#ifndef SW_GRID_BLOCK_H
#define SW_GRID_BLOCK_H

#include "base/array.h"
#include "grid/grid.h"

/* Surface planes two cells away set the distance, and their normals reach one cell further. */
enum { SW_GHOSTS = 3 };

/* A quantity that varies along one axis, laid out as rows along x whichever axis that is, so that
 * one kernel serves all three. */
typedef struct {
    sw_real *values;
    ptrdiff_t step_j, step_k;
} sw_metric;

typedef struct {
    const sw_grid *grid;
    bool periodic[3];
    int parts[3], part[3]; /* how many blocks lie along each axis, and which this is */
    int neighbour[3][2];   /* ranks, or SW_NO_RANK at the edge of the domain */
    int first[3];          /* the index in the grid of this block's cell 0 */
    int n[3], ghosts[3];
    sw_box cells;
    ptrdiff_t stride[3], origin;
    size_t size;
    double *face[3];        /* positions by local index, ghosts included */
    sw_metric centre[3];    /* of cell i */
    sw_metric width[3];     /* of cell i */
    sw_metric per_width[3]; /* its reciprocal */
    sw_metric per_gap[3];   /* one over the distance between the centres either side of face i */
    sw_real *mail[4];       /* buffers for the halo exchange */
} sw_block;

/* The most ranks, up to `ranks`, among which the grid can be split. */
int sw_block_usable_ranks(const sw_grid *grid, int ranks);

/* Splits the grid in x and y among the team, whose size must be usable. */
void sw_block_create(sw_block *block, const sw_grid *grid, const bool periodic[3]);
void sw_block_destroy(sw_block *block);

/* The index in the grid at which a part starts. */
static inline int sw_part_start(int cells, int parts, int part)
{
    return (int)((long long)cells * part / parts);
}

/* Whether a side of the block is an outer boundary, and not a neighbour or a periodic join. */
bool sw_block_at_edge(const sw_block *block, int axis, int side);

/* The block's cells and `layers` of ghosts. */
sw_box sw_block_grown(const sw_block *block, int layers);

/* A box of the block, by the indices of the whole grid. */
static inline sw_box sw_block_in_grid(const sw_block *block, sw_box box)
{
    for (int a = 0; a < 3; a++)
        box = sw_box_stretch(box, a, -block->first[a], block->first[a]);
    return box;
}

/* The box with its rows lengthened to whole vectors, which spares a loop its slow scalar end. The
 * excess falls in ghosts and padding, so a kernel must write it to a work field or mask it. */
static inline sw_box sw_in_vectors(sw_box box)
{
    box.hi[SW_X] = box.lo[SW_X] + sw_whole_vectors(box.hi[SW_X] - box.lo[SW_X]);
    return box;
}

/* The same from cell 0, for faces that start at 1 beside a wall; and the mask that goes with it. */
static inline sw_box sw_on_lines(sw_box box)
{
    box.lo[SW_X] = 0;
    return sw_in_vectors(box);
}

static inline bool sw_spans(sw_box box, int i)
{
    return (i >= box.lo[SW_X]) & (i < box.hi[SW_X]);
}

/* A zeroed field, indexed by sw_at; release it with sw_array_destroy. */
sw_real *sw_field_create(const sw_block *block);
void sw_field_fill(const sw_block *block, sw_real *field, sw_real value);
void sw_field_copy(const sw_block *block, sw_real *to, const sw_real *from);

/* Between a box of a field and a dense array of the box's size. */
void sw_field_pack(const sw_block *block, const sw_real *field, sw_box box, sw_real *dense);
void sw_field_unpack(const sw_block *block, sw_real *field, sw_box box, const sw_real *dense);

static inline ptrdiff_t sw_at(const sw_block *block, int i, int j, int k)
{
    return block->origin + i + j * block->stride[SW_Y] + k * block->stride[SW_Z];
}

static inline double sw_block_width(const sw_block *block, int axis, int i)
{
    return block->face[axis][i + 1] - block->face[axis][i];
}

static inline double sw_block_centre(const sw_block *block, int axis, int i)
{
    return (block->face[axis][i] + block->face[axis][i + 1]) / 2;
}

static inline sw_vector sw_block_point(const sw_block *block, const int index[3])
{
    return (sw_vector){{sw_block_centre(block, SW_X, index[SW_X]),
                        sw_block_centre(block, SW_Y, index[SW_Y]),
                        sw_block_centre(block, SW_Z, index[SW_Z])}};
}

/* The middle of a cell's low face across an axis. */
static inline sw_vector sw_block_face_point(const sw_block *block, const int index[3], int axis)
{
    sw_vector point = sw_block_point(block, index);
    point.e[axis] = block->face[axis][index[axis]];
    return point;
}

/* The volume that moves with that face: half of each cell beside it. */
static inline double sw_block_face_volume(const sw_block *block, const int index[3], int axis)
{
    const double *face = block->face[axis] + index[axis];
    const int b = (axis + 1) % 3, c = (axis + 2) % 3;
    return (face[1] - face[-1]) / 2 * sw_block_width(block, b, index[b]) *
           sw_block_width(block, c, index[c]);
}

static inline double sw_block_volume(const sw_block *block, const int index[3])
{
    return sw_block_width(block, SW_X, index[SW_X]) * sw_block_width(block, SW_Y, index[SW_Y]) *
           sw_block_width(block, SW_Z, index[SW_Z]);
}

/* Loops over x, y and z, leaving y out of a 2-D case. */
// NOLINTNEXTLINE(bugprone-macro-parentheses): `a` is declared, so it cannot be bracketed
#define SW_FOR_AXES(a, block) for (int a = 0; (a) < 3; (a) += (block)->ghosts[SW_Y] ? 1 : 2)

/* A run of n cells along x that starts at cell (i, j, k), whose index in a field is `at`. */
typedef struct {
    ptrdiff_t at;
    int i, j, k, n;
    int first_j, end_j, end_k;
} sw_row;

static inline sw_row sw_first_row(const sw_block *block, sw_box box)
{
    const bool empty = box.hi[0] <= box.lo[0] || box.hi[1] <= box.lo[1];
    return (sw_row){.at = sw_at(block, box.lo[0], box.lo[1], box.lo[2]),
                    .i = box.lo[0],
                    .j = box.lo[1],
                    .k = box.lo[2],
                    .n = box.hi[0] - box.lo[0],
                    .first_j = box.lo[1],
                    .end_j = box.hi[1],
                    .end_k = empty ? box.lo[2] : box.hi[2]};
}

static inline void sw_next_row(const sw_block *block, sw_row *row)
{
    if (++row->j == row->end_j) {
        row->j = row->first_j;
        row->k++;
    }
    row->at = sw_at(block, row->i, row->j, row->k);
}

#define SW_FOR_ROWS(row, block, box)                                                               \
    for (sw_row row = sw_first_row(block, box); (row).k < (row).end_k; sw_next_row(block, &(row)))

/* A metric's values at the cells of a row. */
static inline const sw_real *sw_along(const sw_metric *metric, sw_row row)
{
    return metric->values + row.i + row.j * metric->step_j + row.k * metric->step_k;
}

/* From a metric's value to that of the next cell along its axis. */
static inline ptrdiff_t sw_metric_step(const sw_metric *metric)
{
    return metric->step_j + metric->step_k > 0 ? metric->step_j + metric->step_k : 1;
}

/* The area of a row's cross-section: times the width in x, it gives each cell's volume. */
static inline sw_real sw_row_section(const sw_block *block, sw_row row)
{
    return *sw_along(&block->width[SW_Y], row) * *sw_along(&block->width[SW_Z], row);
}

#endif
