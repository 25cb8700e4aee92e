#include "plot/maps.h"

#include "base/memory.h"
#include "io/warnings.h"
#include "plot/crossflow.h"
#include "plot/lines.h"

/* The view of a ship, in its lengths from each side of it. */
static const double ROOM[3][2] = {{0.3, 1.3}, {0.8, 0.8}, {0.15, 0.1}};

/* Frames the ship if there is one, and otherwise the grid. The first case decides for all. */
static void frame_view(sw_sheet *sheet, const sw_plot_request *request, const sw_grid *grid,
                       const sw_mesh *mesh, bool mirrored)
{
    const sw_bounds hull = sw_mesh_bounds(mesh);
    const double length = hull.high.e[SW_X] - hull.low.e[SW_X];
    for (int d = 0; d < 2; d++) {
        const int a = sheet->axis[d];
        const double closer =
            sheet->axis[0] == SW_Y && a == SW_Y ? 0.25 : 1; /* for a cross-section */
        double *range = sheet->range[d];
        range[1] = grid->axis[a].face[grid->axis[a].n];
        range[0] = a == SW_Y && mirrored ? -range[1] : grid->axis[a].face[0];
        if (mesh->count && hull.low.e[a] < range[1] && hull.high.e[a] > range[0]) {
            range[0] = fmax(range[0], hull.low.e[a] - closer * ROOM[a][0] * length);
            range[1] = fmin(range[1], hull.high.e[a] + closer * ROOM[a][1] * length);
        }
        for (int end = 0; end < 2 && isfinite(request->range[a][end]); end++)
            range[end] = request->range[a][end];
    }
    sw_sheet_create(sheet);
}

static void add_outline(sw_map *map, const sw_sheet *sheet, const sw_mesh *hull, double position)
{
    const size_t first = map->lines.count;
    sw_mesh_section(hull, 3 - sheet->axis[0] - sheet->axis[1], position, &map->lines);
    for (size_t s = first; s < map->lines.count; s++)
        for (sw_vector *end = map->lines.items[s].end; end < map->lines.items[s].end + 2; end++)
            *end = (sw_vector){{end->e[sheet->axis[0]], end->e[sheet->axis[1]], 0}};
}

static double elevation_at(const void *probe, double x, double y)
{
    return sw_probe_at(probe, x, y);
}

static bool add_pattern(sw_sheet *sheet, int index, const sw_plot_request *request,
                        const sw_case *file)
{
    sw_probe probe;
    bool ok = sw_probe_create(&probe, file, request->instant || request->case_count > 1);
    if (ok && index == 0) {
        *sheet = (sw_sheet){.quantity = "\u03B7 / L",
                            .axis = {SW_X, SW_Y},
                            .count = request->case_count,
                            .least_contrast = 1e-2 * sw_axis_least_width(&file->grid.axis[SW_Z])};
        frame_view(sheet, request, &file->grid, &probe.hull,
                   sw_grid_is_half(&file->grid) && probe.hull.count);
    }
    if (ok) {
        sw_sheet_sample(sheet, &sheet->maps[index], elevation_at, &probe);
        add_outline(&sheet->maps[index], sheet, &probe.hull, 0);
        ok = sw_describe_case(file, probe.is_average, &sheet->maps[index].title);
    }
    sw_probe_destroy(&probe);
    return ok;
}

static double field_at(const void *slice, double across, double up)
{
    return sw_slice_at(slice, across, up);
}

static bool add_slice(sw_sheet *sheet, int index, const sw_plot_request *request,
                      const sw_case *file)
{
    const sw_axis *y = &file->grid.axis[SW_Y];
    const sw_plane_choice plane =
        request->plane.axis >= 0
            ? request->plane
            : (sw_plane_choice){SW_Y, fmax(y->face[0], fmin(0, y->face[y->n]))};
    const char *name = request->field ? request->field : "liquid_fraction";
    if (isfinite(request->range[plane.axis][0]))
        return sw_fail("the slice is flat in %c; drop --%c-range", "xyz"[plane.axis],
                       "xyz"[plane.axis]);
    sw_slice slice;
    sw_mesh hull = {0};
    bool ok = sw_slice_create(&slice, file, name, plane) && sw_mesh_from_case(&hull, file);
    if (ok && index == 0) {
        *sheet = (sw_sheet){.quantity = name,
                            .axis = {slice.which[0], slice.which[1]},
                            .count = request->case_count,
                            .least_contrast = 1e-9};
        frame_view(sheet, request, &file->grid, &hull, false);
    }
    if (ok) {
        sw_map *map = &sheet->maps[index];
        const sw_axis *normal = &file->grid.axis[plane.axis];
        sw_sheet_sample(sheet, map, field_at, &slice);
        map->lines = slice.surface;
        slice.surface = (sw_segments){0};
        add_outline(map, sheet, &hull,
                    sw_axis_centre(normal, sw_axis_locate(normal, plane.position)));
        ok = sw_describe_case(file, false, &map->title);
    }
    sw_mesh_destroy(&hull);
    sw_slice_destroy(&slice);
    return ok;
}

/* The wake's view reaches this many draughts round the hull. */
static const double WAKE_ROOM = 0.4;

static bool add_wake(sw_sheet *sheet, int index, const sw_plot_request *request,
                     const sw_case *file)
{
    if (isfinite(request->range[SW_X][0]))
        return sw_fail("the wake is flat in x; drop --x-range");
    sw_wake wake;
    sw_mesh hull = {0};
    const bool ok = sw_wake_create(&wake, file, request->wake, request->instant) &&
                    sw_mesh_from_case(&hull, file);
    const bool mirrored = sw_grid_is_half(&file->grid) && hull.count;
    if (ok && index == 0) {
        const sw_bounds box = sw_mesh_bounds(&hull);
        const double room = WAKE_ROOM * -box.low.e[SW_Z];
        sw_plot_request close = *request;
        const double ranges[2][2] = {{box.low.e[SW_Y] - room, box.high.e[SW_Y] + room},
                                     {box.low.e[SW_Z] - room, room}};
        for (int a = SW_Y; a <= SW_Z && room > 0; a++)
            for (int end = 0; end < 2 && !isfinite(request->range[a][0]); end++)
                close.range[a][end] = ranges[a - SW_Y][end];
        *sheet = (sw_sheet){.quantity = "u / U",
                            .axis = {SW_Y, SW_Z},
                            .count = request->case_count,
                            .least_contrast = 1e-3};
        frame_view(sheet, &close, &file->grid, &hull, mirrored);
    }
    if (ok) {
        sw_paint_crossflow(sheet, &sheet->maps[index], &wake, mirrored);
        add_outline(&sheet->maps[index], sheet, &hull, request->wake);
    }
    const bool is_average = wake.is_average;
    sw_mesh_destroy(&hull);
    sw_wake_destroy(&wake);
    return ok && sw_describe_case(file, is_average, &sheet->maps[index].title);
}

static bool add_map(sw_sheet *sheet, int index, const sw_plot_request *request, const sw_case *file,
                    bool is_slice)
{
    if (!isnan(request->wake))
        return add_wake(sheet, index, request, file);
    if (is_slice)
        return add_slice(sheet, index, request, file);
    return (!isfinite(request->range[SW_Z][0]) ||
            sw_fail("the pattern is seen from above; drop --z-range")) &&
           add_pattern(sheet, index, request, file);
}

/* A case with a hull and no water yet has only its lines to show. */
static bool shows_lines(const sw_plot_request *r, const sw_case *file)
{
    bool is_plain = r->case_count == 1 && !r->field && r->plane.axis < 0 && isnan(r->wake) &&
                    !r->instant && !r->contours && !isfinite(r->limits[0]);
    for (int a = 0; a < 3; a++)
        is_plain &= !isfinite(r->range[a][0]);
    return is_plain && sw_case_has(file, SW_PSI) && !sw_case_has_attribute(file, "froude");
}

static bool draw_lines(const sw_plot_request *request, const sw_case *file)
{
    sw_mesh hull = {0};
    const bool ok = sw_mesh_from_case(&hull, file) &&
                    (hull.count > 0 || sw_fail("%s: has no triangles to draw", file->name)) &&
                    sw_lines_draw(&hull, request->title ? request->title : "", request->output);
    sw_mesh_destroy(&hull);
    return ok;
}

bool sw_plot_maps(const sw_plot_request *request)
{
    if (request->case_count > SW_MOST_MAPS)
        return sw_fail("%d cases are too many for one picture; draw up to %d", request->case_count,
                       SW_MOST_MAPS);
    sw_sheet sheet = {0};
    bool ok = true, is_slice = request->field || request->plane.axis >= 0;
    for (int c = 0; ok && c < request->case_count; c++) {
        sw_case file;
        ok = sw_case_open(&file, request->cases[c], NULL);
        if (ok && shows_lines(request, &file)) {
            ok = draw_lines(request, &file) && sw_warnings_repeat(&file);
            sw_case_close(&file);
            return ok;
        }
        is_slice |= ok && c == 0 && sw_grid_is_2d(&file.grid);
        ok = ok && sw_check_ranges(request, &file.grid) &&
             add_map(&sheet, c, request, &file, is_slice) && sw_warnings_repeat(&file);
        sw_case_close(&file);
    }
    sheet.title = request->title;
    sheet.contours = request->contours;
    sheet.limits[0] = request->limits[0];
    sheet.limits[1] = request->limits[1];
    ok = ok && sw_sheet_draw(&sheet, request->output);
    sw_sheet_destroy(&sheet);
    return ok;
}
