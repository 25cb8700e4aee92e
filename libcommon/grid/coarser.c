#include "grid/coarser.h"

#include "base/memory.h"

enum { LEAST_CELLS = 8 };

/* From a position on one axis to that on another with as many cells. */
static double mapped(const sw_axis *from, const sw_axis *to, double position)
{
    const int i = sw_axis_locate(from, position);
    return to->face[i] + (position - from->face[i]) / sw_axis_width(from, i) * sw_axis_width(to, i);
}

/* `mark` lies a share `within` of the way through a cell, if it is on the axis. The end cells are
 * from half to one and a half times their due. */
static sw_axis coarser_axis(const sw_axis *fine, double ratio, double widest, double mark,
                            double within)
{
    sw_axis counted = {fine->n, SW_NEW(double, fine->n + 1)}; /* the fine faces, in coarse cells */
    for (int i = 0; i < fine->n; i++)
        counted.face[i + 1] =
            counted.face[i] + 1 / fmax(1, fmin(ratio, widest / sw_axis_width(fine, i)));
    const double anchor =
        ratio > 1 && sw_axis_spans(fine, mark) ? mapped(fine, &counted, mark) - within : 0;
    const double first = anchor - floor(anchor - 0.5);

    sw_axis axis = {0, SW_NEW(double, fine->n + 2)};
    axis.face[axis.n++] = fine->face[0];
    for (int i = 0; first + i + 0.5 <= counted.face[fine->n]; i++)
        axis.face[axis.n++] = mapped(&counted, fine, first + i);
    axis.face[axis.n] = fine->face[fine->n];
    free(counted.face);
    return axis;
}

sw_grid sw_grid_coarser(const sw_grid *fine, double ratio, double widest, double level)
{
    sw_grid grid;
    for (int a = 0; a < 3; a++)
        grid.axis[a] =
            coarser_axis(&fine->axis[a], fmin(ratio, (double)fine->axis[a].n / LEAST_CELLS), widest,
                         a == SW_Z ? level : 0, a == SW_Z ? 0.5 : 0);
    return grid;
}
