#include "repair/repair.h"

#include "base/memory.h"
#include "base/report.h"
#include "repair/basins.h"
#include "repair/bores.h"
#include "repair/holes.h"
#include "repair/inner.h"
#include "repair/mirror.h"
#include "repair/seams.h"
#include "repair/sheets.h"

/* An open hull with less freeboard than this, over its length, is taken to end at the waterline,
 * and is given one that no bow wave tops: the stagnation head at Fr 0.5. */
static const double LEAST_FREEBOARD = 0.01, NEW_FREEBOARD = 0.125;

/* Of the draught: wetted panels may end this far under water. */
static const double JUST_UNDER = 0.05;

/* Of the plan's bounds: less than this at a closed body's top is a crown, not a lid. */
static const double LEAST_LID = 0.03;

/* Over the hull's length: a hole narrower than a cell of the default grid lets nothing in. */
static const double WIDEST_PLUG = 1.0 / 64;

static bool face_on_level(const sw_shell *shell, size_t face, double level)
{
    return sw_side_on_plane(shell, 3 * face, SW_Z, level) &&
           sw_side_on_plane(shell, 3 * face + 1, SW_Z, level);
}

/* Potential-flow codes add a lid at the waterline to remove their irregular frequencies. */
static size_t remove_lid(sw_shell *shell, sw_bounds bounds)
{
    const sw_vector extent = sw_minus(bounds.high, bounds.low);
    const size_t before = shell->faces.count;
    double area = 0;
    for (size_t f = 0; f < before; f++) {
        const sw_triangle face = sw_shell_triangle(shell, f);
        area += face_on_level(shell, f, bounds.high.e[SW_Z]) ? sw_norm(sw_triangle_area(&face)) : 0;
    }
    if (area < LEAST_LID * extent.e[SW_X] * extent.e[SW_Y] &&
        bounds.high.e[SW_Z] < -SW_ON_PLANE * shell->size)
        return 0;
    for (size_t f = 0; f < before; f++)
        if (face_on_level(shell, f, bounds.high.e[SW_Z]))
            sw_shell_discard(shell, f);
    sw_shell_connect(shell, &(sw_weld_report){0});
    return before - shell->faces.count;
}

/* Builds a vertical wall on every open side above the height `rim`. False if there is none. */
static bool raise_sides(sw_shell *shell, double rim, double deck)
{
    const size_t faces = shell->faces.count;
    int *above = SW_NEW(int, shell->vertices.count); /* 0 until it is made */
    for (size_t s = 0; s < 3 * faces; s++) {
        if (shell->twin[s] != SW_OPEN_SIDE ||
            fmin(sw_side_point(shell, s, 0).e[SW_Z], sw_side_point(shell, s, 1).e[SW_Z]) < rim)
            continue;
        const int end[2] = {sw_side_vertex(shell, s, 0), sw_side_vertex(shell, s, 1)};
        for (int e = 0; e < 2; e++)
            if (above[end[e]] == 0) {
                const sw_vector foot = shell->vertices.items[end[e]];
                above[end[e]] = (int)shell->vertices.count;
                SW_APPEND(&shell->vertices, ((sw_vector){{foot.e[SW_X], foot.e[SW_Y], deck}}));
            }
        SW_APPEND(&shell->faces, ((sw_face){{end[1], end[0], above[end[0]]}}));
        SW_APPEND(&shell->faces, ((sw_face){{end[1], above[end[0]], above[end[1]]}}));
    }
    free(above);
    if (shell->faces.count == faces)
        return false;
    sw_shell_connect(shell, &(sw_weld_report){0});
    return true;
}

void sw_repair(sw_mesh *mesh, bool is_raw, double deepest_water, sw_repairs *repairs,
               sw_parts *parts)
{
    sw_shell shell;
    *repairs = (sw_repairs){0};
    sw_shell_create(&shell, mesh, &repairs->weld);
    repairs->open_edges = sw_shell_count_sides(&shell, SW_OPEN_SIDE);
    repairs->sheets = is_raw ? 0 : sw_shell_drop_sheets(&shell);
    if (repairs->sheets) {
        sw_shell_to_mesh(&shell, mesh);
        sw_shell_rebuild(&shell, mesh);
    }
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    const double top = bounds.high.e[SW_Z];
    const double length =
        fmax(bounds.high.e[SW_X] - bounds.low.e[SW_X], bounds.high.e[SW_Y] - bounds.low.e[SW_Y]);
    const int half = sw_shell_open_side(&shell);
    if (half) {
        sw_shell_mirror(&shell, half, mesh);
        sw_shell_rebuild(&shell, mesh);
        repairs->mirrored = true;
    }

    const double near = SW_ON_PLANE * shell.size, draught = -bounds.low.e[SW_Z];
    const double under = is_raw ? near : fmax(near, JUST_UNDER * draught);
    const bool floats_awash = top > -under && draught > near;
    if (floats_awash && top < near && !(is_raw && repairs->open_edges == 0))
        repairs->lid = remove_lid(&shell, bounds);
    repairs->bulkheads = sw_shell_drop_inner_walls(&shell);
    repairs->stitched = sw_shell_stitch(&shell);
    repairs->turned = sw_shell_wind_outward(&shell);
    if (floats_awash && top < LEAST_FREEBOARD * length &&
        raise_sides(&shell, fmin(top - near, -under), NEW_FREEBOARD * length))
        repairs->raised_to = NEW_FREEBOARD * length;

    repairs->holes = sw_shell_close(&shell, mesh);
    if (!is_raw)
        repairs->plugs = sw_shell_plug_bores(&shell, mesh, WIDEST_PLUG * length, deepest_water);
    for (int pass = 0; !is_raw && pass < 1 + (deepest_water > 0); pass++) {
        const size_t basins = sw_shell_drop_basins(&shell, pass * deepest_water);
        if (basins)
            sw_shell_close(&shell, mesh);
        repairs->basins += basins;
    }
    sw_parts_find(parts, &shell);
    sw_shell_destroy(&shell);
}

void sw_repairs_note(const sw_repairs *repairs)
{
    const struct {
        size_t count;
        const char *did, *what;
    } counted[] = {{repairs->weld.merged, "merged", "corners with a vertex very close by"},
                   {repairs->weld.collapsed, "dropped", "collapsed triangles"},
                   {repairs->weld.duplicates, "dropped", "duplicate triangles"},
                   {repairs->lid, "dropped", "triangles of a lid at the waterline"},
                   {repairs->bulkheads, "dropped", "triangles of inner walls"},
                   {repairs->stitched, "stitched", "vertices into leaking seams"},
                   {repairs->turned, "turned", "triangles to face outward"}};
    if (repairs->sheets)
        sw_note("repair: left out %zu flat sheet%s larger than the hull, such as a water plane",
                repairs->sheets, repairs->sheets > 1 ? "s" : "");
    if (repairs->mirrored)
        sw_note("repair: mirrored the hull, which was open along its centreplane");
    for (size_t i = 0; i < SW_COUNT(counted); i++)
        if (counted[i].count)
            sw_note("repair: %s %zu %s", counted[i].did, counted[i].count, counted[i].what);
    if (repairs->raised_to > 0)
        sw_note("repair: the hull ended at the waterline; raised its sides to %.4g above",
                repairs->raised_to);
    if (repairs->plugs)
        sw_note("repair: plugged %zu small hole%s that would have flooded the hull", repairs->plugs,
                repairs->plugs > 1 ? "s" : "");
    if (repairs->basins)
        sw_note("repair: decked over %zu hollow%s that the sea cannot reach", repairs->basins,
                repairs->basins > 1 ? "s" : "");
    if (repairs->holes)
        sw_note("repair: closed %zu opening%s", repairs->holes, repairs->holes > 1 ? "s" : "");
}
