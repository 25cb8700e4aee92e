#include "check.h"

#include <gsl/gsl_integration.h>

#include "cut/distance.h"
#include "cut/shares.h"
#include "hull/analytic.h"
#include "hull/hydrostatics.h"
#include "surface/plane.h"

static const sw_proportions WIGLEY = {1, 0.1, 0.0625, 0.05, 24};

static double to_segment(sw_vector p, sw_vector a, sw_vector b)
{
    const sw_vector ab = sw_minus(b, a);
    const double t = fmin(1, fmax(0, sw_dot(sw_minus(p, a), ab) / sw_dot(ab, ab)));
    return sw_norm(sw_minus(p, sw_between(a, b, t)));
}

/* By another route than the library's: the foot's barycentric coordinates. */
static double to_triangle(sw_vector p, const sw_vector *c)
{
    const sw_vector u = sw_minus(c[1], c[0]), v = sw_minus(c[2], c[0]), w = sw_minus(p, c[0]);
    const double uu = sw_dot(u, u), uv = sw_dot(u, v), vv = sw_dot(v, v);
    const double s = (vv * sw_dot(w, u) - uv * sw_dot(w, v)) / (uu * vv - uv * uv);
    const double t = (uu * sw_dot(w, v) - uv * sw_dot(w, u)) / (uu * vv - uv * uv);
    if (s >= 0 && t >= 0 && s + t <= 1)
        return sw_norm(sw_minus(w, sw_plus(sw_times(s, u), sw_times(t, v))));
    return fmin(to_segment(p, c[0], c[1]),
                fmin(to_segment(p, c[1], c[2]), to_segment(p, c[2], c[0])));
}

/* The nearest of all the triangles, signed by how many a ray crosses. */
static double brute_force(const sw_mesh *mesh, sw_vector p)
{
    const sw_vector ray = {{0.3137, 0.8191, 0.4803}};
    double least = INFINITY;
    int crossings = 0;
    for (const sw_triangle *t = mesh->items; t < mesh->items + mesh->count; t++) {
        least = fmin(least, to_triangle(p, t->corner));
        int sides = 0;
        for (int c = 0; c < 3; c++)
            sides += sw_dot(ray, sw_cross(sw_minus(t->corner[c], p),
                                          sw_minus(t->corner[(c + 1) % 3], p))) > 0;
        const double ahead = sw_dot(sw_triangle_area(t), sw_minus(t->corner[0], p));
        crossings += (sides == 3 && ahead > 0) || (sides == 0 && ahead < 0);
    }
    return crossings % 2 ? -least : least;
}

typedef struct {
    const sw_mesh *mesh;
    const sw_grid *grid;
    int exact, inside, far;
} audit;

static void audit_slab(void *context, sw_box nodes, const sw_real *psi)
{
    audit *a = context;
    const sw_axis *axis = a->grid->axis;
    const double band = SW_EXACT_CELLS * sw_axis_width(&axis[SW_X], 0);
    for (int k = nodes.lo[2]; k < nodes.hi[2]; k++)
        for (int j = 0; j < nodes.hi[1]; j++)
            for (int i = 0; i < nodes.hi[0]; i++, psi++) {
                const double expected = brute_force(
                    a->mesh, (sw_vector){{axis[0].face[i], axis[1].face[j], axis[2].face[k]}});
                const bool near = fabs(expected) <= band;
                assert_near(*psi, expected, near ? 1e-7 : 0.05 * expected);
                a->exact += near;
                a->far += !near;
                a->inside += expected < 0;
            }
}

TEST(psi_equals_a_brute_force_search)
{
    sw_mesh mesh = {0};
    sw_tree tree;
    sw_grid grid = grid_of("-0.9:0.71:53", "-0.033:0.4:29", "-0.11:0.083:19");
    sw_hull_wigley(&mesh, &WIGLEY);
    sw_tree_create(&tree, &mesh);
    audit counts = {&mesh, &grid, 0, 0, 0};
    sw_hull_distance(&tree, &grid, SW_EXACT_CELLS, audit_slab, &counts);
    assert_true(counts.exact > 5000 && counts.far > 5000 && counts.inside > 500);
    sw_tree_destroy(&tree);
    sw_mesh_destroy(&mesh);
    sw_grid_destroy(&grid);
}

/* The Wigley hull's area element, over x and z, from its formula. */
static double wigley_area_element(double x, double z)
{
    const double s = 2 * x / WIGLEY.length, t = z / WIGLEY.draught;
    const double dy_dx = WIGLEY.beam * 2 * s / WIGLEY.length * (1 - t * t);
    const double dy_dz = WIGLEY.beam * (1 - s * s) * t / WIGLEY.draught;
    return sqrt(1 + dy_dx * dy_dx + dy_dz * dy_dz);
}

TEST(hydrostatics_match_quadrature_of_the_formula)
{
    enum { POINTS = 24 };
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(POINTS);
    double area = 0, x = 0, z = 0, weight_x = 0, weight_z = 0;
    for (size_t n = 0; n < POINTS * POINTS; n++) {
        gsl_integration_glfixed_point(-0.5, 0.5, n / POINTS, &x, &weight_x, rule);
        gsl_integration_glfixed_point(-WIGLEY.draught, 0, n % POINTS, &z, &weight_z, rule);
        area += 2 * weight_x * weight_z * wigley_area_element(x, z);
    }
    gsl_integration_glfixed_table_free(rule);

    sw_mesh mesh = {0};
    sw_proportions fine = WIGLEY;
    fine.stations = 256;
    sw_hull_wigley(&mesh, &fine);
    const sw_hydrostatics h = sw_hydrostatics_of(&mesh, &(sw_overlaps){0});
    assert_near(h.wetted_area / area, 1, 1e-4);
    assert_near(h.volume / (4.0 / 9 * WIGLEY.beam * WIGLEY.draught), 1, 1e-4);
    assert_near(h.beam, WIGLEY.beam, 1e-12);
    sw_mesh_destroy(&mesh);
}

TEST(a_flat_wall_gives_exact_fractions)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (int trial = 0; trial < 2000; trial++) {
        const double slope[3] = {uniform(random, -1, 1), uniform(random, -1, 1),
                                 uniform(random, -1, 1)};
        const double offset = uniform(random, -1, 1);
        double psi[8];
        for (int c = 0; c < 8; c++)
            psi[c] = offset + slope[0] * ((c & 1) - 0.5) + slope[1] * ((c >> 1 & 1) - 0.5) +
                     slope[2] * ((c >> 2) - 0.5);
        assert_near(sw_cell_fraction(psi), sw_plane_fraction(slope, offset), 1e-10);
        assert_near(sw_face_fraction(psi, SW_Y, 1),
                    sw_plane_fraction((double[]){slope[0], 0, slope[2]}, offset + slope[1] / 2),
                    1e-10);
    }
    gsl_rng_free(random);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(psi_equals_a_brute_force_search),
        cmocka_unit_test(hydrostatics_match_quadrature_of_the_formula),
        cmocka_unit_test(a_flat_wall_gives_exact_fractions)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
