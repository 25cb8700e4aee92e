#include "wall/pieces.h"

#include "base/memory.h"
#include "cut/shares.h"

typedef struct {
    sw_vector at;
    double psi;
} corner;

static corner mean_of(const corner *corners, int count)
{
    corner mean = {{{0}}, 0};
    for (int c = 0; c < count; c++)
        mean = (corner){sw_plus(mean.at, sw_times(1.0 / count, corners[c].at)),
                        mean.psi + corners[c].psi / count};
    return mean;
}

static sw_vector zero_between(corner out, corner in)
{
    return sw_between(out.at, in.at, out.psi / (out.psi - in.psi));
}

static void add_facing(sw_mesh *mesh, sw_vector fluid, sw_triangle triangle)
{
    const sw_vector *p = triangle.corner;
    const double side = sw_dot(sw_triangle_area(&triangle), sw_minus(fluid, p[0]));
    if (side != 0)
        sw_mesh_add(mesh, p[0], p[side > 0 ? 1 : 2], p[side > 0 ? 2 : 1]);
}

static void cut_tetrahedron(sw_mesh *mesh, const corner corners[4])
{
    corner out[4], in[4];
    int outs = 0, ins = 0;
    for (int c = 0; c < 4; c++)
        if (corners[c].psi > 0)
            out[outs++] = corners[c];
        else
            in[ins++] = corners[c];
    if (outs == 2 && ins == 2) {
        const sw_vector a = zero_between(out[0], in[0]), c = zero_between(out[1], in[1]);
        const sw_vector fluid = sw_between(out[0].at, out[1].at, 0.5);
        add_facing(mesh, fluid, (sw_triangle){{a, zero_between(out[0], in[1]), c}});
        add_facing(mesh, fluid, (sw_triangle){{a, c, zero_between(out[1], in[0])}});
    } else if (outs && ins) {
        sw_triangle tip;
        for (int c = 0; c < 3; c++)
            tip.corner[c] = zero_between(out[c % outs], in[c % ins]);
        add_facing(mesh, mean_of(out, outs).at, tip);
    }
}

static void cut_cell(sw_mesh *mesh, const corner corners[8])
{
    const corner centre = mean_of(corners, 8);
    for (int face = 0; face < 6; face++) {
        const int axis = face / 2, base = (face % 2) << axis, b = 1 << (axis + 1) % 3,
                  c = 1 << (axis + 2) % 3;
        const corner rim[4] = {corners[base], corners[base + b], corners[base + b + c],
                               corners[base + c]};
        for (int e = 0; e < 4; e++)
            cut_tetrahedron(mesh, (corner[]){rim[e], rim[(e + 1) % 4], mean_of(rim, 4), centre});
    }
}

static sw_cell open_cell_near(const sw_cut *cut, sw_cell cell)
{
    const sw_block *block = cut->block;
    sw_cell best = cell;
    for (int n = 0; n < 27 && cut->volume[cell.at] == 0; n++) {
        const int step[3] = {n % 3 - 1, block->ghosts[SW_Y] ? n / 3 % 3 - 1 : 0, n / 9 - 1};
        const sw_cell other = {
            cell.at + step[0] + step[1] * block->stride[SW_Y] + step[2] * block->stride[SW_Z],
            {cell.index[0] + step[0], cell.index[1] + step[1], cell.index[2] + step[2]}};
        if (cut->volume[other.at] > cut->volume[best.at])
            best = other;
    }
    return best;
}

static sw_vector gap_of(const sw_cut *cut, sw_cell cell)
{
    const sw_block *block = cut->block;
    sw_vector gap = {{0}};
    SW_FOR_AXES (a, block)
        gap.e[a] = (cut->area[a][cell.at + block->stride[a]] - cut->area[a][cell.at]) *
                   sw_block_volume(block, cell.index) / sw_block_width(block, a, cell.index[a]);
    return gap;
}

static void add_piece(sw_wall_pieces *wall, const sw_cut *cut, sw_cell cell, const double psi[8])
{
    const sw_block *block = cut->block;
    sw_wall_piece piece = {.cell = open_cell_near(cut, cell),
                           .first = wall->triangles.count,
                           .gap = gap_of(cut, cell)};
    piece.corner =
        (sw_cell_fraction(psi) - cut->volume[cell.at]) * sw_block_volume(block, cell.index);
    corner corners[8];
    for (int c = 0; c < 8; c++) {
        corners[c].psi = psi[c];
        for (int a = 0; a < 3; a++)
            corners[c].at.e[a] = block->face[a][cell.index[a] + (c >> a & 1)] -
                                 sw_block_centre(block, a, piece.cell.index[a]);
    }
    cut_cell(&wall->triangles, corners);
    piece.count = wall->triangles.count - piece.first;
    double total = 0;
    for (size_t t = piece.first; t < wall->triangles.count; t++) {
        const sw_triangle *triangle = &wall->triangles.items[t];
        const sw_vector area = sw_triangle_area(triangle),
                        centroid = sw_triangle_centroid(triangle);
        piece.area = sw_plus(piece.area, area);
        total += sw_norm(area);
        piece.middle = sw_between(piece.middle, centroid, sw_norm(area) / total);
        for (int a = 0; a < 3; a++)
            piece.moment[a] = sw_plus(piece.moment[a], sw_times(centroid.e[a], area));
    }
    if (cut->volume[piece.cell.at] > 0) /* else it is the wall of a sealed pocket */
        SW_APPEND(wall, piece);
}

void sw_wall_pieces_build(sw_wall_pieces *wall, const sw_cut *cut)
{
    wall->count = wall->triangles.count = 0;
    SW_FOR_CELLS (cell, cut->block, cut->near) {
        double psi[8];
        const int outside = sw_cut_corners(cut, cell.at, psi);
        if (outside > 0 &&
            (outside < 8 || (cut->volume[cell.at] > 0 && sw_norm(gap_of(cut, cell)) > 0)))
            add_piece(wall, cut, cell, psi);
    }
}

void sw_wall_pieces_destroy(sw_wall_pieces *wall)
{
    free(wall->items);
    sw_mesh_destroy(&wall->triangles);
    *wall = (sw_wall_pieces){0};
}
