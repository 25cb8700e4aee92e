#include "analysis/probe.h"

#include "analysis/layers.h"
#include "base/memory.h"
#include "flow/average.h"
#include "surface/elevation.h"

static const double LEAST_WEIGHT = 1e-6; /* a time, and far under any step of a ship */

static void measure_columns(void *context, sw_box cells, const sw_real *fraction,
                            const sw_real *volume)
{
    sw_probe *probe = context;
    const ptrdiff_t columns = (ptrdiff_t)sw_box_size(sw_box_slice(cells, SW_Z, 0, 1));
    sw_real *elevation = probe->elevation + (ptrdiff_t)cells.lo[SW_Y] * cells.hi[SW_X];
    for (ptrdiff_t c = 0; c < columns; c++)
        elevation[c] = (sw_real)sw_column_elevation(&probe->grid->axis[SW_Z], fraction + c,
                                                    volume + c, columns);
}

/* Packing fills the gaps in the mean with a number, but the weight still shows them. */
static bool read_mean(sw_probe *probe, const sw_case *file)
{
    const sw_box columns = sw_field_extent(SW_MEAN_ELEVATION, &file->grid);
    sw_real *weight = NULL;
    const bool ok =
        sw_case_read(file, SW_MEAN_ELEVATION, columns, probe->elevation) &&
        (!sw_case_has(file, SW_MEAN_WEIGHT) || sw_case_read_whole(file, SW_MEAN_WEIGHT, &weight));
    for (size_t c = 0; ok && weight && c < sw_box_size(columns); c++)
        if (weight[c] < LEAST_WEIGHT)
            probe->elevation[c] = NAN;
    free(weight);
    return ok;
}

bool sw_probe_create(sw_probe *probe, const sw_case *file, bool instant)
{
    const sw_box columns = sw_field_extent(SW_MEAN_ELEVATION, &file->grid);
    *probe = (sw_probe){.grid = &file->grid,
                        .elevation = SW_NEW(sw_real, sw_box_size(columns)),
                        .is_average = !instant && sw_case_has(file, SW_MEAN_ELEVATION)};
    if (!sw_mesh_from_case(&probe->hull, file) ||
        !(instant || probe->is_average || sw_average_check_absent(file, "give --instant")))
        return false;
    if (probe->hull.count)
        sw_tree_create(&probe->tree, &probe->hull);
    return probe->is_average ? read_mean(probe, file)
                             : sw_visit_liquid(file, measure_columns, probe);
}

void sw_probe_destroy(sw_probe *probe)
{
    free(probe->elevation);
    sw_mesh_destroy(&probe->hull);
    sw_tree_destroy(&probe->tree);
    *probe = (sw_probe){0};
}

static double interpolate(const sw_probe *probe, double x, double y)
{
    const sw_axis *axis = probe->grid->axis;
    const sw_bracket bracket[2] = {sw_axis_bracket(&axis[SW_X], x),
                                   sw_axis_bracket(&axis[SW_Y], y)};
    double corner[4];
    for (int c = 0; c < 4; c++)
        corner[c] = probe->elevation[bracket[0].index[c % 2] +
                                     (ptrdiff_t)bracket[1].index[c / 2] * axis[SW_X].n];
    return sw_bilinear(corner, bracket);
}

static bool spans(const sw_grid *grid, int axis, double position)
{
    if (axis == SW_Y && sw_grid_is_2d(grid))
        return true;
    if (axis == SW_Y && sw_grid_is_half(grid))
        position = fabs(position);
    return sw_axis_spans(&grid->axis[axis], position);
}

double sw_probe_at(const sw_probe *probe, double x, double y)
{
    const sw_grid *grid = probe->grid;
    if (!spans(grid, SW_X, x) || !spans(grid, SW_Y, y))
        return NAN;
    y = sw_grid_is_2d(grid)     ? sw_axis_centre(&grid->axis[SW_Y], 0)
        : sw_grid_is_half(grid) ? fabs(y)
                                : y;
    const double eta = interpolate(probe, x, y);
    if (isnan(eta) ||
        (probe->hull.count && sw_tree_encloses(&probe->tree, (sw_vector){{x, y, eta}})))
        return NAN;
    return eta;
}

bool sw_probe_near_hull(const sw_probe *probe, double x, double y, double z)
{
    size_t nearest = 0;
    return probe->hull.count && sw_tree_distance(&probe->tree, (sw_vector){{x, y, z}}, &nearest) <
                                    sw_axis_least_width(&probe->grid->axis[SW_Y]) / 2;
}

static void add_point(const sw_probe *probe, double x, double y, sw_points *points)
{
    const sw_point point = {{x, y}, sw_probe_at(probe, x, y)};
    if (!isnan(point.eta))
        SW_APPEND(points, point);
}

bool sw_probe_cut(const sw_probe *probe, int axis, double position, sw_points *points)
{
    const sw_axis *along = &probe->grid->axis[1 - axis];
    if (!spans(probe->grid, axis, position))
        return sw_grid_misses(probe->grid, axis, position);
    for (int i = 0; i < along->n; i++)
        if (axis == SW_X)
            add_point(probe, position, sw_axis_centre(along, i), points);
        else
            add_point(probe, sw_axis_centre(along, i), position, points);
    return true;
}

bool sw_probe_cuts(const sw_probe *probe, const sw_numbers positions[2], sw_points *points)
{
    for (int axis = 0; axis < 2; axis++)
        for (size_t n = 0; n < positions[axis].count; n++)
            if (!sw_probe_cut(probe, axis, positions[axis].items[n], points))
                return false;
    return true;
}

void sw_probe_map(const sw_probe *probe, sw_points *points)
{
    for (int j = 0; j < probe->grid->axis[SW_Y].n; j++)
        sw_probe_cut(probe, SW_Y, sw_axis_centre(&probe->grid->axis[SW_Y], j), points);
}

/* The outermost y of a section at a height; NaN if the section does not reach it. */
static double half_breadth(const sw_segments *section, double z)
{
    double breadth = NAN;
    for (const sw_segment *s = section->items; s < section->items + section->count; s++) {
        const double from = s->end[0].e[SW_Z] - z, to = s->end[1].e[SW_Z] - z;
        if ((from < 0) != (to < 0))
            breadth = fmax(breadth, sw_between(s->end[0], s->end[1], from / (from - to)).e[SW_Y]);
    }
    return breadth;
}

/* Walks in to the last column whose surface is clear of the hull, and carries the slope there on
 * to the wall. Cut columns are not used: a sliver's F is the least certain value on the grid. */
static void add_contact(const sw_probe *probe, double x, double inset, sw_points *points)
{
    const sw_axis *across = &probe->grid->axis[SW_Y];
    sw_segments section = {0};
    sw_mesh_section(&probe->hull, SW_X, x + inset, &section);
    const int start = sw_axis_locate(across, probe->tree.nodes.items[0].bounds.high.e[SW_Y]) + 2;
    sw_point clear = {{x, NAN}, NAN}, outer = clear;
    for (int j = sw_imin(start, across->n - 1); j >= 0; j--) {
        const double y = sw_axis_centre(across, j), eta = interpolate(probe, x, y);
        const double breadth = half_breadth(&section, eta);
        if (isnan(eta) || y <= breadth || (y < 0 && isnan(breadth)))
            break;
        outer = clear;
        clear = (sw_point){{x, y}, eta};
    }
    const double wall = half_breadth(&section, clear.eta), gap = outer.at[1] - clear.at[1];
    if (!isnan(wall)) {
        const double reach = isnan(gap) ? 0 : fmin(1, (clear.at[1] - wall) / gap);
        const double eta = clear.eta + (reach > 0 ? reach * (clear.eta - outer.eta) : 0);
        const double y = half_breadth(&section, eta);
        SW_APPEND(points, ((sw_point){{x, isnan(y) ? wall : y}, eta}));
    }
    free(section.items);
}

bool sw_probe_hull(const sw_probe *probe, sw_points *points)
{
    if (probe->hull.count == 0)
        return sw_fail("the case has no hull to take a profile along");
    if (sw_grid_is_2d(probe->grid))
        return sw_fail("a 2-D case has no profile along its hull; take a cut with -y 0");
    /* At each cell centre, and at both ends of the still waterline, sectioned just inside. */
    const sw_axis *along = &probe->grid->axis[SW_X];
    const sw_bounds waterline = sw_mesh_waterline(&probe->hull),
                    all = probe->tree.nodes.items[0].bounds;
    const double inset = 1e-4 * (waterline.high.e[SW_X] - waterline.low.e[SW_X]);
    const double ends[2] = {waterline.low.e[SW_X], waterline.high.e[SW_X]};
    for (int i = 0; i < along->n; i++) {
        const double x = sw_axis_centre(along, i);
        const double before = i > 0 ? sw_axis_centre(along, i - 1) : along->face[0];
        for (int e = 0; e < 2; e++)
            if (ends[e] > before && ends[e] < x)
                add_contact(probe, ends[e], e ? -inset : inset, points);
        if (x > all.low.e[SW_X] && x < all.high.e[SW_X])
            add_contact(probe, x, 0, points);
    }
    return true;
}
