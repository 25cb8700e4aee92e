#include "mesh/curved.h"

/* The points of an element, evenly spaced in its own coordinates. A triangle has i + j <= n. */
typedef struct {
    int corners, n;
    sw_vector at[SW_MOST_ORDER + 1][SW_MOST_ORDER + 1];
} lattice;

int sw_element_nodes(sw_element element)
{
    const int n = element.order;
    return !element.has_inner_nodes ? element.corners * n
           : element.corners == 3   ? (n + 1) * (n + 2) / 2
                                    : (n + 1) * (n + 1);
}

/* Point `step` along a side of the ring that lies `inset` from the rim, with `n` steps a side. */
static sw_vector *on_ring(lattice *l, int inset, int n, int side, int step)
{
    const int triangle[3][2] = {{step, 0}, {n - step, step}, {0, n - step}};
    const int quadrangle[4][2] = {{step, 0}, {n, step}, {n - step, n}, {0, n - step}};
    const int *place = l->corners == 3 ? triangle[side] : quadrangle[side];
    return &l->at[inset + place[0]][inset + place[1]];
}

static void lay_out(lattice *l, sw_element element, const sw_vector *nodes)
{
    for (int inset = 0, n = l->n; n >= 0; inset++, n -= l->corners == 3 ? 3 : 2) {
        for (int side = 0; side < (n > 0 ? l->corners : 1); side++)
            *on_ring(l, inset, n, side, 0) = *nodes++;
        for (int side = 0; side < l->corners; side++)
            for (int step = 1; step < n; step++)
                *on_ring(l, inset, n, side, step) = *nodes++;
        if (!element.has_inner_nodes)
            return;
    }
}

/* Halving a parabola only once would lose 5% of a coarse sphere, so the sides are quartered. Each
 * point is found from its nearer corner, and so is the same to the bit in both its elements. */
static void lay_out_quartered(lattice *l, const sw_vector *nodes)
{
    for (int side = 0; side < l->corners; side++) {
        const sw_vector end[2] = {nodes[side], nodes[(side + 1) % l->corners]};
        const sw_vector middle = nodes[l->corners + side];
        *on_ring(l, 0, 4, side, 0) = end[0];
        *on_ring(l, 0, 4, side, 2) = middle;
        for (int e = 0; e < 2; e++) {
            const sw_vector near = sw_minus(end[e], middle), far = sw_minus(end[1 - e], middle);
            *on_ring(l, 0, 4, side, 1 + 2 * e) =
                sw_plus(middle, sw_times(0.125, sw_minus(sw_plus(near, sw_plus(near, near)), far)));
        }
    }
}

/* How far a side lies from its chord, over the parabola t (1 - t). */
static sw_vector bulge(lattice *l, int side, int step)
{
    const double t = (double)step / l->n;
    const sw_vector chord =
        sw_between(*on_ring(l, 0, l->n, side, 0), *on_ring(l, 0, l->n, side, l->n), t);
    return sw_times(1 / (t * (1 - t)), sw_minus(*on_ring(l, 0, l->n, side, step), chord));
}

/* Blends the sides inward, as Coons did. It is exact for a quadratic surface. */
static sw_vector blend(lattice *l, int i, int j)
{
    const int n = l->n;
    sw_vector point = {{0}};
    if (l->corners == 3) {
        const int share[3] = {n - i - j, i, j};
        for (int side = 0; side < 3; side++) {
            const int own = share[side], next = share[(side + 1) % 3];
            point = sw_plus(point, sw_times((double)own / n, *on_ring(l, 0, n, side, 0)));
            point =
                sw_plus(point, sw_times(0.5 * own * next / (n * n),
                                        sw_plus(bulge(l, side, next), bulge(l, side, n - own))));
        }
        return point;
    }
    const double u = (double)i / n, v = (double)j / n;
    point = sw_between(l->at[0][j], l->at[n][j], u);
    return sw_plus(point, sw_times(u * (1 - u), sw_between(bulge(l, 0, i), bulge(l, 2, n - i), v)));
}

/* `centre` is a quadratic quadrangle's ninth node; or NULL. */
static void fill_inside(lattice *l, const sw_vector *centre)
{
    const sw_vector lift = centre ? sw_minus(*centre, blend(l, 2, 2)) : (sw_vector){{0}};
    for (int i = 1; i < l->n; i++)
        for (int j = 1; j < (l->corners == 3 ? l->n - i : l->n); j++)
            l->at[i][j] = sw_plus(blend(l, i, j), sw_times(i * (4 - i) * j * (4 - j) / 16.0, lift));
}

void sw_mesh_add_element(sw_mesh *mesh, sw_element element, const sw_vector *nodes)
{
    if (element.order == 1) {
        sw_mesh_add_face(mesh, nodes, (size_t)element.corners);
        return;
    }
    const bool is_quadratic = element.order == 2;
    lattice l = {.corners = element.corners, .n = is_quadratic ? 4 : element.order};
    if (is_quadratic)
        lay_out_quartered(&l, nodes);
    else
        lay_out(&l, element, nodes);
    if (is_quadratic || !element.has_inner_nodes)
        fill_inside(&l, is_quadratic && sw_element_nodes(element) == 9 ? &nodes[8] : NULL);

    for (int i = 0; i < l.n; i++)
        for (int j = 0; j < (l.corners == 3 ? l.n - i : l.n); j++) {
            sw_mesh_add(mesh, l.at[i][j], l.at[i + 1][j], l.at[i][j + 1]);
            if (l.corners == 4 || i + j + 1 < l.n)
                sw_mesh_add(mesh, l.at[i + 1][j], l.at[i + 1][j + 1], l.at[i][j + 1]);
        }
}
