#include "cut/fractions.h"

#include "base/memory.h"
#include "cut/pockets.h"
#include "cut/shares.h"
#include "cut/sharpen.h"

/* One layer of cells: psi on its two planes of nodes, and the results. */
typedef struct {
    int nx, ny;
    double on_hull;
    sw_real *psi;
    sw_layer open;
    sw_sharp_cells sharp; /* of the whole grid */
} layer;

static void cut_cell(const layer *l, ptrdiff_t i, ptrdiff_t j)
{
    const ptrdiff_t nx = l->nx, ny = l->ny;
    double psi[8];
    int outside = 0;
    for (int c = 0; c < 8; c++) {
        psi[c] = l->psi[((c >> 2) * (ny + 1) + j + (c >> 1 & 1)) * (nx + 1) + i + (c & 1)];
        psi[c] = fabs(psi[c]) < l->on_hull ? 0 : psi[c];
        outside += psi[c] > 0;
    }
    const bool cut = outside > 0 && outside < 8;
    const ptrdiff_t cell = j * nx + i;
    const ptrdiff_t low_face[3] = {cell + j, cell, cell}, step[3] = {1, nx, nx * ny};
    l->open.cell[cell] = (sw_real)(cut ? sw_cell_fraction(psi) : outside > 0);
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            l->open.face[a][low_face[a] + side * step[a]] =
                (sw_real)(cut ? sw_face_fraction(psi, a, side) : outside > 0);
}

static void lower(sw_real *share, double most)
{
    *share = sw_min(*share, (sw_real)most);
}

/* Cells of the layers above and below share their faces across z with this one. */
static void sharpen_layer(const layer *l)
{
    const ptrdiff_t nx = l->nx, ny = l->ny, step[3] = {1, nx, nx * ny};
    for (size_t c = 0; c < l->sharp.count; c++) {
        const sw_sharp_cell *sharp = &l->sharp.items[c];
        const int above = sharp->index[SW_Z] - l->open.k;
        const ptrdiff_t cell = sharp->index[SW_Y] * nx + sharp->index[SW_X];
        const ptrdiff_t low_face[3] = {cell + sharp->index[SW_Y], cell, cell};
        if (abs(above) == 1)
            lower(l->open.face[SW_Z] + cell + (above > 0) * step[SW_Z],
                  sharp->area[SW_Z][above < 0]);
        if (above != 0)
            continue;
        lower(l->open.cell + cell, sharp->volume);
        for (int a = 0; a < 3; a++)
            for (int side = 0; side < 2; side++)
                lower(l->open.face[a] + low_face[a] + side * step[a], sharp->area[a][side]);
    }
}

/* Keeps only the cells whose psi is still that of the triangles, and not a user's edit. */
static bool find_sharp_cells(layer *l, const sw_case *file)
{
    const sw_grid *grid = &file->grid;
    const double tolerance = 0.01 * sw_grid_finest(grid);
    sw_mesh hull = {0};
    bool ok = sw_mesh_from_case(&hull, file);
    if (ok) {
        sw_solid solid = sw_solid_of(&hull);
        l->sharp = sw_sharpen(grid, sw_field_extent(SW_CELL_FRACTION, grid), &solid);
        sw_solid_destroy(&solid);
    }
    sw_mesh_destroy(&hull);
    size_t kept = 0;
    for (size_t c = 0; ok && c < l->sharp.count; c++) {
        const sw_sharp_cell cell = l->sharp.items[c];
        const int *at = cell.index;
        sw_real psi = 0;
        ok = sw_case_read(file, SW_PSI,
                          (sw_box){{at[0], at[1], at[2]}, {at[0] + 1, at[1] + 1, at[2] + 1}}, &psi);
        if (fabs(psi - cell.psi) < tolerance)
            l->sharp.items[kept++] = cell;
    }
    l->sharp.count = kept;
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

static bool cut_layer(layer *l, const sw_case *file, int k)
{
    l->open.k = k;
    if (!sw_case_read(file, SW_PSI,
                      sw_box_stretch(sw_field_plane(SW_PSI, &file->grid, k), SW_Z, 0, 1), l->psi))
        return false;
    for (int j = 0; j < l->ny; j++)
        for (int i = 0; i < l->nx; i++)
            cut_cell(l, i, j);
    sharpen_layer(l);
    return true;
}

/* The z faces above a layer are written again by the next, which may know of a pocket there. */
static void write_layer(const sw_layer *open, sw_writer *writer)
{
    const sw_grid *grid = writer->grid;
    sw_writer_put(writer, SW_CELL_FRACTION, sw_field_plane(SW_CELL_FRACTION, grid, open->k),
                  open->cell);
    for (int a = 0; a < 3; a++) {
        const sw_field field = sw_component(SW_FACE_FRACTION, a);
        sw_writer_put(writer, field,
                      sw_box_stretch(sw_field_plane(field, grid, open->k), SW_Z, 0, a == SW_Z),
                      open->face[a]);
    }
}

bool sw_fractions_write(const sw_case *file, sw_writer *writer, sw_hull_volume *volume)
{
    const sw_grid *grid = &file->grid;
    const size_t room = 2 * sw_box_size(sw_field_plane(SW_PSI, grid, 0));
    layer l = {
        .nx = grid->axis[SW_X].n, .ny = grid->axis[SW_Y].n, .on_hull = sw_on_hull_distance(grid)};
    l.psi = SW_NEW(sw_real, room);
    l.open.cell = SW_NEW(sw_real, room);
    sw_writer_define(writer, SW_CELL_FRACTION);
    for (int a = 0; a < 3; a++) {
        l.open.face[a] = SW_NEW(sw_real, room);
        sw_writer_define(writer, sw_component(SW_FACE_FRACTION, a));
    }

    sw_pockets pockets;
    sw_pockets_create(&pockets, grid);
    bool ok = writer->ok && find_sharp_cells(&l, file);
    for (int k = 0; ok && k < grid->axis[SW_Z].n && (ok = cut_layer(&l, file, k)); k++)
        sw_pockets_survey(&pockets, &l.open);
    sw_pockets_decide(&pockets);
    *volume = (sw_hull_volume){.pockets = pockets.count, .pocket_volume = pockets.volume};
    for (int k = 0; ok && k < grid->axis[SW_Z].n && (ok = cut_layer(&l, file, k)); k++) {
        sw_pockets_seal(&pockets, &l.open);
        add_layer(volume, grid, k, l.open.cell);
        write_layer(&l.open, writer);
    }
    sw_pockets_destroy(&pockets);
    free(l.psi);
    free(l.sharp.items);
    free(l.open.cell);
    for (int a = 0; a < 3; a++)
        free(l.open.face[a]);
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
