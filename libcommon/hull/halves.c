#include "hull/halves.h"

#include "base/report.h"
#include "repair/mirror.h"

/* The lesser reach from the plane, over the greater: a half may overshoot by the first, and a whole
 * hull has at least the second. */
static const double OVERSHOOT = 0.1, BOTH_SIDES = 0.9;

static double overshoot(const sw_bounds *bounds, int axis)
{
    const double below = -bounds->low.e[axis], above = bounds->high.e[axis];
    return fmin(below, above) / fmax(below, above);
}

bool sw_mirror_by_flag(sw_mesh *mesh, int axis, const char *name)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    const double over = overshoot(&bounds, axis);
    if (!(over > OVERSHOOT)) {
        sw_mesh_mirror(mesh, axis);
        sw_note("repair: mirrored the mesh in %c = 0, as its header says", "xy"[axis]);
    } else if (over > BOTH_SIDES) {
        sw_note("repair: the mesh is whole, so ignored its header's symmetry in %c = 0",
                "xy"[axis]);
    } else {
        sw_warn_and_keep(
            "%s: its header says that it is symmetric in %c = 0, but it lies across that "
            "plane, so it is not mirrored; if it is a half, give its centreplane with --mirror",
            name, "xy"[axis]);
    }
    return !(over > OVERSHOOT);
}

static int side_by(int (*judge)(const sw_shell *), const sw_mesh *mesh)
{
    sw_shell shell;
    sw_shell_create(&shell, mesh, &(sw_weld_report){0});
    const int side = judge(&shell);
    sw_shell_destroy(&shell);
    return side;
}

int sw_half_side(const sw_mesh *mesh)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    if (overshoot(&bounds, SW_Y) > OVERSHOOT)
        return side_by(sw_shell_fuller_side, mesh);
    return bounds.high.e[SW_Y] > -bounds.low.e[SW_Y] ? 1 : -1;
}

int sw_open_half_side(const sw_mesh *mesh)
{
    return side_by(sw_shell_open_side, mesh);
}

bool sw_mirror_half(sw_mesh *mesh, const char *name)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    const int side = sw_half_side(mesh);
    if (!side)
        return sw_fail("%s: lies on both sides of the plane of --mirror; give the centreplane of a "
                       "half, or drop it",
                       name);
    const double near = SW_ON_PLANE * sw_norm(sw_minus(bounds.high, bounds.low));
    const size_t count = mesh->count;
    mesh->count = 0;
    for (size_t t = 0; t < count; t++) {
        sw_triangle face = mesh->items[t];
        int on_plane = 0;
        for (sw_vector *p = face.corner; p < face.corner + 3; p++)
            if (fabs(p->e[SW_Y]) < near) {
                p->e[SW_Y] = 0;
                on_plane++;
            }
        if (on_plane < 3)
            mesh->items[mesh->count++] = face;
    }
    sw_note("repair: mirrored the hull, and dropped %zu triangles on its centreplane",
            count - mesh->count);
    if (mesh->count == 0)
        return sw_fail("%s: lies wholly in the plane of --mirror", name);
    sw_shell shell;
    sw_shell_create(&shell, mesh, &(sw_weld_report){0});
    sw_shell_mirror(&shell, side, mesh);
    sw_shell_destroy(&shell);
    return mesh->count > 0 || sw_fail("%s: every triangle is collapsed", name);
}
