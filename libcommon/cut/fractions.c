#include "cut/fractions.h"

#include "base/memory.h"
#include "cut/pockets.h"

double sw_on_hull_distance(const sw_grid *grid)
{
    const double share_of_a_cell = 1e-4;
    return share_of_a_cell * sw_grid_finest(grid);
}

/* The share of the way from a to b at which a linear function crosses zero. */
static double crossing(double a, double b)
{
    return a / (a - b);
}

/* The share of a triangle or tetrahedron where the linear function with these corner values is
 * above zero. */
static double simplex_fraction(const double *value, int corners)
{
    double out[4], in[4];
    int outs = 0, ins = 0;
    for (int c = 0; c < corners; c++)
        if (value[c] > 0)
            out[outs++] = value[c];
        else
            in[ins++] = value[c];
    if (outs == 0 || ins == 0)
        return outs > 0;

    if (outs == 2 && ins == 2) { /* a wedge, as three tetrahedra */
        const double ac = crossing(out[0], in[0]), ad = crossing(out[0], in[1]);
        const double bc = crossing(out[1], in[0]), bd = crossing(out[1], in[1]);
        return ac * ad + ad * bc * (1 - ac) + bc * bd * (1 - ad);
    }
    double tip = 1; /* one corner is cut off */
    for (int c = 0; c < corners - 1; c++)
        tip *= outs == 1 ? crossing(out[0], in[c]) : crossing(in[0], out[c]);
    return outs == 1 ? tip : 1 - tip;
}

/* The mean share over the four triangles of a face, or over the tetrahedra between those and a
 * point where psi is `*apex`. */
static double fan_fraction(const double psi[8], int axis, int side, const double *apex)
{
    const int base = side << axis, b = 1 << (axis + 1) % 3, c = 1 << (axis + 2) % 3;
    const double rim[4] = {psi[base], psi[base + b], psi[base + b + c], psi[base + c]};
    const double centre = (rim[0] + rim[1] + rim[2] + rim[3]) / 4;
    double sum = 0;
    for (int e = 0; e < 4; e++)
        sum += simplex_fraction((double[]){rim[e], rim[(e + 1) % 4], centre, apex ? *apex : 0},
                                apex ? 4 : 3);
    return sum / 4;
}

double sw_face_fraction(const double psi[8], int axis, int side)
{
    return fan_fraction(psi, axis, side, NULL);
}

double sw_cell_fraction(const double psi[8])
{
    double centre = 0, sum = 0;
    for (int c = 0; c < 8; c++)
        centre += psi[c] / 8;
    for (int axis = 0; axis < 3; axis++)
        for (int side = 0; side < 2; side++)
            sum += fan_fraction(psi, axis, side, &centre);
    return sum / 6;
}

/* One layer of cells: psi on its two planes of nodes, and the results. */
typedef struct {
    int nx, ny;
    double on_hull;
    sw_real *psi;
    sw_layer open;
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
    bool ok = writer->ok;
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
