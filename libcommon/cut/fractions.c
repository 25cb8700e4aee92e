#include "cut/fractions.h"

#include "base/memory.h"
#include "cut/recut.h"
#include "cut/shares.h"
#include <string.h>

/* Open cells that are kept round the hull, so that fluid can pass it on every side. */
enum { MARGIN = 3 };

/* In finest cells: psi is still the distance to the triangles, and not a user's edit. */
static const double UNEDITED = 0.01;

/* The cells round the hull, as a grid of their own. All others are open, so only these are held in
 * memory. */
typedef struct {
    sw_box cells; /* in the whole grid */
    sw_grid grid;
    sw_block block;
    sw_cut cut;
} window;

static bool find_hull(const sw_case *file, sw_real *plane, sw_box *cells)
{
    const sw_grid *grid = &file->grid;
    const double on_hull = sw_on_hull_distance(grid);
    const sw_box nodes = sw_field_extent(SW_PSI, grid);
    sw_box found = {{INT_MAX, INT_MAX, INT_MAX}, {0, 0, 0}};
    for (int k = 0; k < nodes.hi[SW_Z]; k++) {
        if (!sw_case_read(file, SW_PSI, sw_field_plane(SW_PSI, grid, k), plane))
            return false;
        for (int p = 0; p < nodes.hi[SW_X] * nodes.hi[SW_Y]; p++) {
            const int node[3] = {p % nodes.hi[SW_X], p / nodes.hi[SW_X], k};
            for (int a = 0; a < 3 && plane[p] < on_hull; a++)
                found = sw_box_slice(found, a, sw_imin(found.lo[a], node[a]),
                                     sw_imax(found.hi[a], node[a]));
        }
    }
    *cells = found;
    return true;
}

/* A part that is too thin to hold a node may still have edges, so the triangles count too. */
static sw_box with_margin(sw_box cells, const sw_grid *grid, const sw_mesh *hull)
{
    const sw_bounds bounds = sw_mesh_bounds(hull);
    for (int a = 0; a < 3; a++) {
        const sw_axis *axis = &grid->axis[a];
        const int low = hull->count ? sw_axis_locate(axis, bounds.low.e[a]) : cells.hi[a];
        const int high = hull->count ? sw_axis_locate(axis, bounds.high.e[a]) : 0;
        cells = sw_box_slice(cells, a, sw_imax(sw_imin(cells.lo[a], low) - MARGIN, 0),
                             sw_imin(sw_imax(cells.hi[a], high + 1) + MARGIN, axis->n));
    }
    return cells;
}

/* The window's part of a field, by the block's own indices. */
static sw_box part_of(const window *w, sw_field field, int k)
{
    return sw_field_plane(field, &w->grid, k - w->cells.lo[SW_Z]);
}

static bool read_nodes(window *w, const sw_case *file, sw_real *plane)
{
    for (int k = w->cells.lo[SW_Z]; k <= w->cells.hi[SW_Z]; k++) {
        sw_box nodes = sw_box_slice(w->cells, SW_Z, k, k + 1);
        nodes.hi[SW_X]++;
        nodes.hi[SW_Y]++;
        if (!sw_case_read(file, SW_PSI, nodes, plane))
            return false;
        sw_field_unpack(&w->block, w->cut.nodes, part_of(w, SW_PSI, k), plane);
    }
    return true;
}

static bool cut_window(window *w, const sw_case *file, sw_real *plane, sw_pockets *pockets)
{
    sw_mesh hull = {0};
    bool ok = sw_mesh_from_case(&hull, file) && find_hull(file, plane, &w->cells);
    if (ok) {
        w->cells = with_margin(w->cells, &file->grid, &hull);
        for (int a = 0; a < 3; a++)
            w->grid.axis[a] = (sw_axis){w->cells.hi[a] - w->cells.lo[a],
                                        file->grid.axis[a].face + w->cells.lo[a]};
        sw_block_create(&w->block, &w->grid, (bool[3]){false});
        sw_cut_create(&w->cut, &w->block);
        sw_cut_prepare(&w->cut, &file->grid, true);
        w->cut.may_have_pockets = true;
        ok = read_nodes(w, file, plane);
    }
    if (ok) {
        sw_solid solid = sw_solid_of(&hull);
        *pockets =
            sw_cut_shares(&w->cut, w->block.cells, &solid, UNEDITED * sw_grid_finest(&file->grid));
        sw_solid_destroy(&solid);
    }
    sw_mesh_destroy(&hull);
    return ok;
}

static void add_layer(sw_hull_volume *volume, const sw_grid *grid, int k, const sw_real *open)
{
    const sw_axis *z = &grid->axis[SW_Z];
    double solid = 0;
    for (int j = 0; j < grid->axis[SW_Y].n; j++)
        for (int i = 0; i < grid->axis[SW_X].n; i++, open++)
            if (*open < 1)
                solid += (1 - *open) * sw_grid_cell_volume(grid, i, j, k);
    solid *= sw_grid_is_half(grid) ? 2 : 1;
    volume->whole += solid;
    volume->displaced += solid * fmin(1, fmax(0, -z->face[k] / sw_axis_width(z, k)));
}

/* Plane k of the whole grid. */
static void fill_plane(const window *w, sw_field field, const sw_real *values, sw_box whole,
                       sw_real *plane)
{
    const int k = whole.lo[SW_Z];
    for (size_t p = 0; p < sw_box_size(whole); p++)
        plane[p] = 1;
    if (k < w->cells.lo[SW_Z] || k >= w->cells.lo[SW_Z] + sw_field_extent(field, &w->grid).hi[SW_Z])
        return;
    SW_FOR_ROWS (row, &w->block, part_of(w, field, k))
        memcpy(plane + (ptrdiff_t)(w->cells.lo[SW_Y] + row.j) * whole.hi[SW_X] + w->cells.lo[SW_X],
               values + row.at, (size_t)row.n * sizeof *plane);
}

bool sw_fractions_write(const sw_case *file, sw_writer *writer, sw_hull_volume *volume)
{
    const sw_grid *grid = &file->grid;
    for (sw_field f = SW_CELL_FRACTION; f < SW_PHI; f++)
        sw_writer_define(writer, f);
    sw_real *plane = SW_NEW(sw_real, sw_box_size(sw_field_plane(SW_PSI, grid, 0)));
    window w = {0};
    sw_pockets pockets = {0};
    const bool ok = writer->ok && cut_window(&w, file, plane, &pockets);
    *volume = (sw_hull_volume){.pockets = pockets.count, .pocket_volume = pockets.volume};
    for (sw_field f = SW_CELL_FRACTION; ok && f < SW_PHI; f++)
        for (int k = 0; k < sw_field_extent(f, grid).hi[SW_Z]; k++) {
            const bool is_cell = f == SW_CELL_FRACTION;
            fill_plane(&w, f, is_cell ? w.cut.volume : w.cut.area[f - SW_FACE_FRACTION],
                       sw_field_plane(f, grid, k), plane);
            sw_writer_put(writer, f, sw_field_plane(f, grid, k), plane);
            if (is_cell)
                add_layer(volume, grid, k, plane);
        }
    sw_cut_destroy(&w.cut);
    sw_block_destroy(&w.block);
    free(plane);
    return ok;
}

bool sw_fractions_volume(const sw_case *file, sw_hull_volume *volume)
{
    const sw_grid *grid = &file->grid;
    sw_real *open = SW_NEW(sw_real, sw_box_size(sw_field_plane(SW_CELL_FRACTION, grid, 0)));
    *volume = (sw_hull_volume){0};
    bool ok = true;
    for (int k = 0; ok && k < grid->axis[SW_Z].n; k++) {
        ok = sw_case_read(file, SW_CELL_FRACTION, sw_field_plane(SW_CELL_FRACTION, grid, k), open);
        add_layer(volume, grid, k, open);
    }
    free(open);
    return ok;
}
