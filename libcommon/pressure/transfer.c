#include "pressure/transfer.h"

#include <string.h>

#include "base/memory.h"
#include "grid/team.h"
#include "pressure/exchange.h"

/* The coarse cell that holds fine cell i; both may be ghosts, and both are global. */
static int parent_of(const sw_axis *fine, const sw_axis *coarse, int i)
{
    return i < 0 ? -1 : i >= fine->n ? coarse->n : sw_axis_locate(coarse, sw_axis_centre(fine, i));
}

/* The distance over which the pressure changes across face i. */
static double gap(const sw_axis *axis, bool periodic, int i)
{
    const double low =
        i > 0 ? sw_axis_width(axis, i - 1) : periodic * sw_axis_width(axis, axis->n - 1);
    const double high = i < axis->n ? sw_axis_width(axis, i) : periodic * sw_axis_width(axis, 0);
    return (low + high) / 2;
}

sw_box sw_owned_cells(const sw_level *fine, const sw_grid *coarse)
{
    sw_box owned;
    for (int a = 0; a < 3; a++) {
        const sw_axis *from = &fine->grid.axis[a], *to = &coarse->axis[a];
        owned.lo[a] = parent_of(from, to, fine->first[a] - 1) + 1;
        owned.hi[a] = parent_of(from, to, fine->first[a] + fine->n[a] - 1) + 1;
    }
    return owned;
}

static void plan_faces(sw_transfer *down, const sw_level *fine, const sw_level *coarse, int axis,
                       bool periodic)
{
    const sw_axis *from = &fine->grid.axis[axis], *to = &coarse->grid.axis[axis];
    const int first = down->owned.lo[axis], count = down->owned.hi[axis] - first;
    double straddles = fine->split[axis] && from->face[fine->first[axis]] != to->face[first];
    sw_team_max(&straddles, 1);
    down->straddles |= straddles > 0;
    down->owns_last_face[axis] = fine->first[axis] + fine->n[axis] == from->n;
    down->first_child[axis] = SW_NEW(int, count + 1);
    down->face_share[axis] = SW_NEW(sw_real, count + 1);
    for (int c = 0, child = fine->first[axis]; c <= count; c++) {
        while (from->face[child] < to->face[first + c])
            child++;
        down->first_child[axis][c] = child - fine->first[axis];
        down->face_share[axis][c] =
            (sw_real)(gap(from, periodic, child) / gap(to, periodic, first + c));
    }
}

void sw_transfer_create(sw_transfer *down, const sw_level *fine, const sw_level *coarse,
                        const bool periodic[3], bool gathers)
{
    *down = (sw_transfer){.gathers = gathers, .owned = sw_owned_cells(fine, &coarse->grid)};
    const sw_box box = sw_level_with_ghosts(fine);
    int *index[3];
    for (int a = 0; a < 3; a++) {
        plan_faces(down, fine, coarse, a, periodic[a]);
        index[a] = SW_NEW(int, fine->n[a] + 2) + 1;
        for (int i = box.lo[a]; i < box.hi[a]; i++)
            index[a][i] =
                parent_of(&fine->grid.axis[a], &coarse->grid.axis[a], fine->first[a] + i) -
                coarse->first[a];
    }
    down->fine_line = SW_NEW(sw_real, fine->n[SW_X] + 2);
    down->coarse_line = SW_NEW(sw_real, fine->n[SW_X] + 1);
    down->parent = SW_NEW(int, fine->half); /* padding goes to slot 0, which is no cell */
    for (int k = box.lo[SW_Z]; k < box.hi[SW_Z]; k++)
        for (int j = box.lo[SW_Y]; j < box.hi[SW_Y]; j++)
            for (int i = box.lo[SW_X]; i < box.hi[SW_X]; i++) {
                const ptrdiff_t slot = sw_level_slot(fine, sw_level_flat(fine, i, j, k));
                if (slot < fine->half)
                    down->parent[slot] =
                        (int)sw_level_slot(coarse, sw_level_flat(coarse, index[SW_X][i],
                                                                 index[SW_Y][j], index[SW_Z][k]));
            }
    for (int a = 0; a < 3; a++)
        free(index[a] - 1);
}

void sw_transfer_destroy(sw_transfer *down)
{
    free(down->parent);
    free(down->fine_line);
    free(down->coarse_line);
    for (int a = 0; a < 3; a++) {
        free(down->first_child[a]);
        free(down->face_share[a]);
    }
}

static void clear(const sw_level *level, sw_real *array)
{
    memset(array, 0, 2 * (size_t)level->half * sizeof *array);
}

/* Gives every rank the values that each has computed for its own cells. */
static void gather(const sw_transfer *down, const sw_level *coarse, sw_real *array)
{
    if (!down->gathers)
        return;
    const sw_box all = sw_level_with_ghosts(coarse);
    for (int k = all.lo[SW_Z]; k < all.hi[SW_Z]; k++)
        for (int j = all.lo[SW_Y]; j < all.hi[SW_Y]; j++)
            for (int i = all.lo[SW_X]; i < all.hi[SW_X]; i++)
                if (!sw_box_holds(&down->owned, (int[]){i, j, k}))
                    array[sw_level_slot(coarse, sw_level_flat(coarse, i, j, k))] = 0;
    sw_team_sum_reals(array, 2 * (size_t)coarse->half);
}

/* Adds up, along y and z, the fine faces in owned row (j, k) of the coarse faces across `axis`. */
static void sum_fine_rows(const sw_transfer *down, const sw_level *fine, int axis, int j, int k)
{
    const int *in_y = down->first_child[SW_Y] + j, *in_z = down->first_child[SW_Z] + k;
    sw_row row = {.n = fine->n[SW_X] + 1};
    memset(down->fine_line, 0, (size_t)row.n * sizeof *down->fine_line);
    for (row.k = in_z[0]; row.k < (axis == SW_Z ? in_z[0] + 1 : in_z[1]); row.k++)
        for (row.j = in_y[0]; row.j < (axis == SW_Y ? in_y[0] + 1 : in_y[1]); row.j++)
            sw_level_add_row(fine, fine->conductance[axis], row, down->fine_line);
}

/* A coarse face conducts as the fine faces in it do together, over its longer gap. */
void sw_restrict_conductance(const sw_transfer *down, const sw_level *fine, sw_level *coarse,
                             int axis)
{
    const sw_box faces = sw_box_stretch(down->owned, axis, 0, down->owns_last_face[axis]);
    const int *child = down->first_child[SW_X];
    const sw_real *sum = down->fine_line, *share = down->face_share[axis];
    sw_real *line = down->coarse_line;
    sw_row row = {.i = faces.lo[SW_X] - coarse->first[SW_X], .n = faces.hi[SW_X] - faces.lo[SW_X]};
    if (down->gathers)
        clear(coarse, coarse->conductance[axis]);
    for (int k = 0; k < faces.hi[SW_Z] - faces.lo[SW_Z]; k++)
        for (int j = 0; j < faces.hi[SW_Y] - faces.lo[SW_Y]; j++) {
            sum_fine_rows(down, fine, axis, j, k);
            for (int i = 0; i < row.n && axis == SW_X; i++)
                line[i] = share[i] * sum[child[i]];
            for (int i = 0; i < row.n && axis != SW_X; i++) {
                const sw_real second = child[i + 1] - child[i] == 2 ? sum[child[i] + 1] : 0;
                line[i] = share[axis == SW_Y ? j : k] * (sum[child[i]] + second);
            }
            row.j = faces.lo[SW_Y] + j - coarse->first[SW_Y];
            row.k = faces.lo[SW_Z] + k - coarse->first[SW_Z];
            sw_level_put_row(coarse, coarse->conductance[axis], row, line);
        }
    if (down->gathers)
        sw_team_sum_reals(coarse->conductance[axis], 2 * (size_t)coarse->half);
}

/* The last sweep left no residual at the black cells, and the next will overwrite them, so only
 * the red cells pass between levels. */
void sw_restrict_residual(const sw_transfer *down, const sw_level *fine, sw_level *coarse)
{
    if (down->straddles)
        sw_level_exchange(fine, fine->residual, SW_RED);
    clear(coarse, coarse->rhs);
    for (ptrdiff_t m = 0; m < fine->half; m++)
        coarse->rhs[down->parent[m]] += fine->residual[m];
    gather(down, coarse, coarse->rhs);
}

void sw_add_correction(const sw_transfer *down, sw_level *fine, const sw_level *coarse)
{
    for (ptrdiff_t m = 0; m < fine->half; m++)
        fine->x[m] += coarse->x[down->parent[m]];
}
