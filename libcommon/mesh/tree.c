#include "mesh/tree.h"

#include <string.h>

#include "base/memory.h"

enum { LEAF_SIZE = 4, DEEPEST = 128 };

/* A node further away than this many of its radii is taken as a dipole (Barill et al. 2018). The
 * winding number is only rounded, so an error of a few per cent does no harm. */
static const double DIPOLE_RADII = 2.5;

static double sort_key(const sw_triangle *triangle, int axis)
{
    const sw_vector *p = triangle->corner;
    return p[0].e[axis] + p[1].e[axis] + p[2].e[axis];
}

/* Hoare's selection: the triangles before `middle` end up no further along the axis than it. */
static void split_at(sw_triangle *triangles, ptrdiff_t count, ptrdiff_t middle, int axis)
{
    for (ptrdiff_t low = 0, high = count - 1; low < high;) {
        const double pivot = sort_key(&triangles[middle], axis);
        ptrdiff_t i = low, j = high;
        while (i <= j) {
            while (sort_key(&triangles[i], axis) < pivot)
                i++;
            while (sort_key(&triangles[j], axis) > pivot)
                j--;
            if (i <= j) {
                const sw_triangle swapped = triangles[i];
                triangles[i++] = triangles[j];
                triangles[j--] = swapped;
            }
        }
        if (j < middle)
            low = i;
        if (middle < i)
            high = j;
    }
}

/* Also gives the axis along which the triangles' centroids spread furthest. */
static sw_tree_node summarise(const sw_triangle *triangles, size_t first, size_t count, int *widest)
{
    sw_tree_node node = {.bounds = sw_bounds_empty(), .first = first, .count = count};
    sw_bounds spread = sw_bounds_empty();
    double total = 0;
    for (const sw_triangle *t = triangles + first; t < triangles + first + count; t++) {
        const sw_vector area = sw_triangle_area(t);
        node.area = sw_plus(node.area, area);
        node.centre = sw_plus(node.centre, sw_times(sw_norm(area), sw_triangle_centroid(t)));
        total += sw_norm(area);
        sw_bounds_include(&spread, sw_triangle_centroid(t));
        for (int c = 0; c < 3; c++)
            sw_bounds_include(&node.bounds, t->corner[c]);
    }
    node.centre = total > 0 ? sw_times(1 / total, node.centre) : node.bounds.low;

    const sw_vector size = sw_minus(spread.high, spread.low);
    sw_vector furthest;
    *widest = 0;
    for (int a = 0; a < 3; a++) {
        furthest.e[a] =
            fmax(node.bounds.high.e[a] - node.centre.e[a], node.centre.e[a] - node.bounds.low.e[a]);
        if (size.e[a] > size.e[*widest])
            *widest = a;
    }
    node.radius = sw_norm(furthest);
    return node;
}

static void build(sw_tree *tree, size_t first, size_t count)
{
    int axis = 0;
    const size_t index = tree->nodes.count, half = count / 2;
    const sw_tree_node node = summarise(tree->triangles, first, count, &axis);
    SW_APPEND(&tree->nodes, node);
    if (count <= LEAF_SIZE)
        return;
    split_at(tree->triangles + first, (ptrdiff_t)count, (ptrdiff_t)half, axis);
    build(tree, first, half);
    tree->nodes.items[index].second_child = tree->nodes.count;
    build(tree, first + half, count - half);
}

void sw_tree_create(sw_tree *tree, const sw_mesh *mesh)
{
    *tree = (sw_tree){.triangles = SW_NEW(sw_triangle, mesh->count)};
    memcpy(tree->triangles, mesh->items, mesh->count * sizeof *mesh->items);
    build(tree, 0, mesh->count);
}

void sw_tree_destroy(sw_tree *tree)
{
    free(tree->triangles);
    free(tree->nodes.items);
    *tree = (sw_tree){0};
}

static double squared_distance_to_box(const sw_bounds *box, sw_vector point)
{
    double sum = 0;
    for (int a = 0; a < 3; a++) {
        const double below = box->low.e[a] - point.e[a], above = point.e[a] - box->high.e[a];
        const double outside = below > above ? below : above;
        sum += outside > 0 ? outside * outside : 0;
    }
    return sum;
}

/* The nearest point is inside the triangle, or on an edge that the point lies beyond. */
static double squared_distance_to_triangle(const sw_triangle *triangle, sw_vector point)
{
    const sw_vector normal = sw_triangle_area(triangle);
    double least = INFINITY;
    for (int c = 0; c < 3; c++) {
        const sw_vector edge = sw_minus(triangle->corner[(c + 1) % 3], triangle->corner[c]);
        const sw_vector arm = sw_minus(point, triangle->corner[c]);
        if (sw_dot(sw_cross(edge, arm), normal) > 0)
            continue;
        const double along = sw_dot(arm, edge), length = sw_dot(edge, edge);
        const double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
        const sw_vector gap = sw_minus(arm, sw_times(share, edge));
        if (sw_dot(gap, gap) < least)
            least = sw_dot(gap, gap);
    }
    if (least < INFINITY)
        return least;
    const double height = sw_dot(sw_minus(point, triangle->corner[0]), normal);
    return height * height / sw_dot(normal, normal);
}

double sw_tree_distance(const sw_tree *tree, sw_vector point, size_t *nearest)
{
    typedef struct {
        size_t node;
        double bound;
    } visit;
    const sw_tree_node *nodes = tree->nodes.items;
    double best = squared_distance_to_triangle(&tree->triangles[*nearest], point);
    visit stack[DEEPEST];
    stack[0] = (visit){0, 0};
    for (int depth = 1; depth > 0;) {
        const visit next = stack[--depth];
        const sw_tree_node *node = &nodes[next.node];
        if (next.bound >= best)
            continue;
        if (node->second_child) {
            visit child[2] = {{next.node + 1, 0}, {node->second_child, 0}};
            for (int c = 0; c < 2; c++)
                child[c].bound = squared_distance_to_box(&nodes[child[c].node].bounds, point);
            const bool nearer = child[1].bound < child[0].bound;
            stack[depth++] = child[!nearer];
            stack[depth++] = child[nearer];
            continue;
        }
        for (size_t t = node->first; t < node->first + node->count; t++) {
            const double distance = squared_distance_to_triangle(&tree->triangles[t], point);
            if (distance < best) {
                best = distance;
                *nearest = t;
            }
        }
    }
    return sqrt(best);
}

void sw_tree_gather(const sw_tree *tree, sw_vector point, double radius, sw_mesh *near)
{
    size_t stack[DEEPEST];
    stack[0] = near->count = 0;
    for (int depth = 1; depth > 0;) {
        const size_t index = stack[--depth];
        const sw_tree_node *node = &tree->nodes.items[index];
        if (squared_distance_to_box(&node->bounds, point) > radius * radius)
            continue;
        if (node->second_child) {
            stack[depth++] = node->second_child;
            stack[depth++] = index + 1;
        } else {
            for (size_t t = node->first; t < node->first + node->count; t++)
                SW_APPEND(near, tree->triangles[t]);
        }
    }
}

/* Van Oosterom and Strackee's formula. */
static double solid_angle(const sw_triangle *triangle, sw_vector point)
{
    const sw_vector a = sw_minus(triangle->corner[0], point);
    const sw_vector b = sw_minus(triangle->corner[1], point);
    const sw_vector c = sw_minus(triangle->corner[2], point);
    const double la = sw_norm(a), lb = sw_norm(b), lc = sw_norm(c);
    return 2 * atan2(sw_dot(a, sw_cross(b, c)),
                     la * lb * lc + sw_dot(a, b) * lc + sw_dot(b, c) * la + sw_dot(c, a) * lb);
}

double sw_tree_winding(const sw_tree *tree, sw_vector point)
{
    double angle = 0;
    size_t stack[DEEPEST];
    stack[0] = 0;
    for (int depth = 1; depth > 0;) {
        const size_t index = stack[--depth];
        const sw_tree_node *node = &tree->nodes.items[index];
        const sw_vector arm = sw_minus(node->centre, point);
        const double distance = sw_norm(arm);
        if (distance > DIPOLE_RADII * node->radius) {
            angle += sw_dot(arm, node->area) / (distance * distance * distance);
        } else if (node->second_child) {
            stack[depth++] = node->second_child;
            stack[depth++] = index + 1;
        } else {
            for (size_t t = node->first; t < node->first + node->count; t++)
                angle += solid_angle(&tree->triangles[t], point);
        }
    }
    return angle / (4 * SW_PI);
}

bool sw_tree_encloses(const sw_tree *tree, sw_vector point)
{
    return fabs(sw_tree_winding(tree, point)) > 0.5;
}

static bool meets_box(const sw_bounds *box, sw_vector from, sw_vector direction)
{
    double enter = 0, leave = INFINITY;
    for (int a = 0; a < 3; a++) {
        const double low = box->low.e[a] - from.e[a], high = box->high.e[a] - from.e[a];
        if (direction.e[a] == 0 && (low > 0 || high < 0))
            return false;
        if (direction.e[a] != 0) {
            enter = fmax(enter, fmin(low / direction.e[a], high / direction.e[a]));
            leave = fmin(leave, fmax(low / direction.e[a], high / direction.e[a]));
        }
    }
    return enter <= leave * (1 + 1e-9);
}

/* It passes the three edges on the same hand, and the triangle lies ahead. */
static bool meets_triangle(const sw_triangle *triangle, sw_vector from, sw_vector direction)
{
    const sw_vector normal = sw_triangle_area(triangle);
    const double facing = sw_dot(normal, direction);
    bool meets = sw_dot(normal, sw_minus(triangle->corner[0], from)) * facing > 0;
    for (int c = 0; meets && c < 3; c++)
        meets =
            facing * sw_dot(direction, sw_cross(sw_minus(triangle->corner[c], from),
                                                sw_minus(triangle->corner[(c + 1) % 3], from))) >=
            0;
    return meets;
}

bool sw_tree_blocks(const sw_tree *tree, sw_vector from, sw_vector direction)
{
    size_t stack[DEEPEST];
    stack[0] = 0;
    for (int depth = 1; depth > 0;) {
        const size_t index = stack[--depth];
        const sw_tree_node *node = &tree->nodes.items[index];
        if (!meets_box(&node->bounds, from, direction))
            continue;
        if (node->second_child) {
            stack[depth++] = node->second_child;
            stack[depth++] = index + 1;
        }
        for (size_t t = node->first; !node->second_child && t < node->first + node->count; t++)
            if (meets_triangle(&tree->triangles[t], from, direction))
                return true;
    }
    return false;
}
