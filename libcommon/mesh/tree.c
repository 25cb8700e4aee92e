#include "mesh/tree.h"

#include "base/memory.h"

enum { LEAF_SIZE = 4, MOST_IN_SLAB = 4096, DEEPEST = 128 };

/* A node further away than this many of its radii is taken as a dipole (Barill et al. 2018). The
 * winding number is only rounded, so an error of a few per cent does no harm. */
static const double DIPOLE_RADII = 2.5;

/* What is sorted in place of a triangle. */
typedef struct {
    sw_vector centre;
    size_t triangle;
} key;

/* Hoare's selection: the keys before `middle` end up no further along the axis than it. */
static void split_at(key *keys, ptrdiff_t count, ptrdiff_t middle, int axis)
{
    for (ptrdiff_t low = 0, high = count - 1; low < high;) {
        const double pivot = keys[middle].centre.e[axis];
        ptrdiff_t i = low, j = high;
        while (i <= j) {
            while (keys[i].centre.e[axis] < pivot)
                i++;
            while (keys[j].centre.e[axis] > pivot)
                j--;
            if (i <= j) {
                const key swapped = keys[i];
                keys[i++] = keys[j];
                keys[j--] = swapped;
            }
        }
        if (j < middle)
            low = i;
        if (middle < i)
            high = j;
    }
}

static int widest_axis(const key *keys, size_t count)
{
    sw_bounds spread = sw_bounds_empty();
    for (size_t k = 0; k < count; k++)
        sw_bounds_include(&spread, keys[k].centre);
    const sw_vector size = sw_minus(spread.high, spread.low);
    const int widest = size.e[SW_Y] > size.e[SW_X] ? SW_Y : SW_X;
    return size.e[SW_Z] > size.e[widest] ? SW_Z : widest;
}

/* Adds a part to a node, whose centre is a sum weighted by area until it is finished. */
static void absorb(sw_tree_node *node, const sw_bounds *bounds, sw_vector centre, sw_vector area,
                   double size)
{
    sw_bounds_include(&node->bounds, bounds->low);
    sw_bounds_include(&node->bounds, bounds->high);
    node->centre = sw_plus(node->centre, sw_times(size, centre));
    node->area = sw_plus(node->area, area);
}

/* Returns the area of the node's triangles. */
static double build(sw_tree *tree, const sw_mesh *mesh, key *keys, size_t first, size_t count)
{
    const size_t index = tree->nodes.count, half = count / 2;
    sw_tree_node node = {.bounds = sw_bounds_empty(), .first = first, .count = count};
    double total = 0;
    SW_APPEND(&tree->nodes, node);
    if (count > LEAF_SIZE)
        split_at(keys + first, (ptrdiff_t)count, (ptrdiff_t)half, widest_axis(keys + first, count));
    for (int side = 0; side < 2 && count > LEAF_SIZE; side++) {
        node.second_child = tree->nodes.count;
        const double size =
            build(tree, mesh, keys, side ? first + half : first, side ? count - half : half);
        const sw_tree_node *child = &tree->nodes.items[node.second_child];
        absorb(&node, &child->bounds, child->centre, child->area, size);
        total += size;
    }
    for (size_t t = first; t < first + count && count <= LEAF_SIZE; t++) {
        tree->triangles[t] = mesh->items[keys[t].triangle];
        const sw_bounds bounds = sw_mesh_bounds(&(sw_mesh){&tree->triangles[t], 1, 1});
        const sw_vector area = sw_triangle_area(&tree->triangles[t]);
        absorb(&node, &bounds, keys[t].centre, area, sw_norm(area));
        total += sw_norm(area);
    }
    node.centre = total > 0 ? sw_times(1 / total, node.centre) : node.bounds.low;
    sw_vector furthest;
    for (int a = 0; a < 3; a++)
        furthest.e[a] =
            fmax(node.bounds.high.e[a] - node.centre.e[a], node.centre.e[a] - node.bounds.low.e[a]);
    node.radius = sw_norm(furthest);
    tree->nodes.items[index] = node;
    return total;
}

/* A patch of hull is nearly flat, so the slab between two planes holds it far more tightly than its
 * box does, unless it lies along the axes. */
static void lay_slabs(sw_tree *tree)
{
    for (sw_tree_node *node = tree->nodes.items; node < tree->nodes.items + tree->nodes.count;
         node++) {
        if (node->count > MOST_IN_SLAB)
            continue;
        node->normal = sw_unit_vector(node->area);
        double low = INFINITY, high = -INFINITY;
        for (size_t t = node->first; t < node->first + node->count; t++)
            for (int c = 0; c < 3; c++) {
                const double height = sw_dot(node->normal, tree->triangles[t].corner[c]);
                low = height < low ? height : low;
                high = height > high ? height : high;
            }
        node->slab[0] = low;
        node->slab[1] = high;
    }
}

void sw_tree_create(sw_tree *tree, const sw_mesh *mesh)
{
    *tree = (sw_tree){.triangles = SW_NEW(sw_triangle, mesh->count)};
    key *keys = SW_NEW(key, mesh->count);
    for (size_t t = 0; t < mesh->count; t++)
        keys[t] = (key){sw_triangle_centroid(&mesh->items[t]), t};
    build(tree, mesh, keys, 0, mesh->count);
    free(keys);
    lay_slabs(tree);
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

/* No more than the squared distance to any of a node's triangles. They lie in its slab, and within
 * its radius of the normal through its centre: a disc, which bounds them well from close by. */
static double squared_distance_to_node(const sw_tree_node *node, sw_vector point)
{
    const sw_vector arm = sw_minus(point, node->centre);
    const double height = sw_dot(node->normal, point), along = sw_dot(node->normal, arm);
    const double below = node->slab[0] - height, above = height - node->slab[1];
    const double outside = below > above ? below : above;
    const double across = sw_dot(arm, arm) - along * along;
    const double beyond = across > node->radius * node->radius ? sqrt(across) - node->radius : 0;
    const double disc = (outside > 0 ? outside * outside : 0) + beyond * beyond;
    const double box = squared_distance_to_box(&node->bounds, point);
    return box > disc ? box : disc;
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

/* The squared distance under which a node could better the best by enough to matter. */
static double worth_a_look(double best, double exact_within)
{
    const double excess = sqrt(best) - exact_within;
    return excess > 0 ? pow(exact_within + (1 - SW_ROUGHNESS) * excess, 2) : best;
}

double sw_tree_rough_distance(const sw_tree *tree, sw_vector point, double exact_within,
                              size_t *nearest)
{
    typedef struct {
        size_t node;
        double bound;
    } visit;
    const sw_tree_node *nodes = tree->nodes.items;
    double best = squared_distance_to_triangle(&tree->triangles[*nearest], point);
    double worth = worth_a_look(best, exact_within);
    visit stack[DEEPEST];
    stack[0] = (visit){0, 0};
    for (int depth = 1; depth > 0;) {
        const visit next = stack[--depth];
        const sw_tree_node *node = &nodes[next.node];
        if (next.bound >= worth)
            continue;
        if (node->second_child) {
            visit child[2] = {{next.node + 1, 0}, {node->second_child, 0}};
            for (int c = 0; c < 2; c++)
                child[c].bound = squared_distance_to_node(&nodes[child[c].node], point);
            const bool nearer = child[1].bound < child[0].bound;
            stack[depth++] = child[!nearer];
            stack[depth++] = child[nearer];
            continue;
        }
        for (size_t t = node->first; t < node->first + node->count; t++) {
            const double distance = squared_distance_to_triangle(&tree->triangles[t], point);
            if (distance < best) {
                best = distance;
                worth = worth_a_look(best, exact_within);
                *nearest = t;
            }
        }
    }
    return sqrt(best);
}

double sw_tree_distance(const sw_tree *tree, sw_vector point, size_t *nearest)
{
    return sw_tree_rough_distance(tree, point, INFINITY, nearest);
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

double sw_tree_agreement(const sw_tree *tree, sw_vector point, double distance, sw_vector direction)
{
    const double reach = (1 + 1e-6) * distance;
    sw_mesh near = {0};
    sw_tree_gather(tree, point, reach, &near);
    double best = -1;
    for (const sw_triangle *t = near.items; t < near.items + near.count; t++)
        if (squared_distance_to_triangle(t, point) <= reach * reach)
            best = fmax(best, sw_dot(sw_unit_vector(sw_triangle_area(t)), direction));
    sw_mesh_destroy(&near);
    return best;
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
    return squared_distance_to_box(&tree->nodes.items[0].bounds, point) == 0 &&
           fabs(sw_tree_winding(tree, point)) > 0.5;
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
