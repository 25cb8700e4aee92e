#include "hull/hydrostatics.h"

#include "mesh/tree.h"

/* Where parts overlap, triangles are halved until their area is under the square of this share of
 * the mesh's size, and each piece counts as exposed or buried by its centre. */
static const double PIECE_SIZE = 1.0 / 400;
static const double SKIN = 1e-5; /* how far to each side of a piece the winding number is taken */

typedef struct {
    const sw_tree *tree;
    const sw_overlaps *overlaps;
    double size;
    sw_vector middle, volume; /* the volume comes out once for each axis */
    sw_hydrostatics sum;
} survey;

/* 1 if there is water outside it, 0 if it is buried, and a half where two skins coincide. */
static double exposure(const survey *s, sw_vector centre, sw_vector area)
{
    const sw_vector step = sw_times(SKIN * s->size / sw_norm(area), area);
    if (sw_tree_winding(s->tree, sw_plus(centre, step)) > 0.5)
        return 0;
    const double layers = round(sw_tree_winding(s->tree, sw_minus(centre, step)));
    return layers > 0 ? 1 / layers : 0;
}

static bool may_be_buried(const survey *s, sw_triangle *piece)
{
    const sw_bounds own = sw_mesh_bounds(&(sw_mesh){piece, 1, 1});
    for (size_t o = 0; o < s->overlaps->count; o++)
        if (sw_bounds_meet(&own, &s->overlaps->items[o], SKIN * s->size))
            return true;
    return false;
}

static void add_piece(survey *s, sw_triangle piece)
{
    const sw_vector *p = piece.corner;
    sw_vector area = sw_triangle_area(&piece);
    if (sw_norm(area) == 0)
        return;
    const bool is_doubtful = may_be_buried(s, &piece);
    if (is_doubtful && sqrt(sw_norm(area)) > PIECE_SIZE * s->size) {
        int c = 0; /* the corner across from the longest side */
        for (int other = 1; other < 3; other++)
            if (sw_norm(sw_minus(p[(other + 1) % 3], p[(other + 2) % 3])) >
                sw_norm(sw_minus(p[(c + 1) % 3], p[(c + 2) % 3])))
                c = other;
        const sw_vector middle = sw_between(p[(c + 1) % 3], p[(c + 2) % 3], 0.5);
        add_piece(s, (sw_triangle){{p[c], p[(c + 1) % 3], middle}});
        add_piece(s, (sw_triangle){{p[c], middle, p[(c + 2) % 3]}});
        return;
    }
    const sw_vector centre = sw_triangle_centroid(&piece);
    if (is_doubtful)
        area = sw_times(exposure(s, centre, area), area);

    /* Gauss's theorem, for fields that have no flux through the waterplane. The middles of the
     * sides integrate a quadratic exactly. */
    s->sum.wetted_area += sw_norm(area);
    s->sum.waterplane_area -= area.e[SW_Z];
    for (int a = 0; a < 3; a++)
        s->volume.e[a] += (centre.e[a] - s->middle.e[a]) * area.e[a];
    for (int c = 0; c < 3; c++) {
        const sw_vector m = sw_between(p[c], p[(c + 1) % 3], 0.5);
        s->sum.centre_of_buoyancy =
            sw_plus(s->sum.centre_of_buoyancy,
                    sw_times(m.e[SW_Z] * area.e[SW_Z] / 3,
                             (sw_vector){{m.e[SW_X], m.e[SW_Y], m.e[SW_Z] / 2}}));
    }
}

sw_hydrostatics sw_hydrostatics_of(const sw_mesh *mesh, const sw_overlaps *overlaps)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh), waterline = sw_mesh_waterline(mesh);
    sw_tree tree = {0};
    if (overlaps->count)
        sw_tree_create(&tree, mesh);
    survey s = {&tree,
                overlaps,
                sw_norm(sw_minus(bounds.high, bounds.low)),
                sw_between(bounds.low, bounds.high, 0.5),
                {{0}},
                {.length = waterline.high.e[SW_X] - waterline.low.e[SW_X],
                 .beam = waterline.high.e[SW_Y] - waterline.low.e[SW_Y],
                 .draught = fmax(0, -bounds.low.e[SW_Z])}};
    s.middle.e[SW_Z] = 0;
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_clipped wet = sw_triangle_clip(&mesh->items[t], SW_Z, 0);
        for (int c = 2; c < wet.corners; c++)
            add_piece(&s, (sw_triangle){{wet.corner[0], wet.corner[c - 1], wet.corner[c]}});
    }
    sw_tree_destroy(&tree);
    /* A leak that repair could not close spoils the axis that it faces, so take the middle one. */
    const double *v = s.volume.e;
    s.sum.volume = fmax(fmin(v[0], v[1]), fmin(fmax(v[0], v[1]), v[2]));
    if (v[SW_Z] > 0)
        s.sum.centre_of_buoyancy = sw_times(1 / v[SW_Z], s.sum.centre_of_buoyancy);
    return s.sum;
}

sw_waterplane sw_waterplane_of(const sw_mesh *mesh, double level, double about_x)
{
    sw_waterplane plane = {0};
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_clipped wet = sw_triangle_clip(&mesh->items[t], SW_Z, level);
        for (int c = 2; c < wet.corners; c++) {
            const sw_triangle part = {{wet.corner[0], wet.corner[c - 1], wet.corner[c]}};
            const double third = -sw_triangle_area(&part).e[SW_Z] / 3;
            for (int side = 0; side < 3; side++) {
                const double x =
                    sw_between(part.corner[side], part.corner[(side + 1) % 3], 0.5).e[SW_X] -
                    about_x;
                plane.area += third;
                plane.moment += third * x;
                plane.inertia += third * x * x;
            }
        }
    }
    return plane;
}
