#include "check.h"

#include "hull/edges.h"

typedef struct {
    double y, z;
} corner;

/* A prism of unit length along x. Its section runs anticlockwise, and is all seen from the origin.
 */
static sw_mesh prism(const corner *section, int count)
{
    sw_mesh mesh = {0};
    for (int c = 0; c < count; c++) {
        const corner a = section[c], b = section[(c + 1) % count];
        const sw_vector a0 = {{0, a.y, a.z}}, a1 = {{1, a.y, a.z}}, b0 = {{0, b.y, b.z}},
                        b1 = {{1, b.y, b.z}};
        sw_mesh_add(&mesh, a0, b0, b1);
        sw_mesh_add(&mesh, a0, b1, a1);
        sw_mesh_add(&mesh, (sw_vector){{0, 0, 0}}, b0, a0);
        sw_mesh_add(&mesh, (sw_vector){{1, 0, 0}}, a1, b1);
    }
    return mesh;
}

/* How many sharp edges run the prism's length. Each must lead off its walls, at right angles. */
static int edges_along(const corner *section, int count)
{
    sw_mesh mesh = prism(section, count);
    sw_tree tree;
    sw_tree_create(&tree, &mesh);
    const sw_sharp_edges edges = sw_find_sharp_edges(&mesh, &tree);
    int found = 0;
    for (size_t e = 0; e < edges.count; e++) {
        const sw_sharp_edge *edge = &edges.items[e];
        if (fabs(edge->end[1].e[SW_X] - edge->end[0].e[SW_X]) < 1)
            continue;
        found++;
        for (int side = 0; side < 2; side++) {
            assert_near(sw_dot(edge->onward[side], edge->normal[side]), 0, 1e-9);
            assert_near(edge->onward[side].e[SW_X], 0, 1e-9);
            assert_true(sw_dot(edge->onward[side], edge->normal[1 - side]) > 0);
        }
    }
    free(edges.items);
    sw_tree_destroy(&tree);
    sw_mesh_destroy(&mesh);
    return found;
}

/* A square whose corners are arcs, each drawn with so many panels. */
static int edges_of_rounded_square(double radius, int panels)
{
    corner section[64];
    int count = 0;
    for (int quarter = 0; quarter < 4; quarter++)
        for (int p = 0; p <= panels; p++) {
            const double angle = SW_PI / 2 * (quarter + (double)p / panels), inner = 0.1 - radius;
            section[count++] = (corner){(quarter % 3 ? -inner : inner) + radius * cos(angle),
                                        (quarter < 2 ? inner : -inner) + radius * sin(angle)};
        }
    return edges_along(section, count);
}

TEST(convex_corners_are_edges_and_concave_ones_are_not)
{
    const corner ell[] = {{-0.1, -0.1}, {0.2, -0.1}, {0.2, 0.05},
                          {0.05, 0.05}, {0.05, 0.2}, {-0.1, 0.2}};
    assert_int_equal(edges_along(ell, SW_COUNT(ell)), 5);
}

TEST(a_thin_fin_has_two)
{
    const corner fin[] = {{0.1, 0}, {0, 1e-3}, {-0.1, 0}, {0, -1e-3}};
    assert_int_equal(edges_along(fin, SW_COUNT(fin)), 2);
}

TEST(a_bilge_has_none_however_coarse_its_panels)
{
    for (int panels = 1; panels <= 8; panels++)
        assert_int_equal(edges_of_rounded_square(0.01, panels), 0);
}

TEST(a_tiny_fillet_is_an_edge_however_fine_its_panels)
{
    for (int panels = 1; panels <= 8; panels++)
        assert_true(edges_of_rounded_square(2e-4, panels) >= 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(convex_corners_are_edges_and_concave_ones_are_not),
        cmocka_unit_test(a_thin_fin_has_two),
        cmocka_unit_test(a_bilge_has_none_however_coarse_its_panels),
        cmocka_unit_test(a_tiny_fillet_is_an_edge_however_fine_its_panels)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
