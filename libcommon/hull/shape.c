#include "hull/shape.h"

enum { SAMPLES = 2000 };

/* Of the mesh's extent along the axis: the mean gap from its image, and from a plane. */
static const double IMAGE_GAP = 0.004, PLANE_GAP = 0.003;

/* A face within about this angle of square to the stream turns it neither aside nor under. */
static const double SQUARE = 0.3;

/* The upward part of a sloping face's normal, and that of a deck. */
static const double LEAST_SLOPE = 0.05, MOST_SLOPE = 0.99, DECK = 0.8;

static double total_area(const sw_mesh *mesh)
{
    double area = 0;
    for (size_t t = 0; t < mesh->count; t++)
        area += sw_norm(sw_triangle_area(&mesh->items[t]));
    return area;
}

/* The samples are spread evenly over the area, so a coarse mesh has as many as a fine one. */
bool sw_is_mirror_image(const sw_tree *tree, const sw_mesh *mesh, int axis, double position)
{
    const sw_bounds *bounds = &tree->nodes.items[0].bounds;
    const double most = SAMPLES * IMAGE_GAP * (bounds->high.e[axis] - bounds->low.e[axis]);
    const double each = total_area(mesh) / SAMPLES;
    double passed = 0, gaps = 0;
    for (size_t t = 0, n = 0, nearest = 0; t < mesh->count && gaps <= most; t++) {
        const sw_vector *p = mesh->items[t].corner;
        passed += sw_norm(sw_triangle_area(&mesh->items[t]));
        for (; n < SAMPLES && ((double)n + 0.5) * each < passed; n++) {
            const double u = fmod(0.7549 * (double)n, 1), v = fmod(0.5698 * (double)n, 1);
            sw_vector image = sw_between(p[0], sw_between(p[1], p[2], v), sqrt(u));
            image.e[axis] = 2 * position - image.e[axis];
            gaps += sw_tree_distance(tree, image, &nearest);
        }
    }
    return gaps <= most;
}

double sw_flatness(const sw_mesh *mesh, int axis, int sign)
{
    double sum = 0, total = 0;
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_vector area = sw_triangle_area(&mesh->items[t]);
        const double facing = sign * area.e[axis];
        sum += facing > 0 ? facing * pow(facing / sw_norm(area), 4) : 0;
        total += fmax(facing, 0);
    }
    return sum / total;
}

double sw_share_at_side(const sw_mesh *mesh, int axis, int sign)
{
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    const double side = (sign > 0 ? bounds.high : bounds.low).e[axis];
    const double near = PLANE_GAP * (bounds.high.e[axis] - bounds.low.e[axis]);
    double sum = 0, total = 0;
    for (const sw_triangle *t = mesh->items; t < mesh->items + mesh->count; t++) {
        const double facing = fmax(0, sign * sw_triangle_area(t).e[axis]);
        sum += fabs(sw_triangle_centroid(t).e[axis] - side) < near ? facing : 0;
        total += facing;
    }
    return sum / total;
}

static sw_vector area_below(const sw_triangle *triangle, double top)
{
    const sw_clipped part = sw_triangle_clip(triangle, SW_Z, top);
    sw_vector area = {{0}};
    for (int c = 2; c < part.corners; c++)
        area = sw_plus(area, sw_triangle_area(&(sw_triangle){
                                 {part.corner[0], part.corner[c - 1], part.corner[c]}}));
    return area;
}

double sw_stem_likeness(const sw_mesh *mesh, int axis, int sign, double top)
{
    double sum = 0, total = 0;
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_vector area = area_below(&mesh->items[t], top), n = sw_unit_vector(area);
        const double facing = n.e[SW_Z] < DECK ? fmax(0, sign * area.e[axis]) : 0;
        const double aside = n.e[1 - axis] * n.e[1 - axis];
        if (facing > 0)
            sum += facing * aside / (aside + n.e[SW_Z] * n.e[SW_Z] + pow(SQUARE * n.e[axis], 2));
        total += facing;
    }
    return total > 0 ? sum / total : 0;
}

void sw_sloping_areas(const sw_mesh *mesh, double top, double area[2])
{
    area[0] = area[1] = 0;
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_vector own = area_below(&mesh->items[t], top);
        const double up = sw_unit_vector(own).e[SW_Z];
        if (fabs(up) > LEAST_SLOPE && fabs(up) < MOST_SLOPE)
            area[up > 0] += fabs(own.e[SW_Z]);
    }
}
