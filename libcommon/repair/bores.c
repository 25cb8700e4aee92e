#include "repair/bores.h"

#include "base/memory.h"
#include "repair/basins.h"
#include "repair/holes.h"
#include "repair/parts.h"

/* In degrees: how sharply the skin turns into a hole. The first passes over the facets of a round
 * hole, and the second finds the long mouth of a shaft that leaves the bottom at a slant. */
static const double MOUTH_ANGLES[] = {30, 4};

/* The wall of a tube faces every way, so its area as a vector is under this share of the whole. */
static const double MOST_FACING = 0.3;

/* Plugs are kept if the hull gains this share of its volume. A small tunnel stays as it is. */
static const double LEAST_GAIN = 0.02;

static bool is_ridge(const sw_shell *shell, size_t side, double cosine)
{
    const size_t twin = (size_t)shell->twin[side];
    const sw_triangle own = sw_shell_triangle(shell, side / 3);
    const sw_triangle other = sw_shell_triangle(shell, twin / 3);
    const sw_vector a = sw_triangle_area(&own), b = sw_triangle_area(&other);
    return sw_dot(a, b) < cosine * sw_norm(a) * sw_norm(b) &&
           sw_dot(sw_cross(a, b),
                  sw_minus(sw_side_point(shell, side, 1), sw_side_point(shell, side, 0))) > 0;
}

/* Cut along its ridges, the skin falls into patches, and the wall of a hole is one that faces
 * inward all round. Its volume about its middle is minus its area times a sixth of its width. */
static size_t mark_bores(const sw_shell *shell, double angle, double widest, bool *is_bore)
{
    const double cosine = cos(angle * SW_PI / 180);
    sw_shell cut = *shell;
    cut.twin = SW_NEW(int, 3 * shell->faces.count);
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        cut.twin[s] =
            shell->twin[s] >= 0 && is_ridge(shell, s, cosine) ? SW_OPEN_SIDE : shell->twin[s];
    sw_parts patches;
    sw_parts_find(&patches, &cut);
    size_t bores = 0;
    for (const sw_part *p = patches.items; p < patches.items + patches.count; p++) {
        const double width = -6 * p->volume / p->area;
        if (!(width > SW_ON_PLANE * shell->size && width < widest && p->open_sides > 0 &&
              sw_norm(p->facing) < MOST_FACING * p->area))
            continue;
        bool is_known = false;
        for (size_t i = p->first; i < p->first + p->count; i++) {
            is_known |= is_bore[patches.faces[i]];
            is_bore[patches.faces[i]] = true;
        }
        bores += !is_known;
    }
    sw_parts_destroy(&patches);
    free(cut.twin);
    return bores;
}

/* The inside of a decked hull comes away as a part of its own, which faces inward. */
static void plug(sw_mesh *mesh)
{
    sw_shell shell;
    sw_parts parts;
    sw_shell_create(&shell, mesh, &(sw_weld_report){0});
    sw_shell_close(&shell, mesh);
    sw_parts_find(&parts, &shell);
    mesh->count = 0;
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++)
        for (size_t i = part->first; i < part->first + part->count && part->volume > 0; i++)
            SW_APPEND(mesh, sw_shell_triangle(&shell, parts.faces[i]));
    sw_parts_destroy(&parts);
    sw_shell_destroy(&shell);
}

/* All that the sea cannot reach, once the hollows are decked over. */
static double dry_volume(const sw_mesh *mesh, double level)
{
    sw_shell shell;
    sw_mesh decked = {0};
    sw_shell_create(&shell, mesh, &(sw_weld_report){0});
    sw_shell_drop_basins(&shell, level);
    sw_shell_close(&shell, &decked);
    const double volume = sw_mesh_volume_below(&decked, sw_mesh_bounds(mesh).high.e[SW_Z]);
    sw_mesh_destroy(&decked);
    sw_shell_destroy(&shell);
    return volume;
}

size_t sw_shell_plug_bores(sw_shell *shell, sw_mesh *mesh, double widest, double level)
{
    bool *is_bore = SW_NEW(bool, shell->faces.count);
    size_t bores = 0;
    for (size_t a = 0; a < SW_COUNT(MOUTH_ANGLES); a++)
        bores += mark_bores(shell, MOUTH_ANGLES[a], widest, is_bore);
    sw_mesh plugged = {0};
    for (size_t f = 0; bores && f < shell->faces.count; f++)
        if (!is_bore[f])
            SW_APPEND(&plugged, sw_shell_triangle(shell, f));
    free(is_bore);
    if (plugged.count)
        plug(&plugged);
    if (plugged.count == 0 ||
        !(dry_volume(&plugged, level) > (1 + LEAST_GAIN) * dry_volume(mesh, level))) {
        sw_mesh_destroy(&plugged);
        return 0;
    }
    sw_mesh_destroy(mesh);
    *mesh = plugged;
    sw_shell_rebuild(shell, mesh);
    return bores;
}
