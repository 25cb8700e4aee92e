#include "hull/hull.h"

#include "base/memory.h"
#include "base/report.h"
#include "hull/halves.h"
#include "io/path.h"
#include "mesh/format.h"
#include "mesh/tree.h"

/* A hull is symmetric if its mirror image lies within this share of its size of itself. The two
 * sides of one surface, meshed separately, differ by less. */
static const double SYMMETRY_TOLERANCE = 1.5e-3;
enum { SYMMETRY_SAMPLES = 20000, MOST_PARTS_TRIED = 200 };

/* Squares and cubes of lengths must fit a double with room to spare. */
static const double LEAST_SIZE = 1e-30, MOST_SIZE = 1e30;

/* Of two parts that meet, the smaller holds all that is buried. With very many, the whole does. */
static void find_overlaps(sw_hull *hull)
{
    const sw_parts *parts = &hull->parts;
    if (parts->count > MOST_PARTS_TRIED) {
        SW_APPEND(&hull->overlaps, sw_mesh_bounds(&hull->mesh));
        return;
    }
    for (const sw_part *own = parts->items; own < parts->items + parts->count; own++)
        for (const sw_part *other = parts->items; other < parts->items + parts->count; other++)
            if (other != own && other->area >= own->area &&
                sw_bounds_meet(&own->bounds, &other->bounds, 0)) {
                SW_APPEND(&hull->overlaps, own->bounds);
                break;
            }
}

static sw_bounds placed_bounds(const sw_placing *placing, sw_bounds box)
{
    sw_bounds placed = sw_bounds_empty();
    for (int c = 0; c < 8; c++) {
        sw_vector corner;
        for (int a = 0; a < 3; a++)
            corner.e[a] = (c >> a & 1 ? box.high : box.low).e[a];
        sw_bounds_include(&placed, sw_placed_point(placing, corner));
    }
    return placed;
}

/* The most that its attitude takes any part of a hull down, over its length. */
static double lowering(const sw_placing *placing)
{
    return fmax(0, placing->sinkage) + fmax(0, fabs(placing->trim)) * SW_PI / 360;
}

bool sw_hull_read(sw_hull *hull, const char *path, const sw_placing *placing)
{
    sw_mesh_file file;
    const bool ok = sw_mesh_read(path, &file);
    *hull = (sw_hull){.name = sw_is_standard(path) ? "standard input" : path,
                      .format = file.format,
                      .triangles_read = file.mesh.count,
                      .stated = *placing,
                      .placing = *placing,
                      .mesh = file.mesh};
    if (!ok)
        return false;
    for (int a = 0; a < 2; a++)
        if (file.mirror[a])
            hull->is_mirrored |= sw_mirror_by_flag(&hull->mesh, a, hull->name);
    hull->own_bounds = sw_mesh_bounds(&hull->mesh);
    sw_orient(&hull->mesh, &hull->placing);
    const sw_bounds turned = sw_mesh_bounds(&hull->mesh);
    const double size = sw_norm(sw_minus(turned.high, turned.low));
    if (!(size > LEAST_SIZE && sw_norm(turned.low) + size < MOST_SIZE))
        return sw_fail(
            "%s: the mesh's size, %g, is out of range; check its coordinates and --waterline",
            hull->name, size);

    if (isfinite(placing->mirror) && !sw_mirror_half(&hull->mesh, hull->name))
        return false;
    hull->is_mirrored |= isfinite(placing->mirror);

    sw_repair(&hull->mesh, placing->raw, size * lowering(placing), &hull->repairs, &hull->parts);
    sw_repairs_note(&hull->repairs);
    find_overlaps(hull);
    return hull->mesh.count > 0 || sw_fail("%s: every triangle is collapsed", hull->name);
}

void sw_hull_destroy(sw_hull *hull)
{
    sw_mesh_destroy(&hull->mesh);
    sw_parts_destroy(&hull->parts);
    free(hull->overlaps.items);
}

static bool check_wet(const sw_hull *hull)
{
    const int vertical = hull->placing.up.axis;
    return hull->placing.raw || sw_mesh_bounds(&hull->mesh).low.e[SW_Z] < 0 ||
           sw_fail("%s: the hull spans %c = %g to %g, so none of it is under water; give "
                   "--waterline, or "
                   "--up if it is not upright",
                   hull->name, "xyz"[vertical], hull -> own_bounds.low.e[vertical],
                   hull->own_bounds.high.e[vertical]);
}

bool sw_hull_place(sw_hull *hull)
{
    if (!check_wet(hull))
        return false;
    if (!sw_place(&hull->mesh, &hull->placing))
        return sw_fail_at("%s", hull->name);
    for (size_t o = 0; o < hull->overlaps.count; o++)
        hull->overlaps.items[o] = placed_bounds(&hull->placing, hull->overlaps.items[o]);
    return hull->placing.raw || sw_mesh_bounds(&hull->mesh).low.e[SW_Z] < 0 ||
           sw_fail("%s: --sinkage %g lifts the hull clear of the water", hull->name,
                   hull->placing.sinkage);
}

bool sw_hull_is_symmetric(const sw_hull *hull)
{
    const sw_bounds bounds = sw_mesh_bounds(&hull->mesh);
    const double tolerance = SYMMETRY_TOLERANCE * sw_norm(sw_minus(bounds.high, bounds.low));
    sw_tree tree;
    sw_tree_create(&tree, &hull->mesh);
    bool symmetric = true;
    for (size_t t = 0, nearest = 0; symmetric && t < hull->mesh.count;
         t += hull->mesh.count / SYMMETRY_SAMPLES + 1)
        for (int c = 0; c < 3; c++) {
            sw_vector image = hull->mesh.items[t].corner[c];
            image.e[SW_Y] = -image.e[SW_Y];
            symmetric &= sw_tree_distance(&tree, image, &nearest) < tolerance ||
                         sw_tree_encloses(&tree, image);
        }
    sw_tree_destroy(&tree);
    return symmetric;
}

/* A plate's thickness is twice its volume over its area. */
static void warn_of_thin_parts(const sw_hull *hull, const sw_grid *grid)
{
    size_t thin = 0;
    double largest_area = 0, thickness = 0, spacing = 0;
    sw_vector place = {{0}};
    for (const sw_part *part = hull->parts.items; part < hull->parts.items + hull->parts.count;
         part++) {
        const sw_vector middle =
            sw_placed_point(&hull->placing, sw_between(part->bounds.low, part->bounds.high, 0.5));
        const sw_vector extent = sw_minus(part->bounds.high, part->bounds.low);
        const int across =
            extent.e[SW_Y] <= fmin(extent.e[SW_X], extent.e[SW_Z]) && !sw_grid_is_2d(grid) ? SW_Y
            : extent.e[SW_Z] <= extent.e[SW_X]                                             ? SW_Z
                                                                                           : SW_X;
        const sw_axis *axis = &grid->axis[across];
        const double at =
            across == SW_Y && sw_grid_is_half(grid) ? fabs(middle.e[across]) : middle.e[across];
        const double width = sw_axis_width(axis, sw_axis_locate(axis, at));
        const double own = 2 * fabs(part->volume) / part->area / hull->placing.length;
        const bool is_scrap =
            sqrt(part->area) / hull->placing.length < width / 2 && hull->parts.count > 1;
        if (!(own < width) || is_scrap || (part->bounds.low.e[SW_Z] > 0 && !hull->placing.raw))
            continue;
        thin++;
        if (part->area > largest_area) {
            largest_area = part->area;
            thickness = own;
            spacing = width;
            place = middle;
        }
    }
    if (thin)
        sw_doubt(
            "%zu of the hull's %zu parts %s too thin for the grid, and may leak or vanish: the "
            "largest, near x = %.3g, z = %.3g, is %.2g thick in cells of %.2g; refine the grid",
            thin, hull->parts.count, thin > 1 ? "are" : "is", place.e[SW_X], place.e[SW_Z],
            thickness, spacing);
}

bool sw_hull_check_grid(const sw_hull *hull, const sw_grid *grid)
{
    static const char *const remedies[] = {"--fp, --length or --bow", "--bow",
                                           "--waterline or --up"};
    const sw_bounds bounds = sw_mesh_bounds(&hull->mesh);
    for (int a = 0; a < 3; a++) {
        const bool flat = a == SW_Y && sw_grid_is_2d(grid);
        const double low = flat ? sw_axis_centre(&grid->axis[a], 0) : grid->axis[a].face[0];
        const double high = flat ? low : grid->axis[a].face[grid->axis[a].n];
        if (bounds.low.e[a] >= high || bounds.high.e[a] <= low)
            return sw_fail(
                "%s: the hull spans %c = %.4g to %.4g, outside the grid's %.4g to %.4g; %s %s, or "
                "give another grid with -g",
                hull->name, "xyz"[a], bounds.low.e[a], bounds.high.e[a], low, high,
                hull->placing.raw ? "drop" : "check", hull->placing.raw ? "--raw" : remedies[a]);
        const bool cut_low = bounds.low.e[a] < low && !(a == SW_Y && sw_grid_is_half(grid));
        if (!flat && !hull->placing.raw && (cut_low || (bounds.high.e[a] > high && a != SW_Z)))
            sw_doubt("the hull spans %c = %.4g to %.4g, and the grid cuts it off", "xyz"[a],
                     bounds.low.e[a], bounds.high.e[a]);
    }
    if (sw_grid_is_half(grid) && !hull->placing.raw && !sw_hull_is_symmetric(hull))
        sw_doubt(
            "the hull is not symmetric, and this grid holds only y > 0; drop -g for a full one");
    warn_of_thin_parts(hull, grid);
    return true;
}

void sw_hull_print_info(FILE *out, const sw_hull *hull)
{
    const sw_repairs *r = &hull->repairs;
    fprintf(out, "format %s\ntriangles %zu\nparts %zu\n", hull->format, hull->triangles_read,
            hull->parts.count);
    for (int a = 0; a < 3; a++)
        fprintf(out, "%c_min %.7g\n%c_max %.7g\n", "xyz"[a], hull -> own_bounds.low.e[a], "xyz"[a],
                hull -> own_bounds.high.e[a]);
    fprintf(
        out,
        "open_edges %zu\nmerged_vertices %zu\ncollapsed_triangles %zu\nduplicate_triangles %zu\n",
        r->open_edges, r->weld.merged, r->weld.collapsed, r->weld.duplicates);
    fprintf(out,
            "inner_triangles %zu\nflipped_triangles %zu\nstitched_vertices %zu\nclosed_holes %zu\n",
            r->bulkheads + r->lid, r->turned, r->stitched, r->holes);
    fprintf(out, "decked_hollows %zu\n", r->basins);
    fprintf(out, "mirrored %d\nraised %d\nsymmetric %d\n", r->mirrored || hull->is_mirrored,
            r->raised_to > 0, sw_hull_is_symmetric(hull));

    const sw_hydrostatics h = sw_hydrostatics_of(&hull->mesh, &hull->overlaps);
    fprintf(out,
            "length %.7g\nbeam %.7g\ndraught %.7g\nvolume %.7g\nwetted_area %.7g\nwaterplane_area "
            "%.7g\n",
            h.length, h.beam, h.draught, h.volume, h.wetted_area, h.waterplane_area);
    sw_placing placing = hull->placing;
    if (!check_wet(hull) || !sw_placing_complete(&placing, &hull->mesh))
        sw_warn("%s", sw_last_error()->message);
    else if (h.volume > 0)
        fprintf(out, "block_coefficient %.5g\nlcb %.5g\n",
                h.volume / (placing.length * h.beam * h.draught),
                sw_placed_point(&placing, h.centre_of_buoyancy).e[SW_X]);
}
