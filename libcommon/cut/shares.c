#include "cut/shares.h"

double sw_on_hull_distance(const sw_grid *grid)
{
    const double share_of_a_cell = 1e-4;
    return share_of_a_cell * sw_grid_finest(grid);
}

/* The share of the way from a to b at which a linear function crosses zero. */
static double crossing(double a, double b)
{
    return a / (a - b);
}

/* The share of a triangle or tetrahedron where the linear function with these corner values is
 * above zero. */
static double simplex_fraction(const double *value, int corners)
{
    double out[4], in[4];
    int outs = 0, ins = 0;
    for (int c = 0; c < corners; c++)
        if (value[c] > 0)
            out[outs++] = value[c];
        else
            in[ins++] = value[c];
    if (outs == 0 || ins == 0)
        return outs > 0;

    if (outs == 2 && ins == 2) { /* a wedge, as three tetrahedra */
        const double ac = crossing(out[0], in[0]), ad = crossing(out[0], in[1]);
        const double bc = crossing(out[1], in[0]), bd = crossing(out[1], in[1]);
        return ac * ad + ad * bc * (1 - ac) + bc * bd * (1 - ad);
    }
    double tip = 1; /* one corner is cut off */
    for (int c = 0; c < corners - 1; c++)
        tip *= outs == 1 ? crossing(out[0], in[c]) : crossing(in[0], out[c]);
    return outs == 1 ? tip : 1 - tip;
}

/* The mean share over the four triangles of a face, or over the tetrahedra between those and a
 * point where psi is `*apex`. */
static double fan_fraction(const double psi[8], int axis, int side, const double *apex)
{
    const int base = side << axis, b = 1 << (axis + 1) % 3, c = 1 << (axis + 2) % 3;
    const double rim[4] = {psi[base], psi[base + b], psi[base + b + c], psi[base + c]};
    const double centre = (rim[0] + rim[1] + rim[2] + rim[3]) / 4;
    double sum = 0;
    for (int e = 0; e < 4; e++)
        sum += simplex_fraction((double[]){rim[e], rim[(e + 1) % 4], centre, apex ? *apex : 0},
                                apex ? 4 : 3);
    return sum / 4;
}

double sw_face_fraction(const double psi[8], int axis, int side)
{
    return fan_fraction(psi, axis, side, NULL);
}

double sw_cell_fraction(const double psi[8])
{
    double centre = 0, sum = 0;
    for (int c = 0; c < 8; c++)
        centre += psi[c] / 8;
    for (int axis = 0; axis < 3; axis++)
        for (int side = 0; side < 2; side++)
            sum += fan_fraction(psi, axis, side, &centre);
    return sum / 6;
}
