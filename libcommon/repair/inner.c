#include "repair/inner.h"

#include "repair/parts.h"

enum { BEARINGS = 16, DIPS = 4, MOST_FACES_TRIED = 64 };

/* Of the mesh's size: how far a ray starts from its face, and how level a lid is. */
static const double STAND_OFF = 1e-5, LEVEL = 2e-4;

bool sw_sees_the_sea(const sw_tree *tree, sw_vector point)
{
    for (int dip = 0; dip <= DIPS; dip++)
        for (int bearing = 0; bearing < (dip < DIPS ? BEARINGS : 1); bearing++) {
            /* A little askew, so that no ray runs along a seam. */
            const double down = SW_PI / 2 * (dip + 0.001) / DIPS;
            const double round = 2 * SW_PI * (bearing + 0.003) / BEARINGS;
            const sw_vector way = {{cos(down) * cos(round), cos(down) * sin(round), -sin(down)}};
            if (!sw_tree_blocks(tree, point, way))
                return true;
        }
    return false;
}

/* A wall that ends on the skin, or a level sheet at the waterline or under it. A lone triangle
 * between crowded edges is more likely a piece of the skin. */
static bool may_be_inner(const sw_part *part, double size)
{
    const double top = part->bounds.high.e[SW_Z];
    return (part->crowded_sides > part->open_sides && part->count > 1) ||
           (part->open_sides > 0 && top < LEVEL * size &&
            top - part->bounds.low.e[SW_Z] < LEVEL * size);
}

static bool is_hidden(const sw_tree *tree, const sw_shell *shell, const sw_parts *parts,
                      const sw_part *part)
{
    for (size_t i = 0; i < part->count; i += part->count / MOST_FACES_TRIED + 1) {
        const sw_triangle face = sw_shell_triangle(shell, parts->faces[part->first + i]);
        const sw_vector step =
            sw_times(STAND_OFF * shell->size, sw_unit_vector(sw_triangle_area(&face)));
        if (sw_sees_the_sea(tree, sw_plus(sw_triangle_centroid(&face), step)) ||
            sw_sees_the_sea(tree, sw_minus(sw_triangle_centroid(&face), step)))
            return false;
    }
    return true;
}

size_t sw_shell_drop_inner_walls(sw_shell *shell)
{
    sw_parts parts;
    sw_parts_find(&parts, shell);
    sw_tree tree = {0};
    size_t dropped = 0;
    for (const sw_part *part = parts.items; part < parts.items + parts.count; part++) {
        if (parts.count == 1 || !may_be_inner(part, shell->size))
            continue;
        if (!tree.triangles) {
            sw_mesh mesh = {0};
            sw_shell_to_mesh(shell, &mesh);
            sw_tree_create(&tree, &mesh);
            sw_mesh_destroy(&mesh);
        }
        if (!is_hidden(&tree, shell, &parts, part))
            continue;
        sw_part_discard(&parts, part, shell);
        dropped += part->count;
    }
    sw_tree_destroy(&tree);
    sw_parts_destroy(&parts);
    if (dropped)
        sw_shell_connect(shell, &(sw_weld_report){0});
    return dropped;
}
