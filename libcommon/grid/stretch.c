#include "grid/stretch.h"

#include <gsl/gsl_roots.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/real.h"

static const double DEFAULT_GROWTH = 1.1;
static const double MOST_GROWTH = 2; /* beyond it, differences between cells lose their accuracy */
static const double SLACK = 1e-6;    /* of a cell: rounding in the numbers that users type */

static bool parse_extent(const char *text, sw_axis_spec *spec)
{
    double field[3] = {0};
    const bool counted = strchr(text, ':') != strrchr(text, ':');
    if (!sw_parse_fields(text, counted ? 3 : 2, field, "LO:HI:N"))
        return false;
    if (field[0] >= field[1])
        return sw_fail("'%s' is empty; put the lower end first", text);
    if (counted && (field[2] < 1 || field[2] > SW_MOST_CELLS_ON_AXIS || fmod(field[2], 1) != 0))
        return sw_fail("N must be a whole number from 1 to %d", SW_MOST_CELLS_ON_AXIS);
    *spec = (sw_axis_spec){.low = field[0], .high = field[1], .cells = (int)field[2]};
    return true;
}

static bool parse_clause(const char *text, sw_axis_spec *spec)
{
    if (strncasecmp(text, "growth=", strlen("growth=")) == 0)
        return sw_parse_number(strchr(text, '=') + 1, &spec->growth) &&
               ((spec->growth >= 1 && spec->growth <= MOST_GROWTH) ||
                sw_fail("growth must be from 1 to %g", MOST_GROWTH));
    if (strncasecmp(text, "fine=", strlen("fine=")) != 0)
        return sw_fail("'%s' is neither fine=A:B:H nor growth=R", text);

    double field[3];
    if (!sw_parse_fields(strchr(text, '=') + 1, 3, field, "A:B:H"))
        return false;
    spec->fine_low = field[0];
    spec->fine_high = field[1];
    spec->spacing = field[2];
    if (field[0] < spec->low || field[1] > spec->high || field[0] >= field[1])
        return sw_fail("the fine zone must rise, and lie within %g:%g", spec->low, spec->high);
    return field[2] > 0 || sw_fail("the fine spacing must be above zero");
}

bool sw_axis_spec_parse(const char *text, sw_axis_spec *spec)
{
    char *copy = sw_format("%s", text), *rest = NULL;
    const char *part = strtok_r(copy, ",", &rest);
    bool ok = parse_extent(part ? part : "", spec);
    while (ok && (part = strtok_r(NULL, ",", &rest)))
        ok = parse_clause(part, spec);
    free(copy);

    if (ok && spec->cells == 0 && spec->spacing == 0)
        return sw_fail("'%s' gives no cells; write LO:HI:N or add fine=A:B:H", text);
    if (ok && spec->cells > 0 && spec->growth > 0)
        return sw_fail("N fixes the growth; give N or growth=, not both");
    if (ok && spec->cells == 0 && spec->growth == 0)
        spec->growth = DEFAULT_GROWTH;
    return ok;
}

/* One side of the fine zone: `cells` of widths r, r^2, ... that fill `length`, in fine cells. */
typedef struct {
    double length;
    int cells;
} flank;

static double overshoot(double ratio, void *parameters)
{
    const flank *side = parameters;
    double sum = 0;
    for (int i = 0; i < side->cells && sum < 2 * side->length; i++)
        sum = (sum + 1) * ratio;
    return sum - side->length;
}

static double ratio_of(flank side)
{
    if (side.cells == 0)
        return side.length > 0 ? INFINITY : 1;
    gsl_function function = {overshoot, &side};
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_bisection);
    gsl_root_fsolver_set(solver, &function, 0, side.length + 1);
    while (gsl_root_fsolver_x_upper(solver) > gsl_root_fsolver_x_lower(solver) * (1 + 1e-14) &&
           gsl_root_fsolver_x_upper(solver) > gsl_root_fsolver_x_lower(solver))
        gsl_root_fsolver_iterate(solver);
    const double ratio = gsl_root_fsolver_root(solver);
    gsl_root_fsolver_free(solver);
    return ratio;
}

static int cells_to_fill(double length, double growth)
{
    int cells = 0;
    for (double sum = 0; sum < length - SLACK && cells <= SW_MOST_CELLS_ON_AXIS; cells++)
        sum = (sum + 1) * growth;
    return cells;
}

/* Shares the cells between the flanks so that their ratios are as near each other as can be. */
static void share_cells(flank side[2], int cells)
{
    int least = side[0].length > 0, most = cells - (side[1].length > 0);
    if (side[0].length == 0 || side[1].length == 0)
        least = most = side[0].length > 0 ? cells : 0;
    while (least < most) {
        const int middle = (least + most) / 2;
        if (ratio_of((flank){side[0].length, middle}) >
            ratio_of((flank){side[1].length, cells - middle - 1}))
            least = middle + 1;
        else
            most = middle;
    }
    side[0].cells = least;
    side[1].cells = cells - least;
}

static void lay_flank(double *face, ptrdiff_t direction, flank side, double spacing)
{
    const double ratio = ratio_of(side);
    for (ptrdiff_t i = 0; i < side.cells; i++) {
        spacing *= ratio;
        face[direction * (i + 1)] = face[direction * i] + (double)direction * spacing;
    }
}

static bool size_flanks(const sw_axis_spec *spec, int fine, flank side[2])
{
    if (spec->cells == 0) {
        for (int s = 0; s < 2; s++)
            side[s].cells = cells_to_fill(side[s].length, spec->growth);
        return fine + side[0].cells + side[1].cells <= SW_MOST_CELLS_ON_AXIS ||
               sw_fail("that needs over %d cells; raise H or the growth", SW_MOST_CELLS_ON_AXIS);
    }
    const int least = fine + cells_to_fill(side[0].length, MOST_GROWTH) +
                      cells_to_fill(side[1].length, MOST_GROWTH);
    const int most = fine + cells_to_fill(side[0].length, 1) + cells_to_fill(side[1].length, 1);
    if (spec->cells < least || spec->cells > most)
        return sw_fail("%d cells cannot grow smoothly from the %d of the fine zone; "
                       "give N from %d to %d, or change H",
                       spec->cells, fine, least, most);
    share_cells(side, spec->cells - fine);
    return true;
}

static bool create_stretched(sw_axis *axis, const sw_axis_spec *spec)
{
    const double h = spec->spacing;
    double start = spec->fine_low;
    double fine = fmax(1, ceil((spec->fine_high - start) / h - SLACK));
    if (fine > SW_MOST_CELLS_ON_AXIS)
        return sw_fail("the fine zone needs over %d cells; raise H", SW_MOST_CELLS_ON_AXIS);

    /* A flank under half a cell long would be a sliver: slide the fine zone over it, and if both
     * are, let the fine cells share the whole axis. */
    if (spec->high - (start + fine * h) < h / 2)
        start = spec->high - fine * h;
    if (start - spec->low < h / 2)
        start = spec->low;
    flank side[2] = {{(start - spec->low) / h, 0}, {(spec->high - start) / h - fine, 0}};
    if (side[1].length < 0.5 && side[0].length == 0) {
        const int cells = spec->cells ? spec->cells : (int)fine;
        if (fabs(cells - fine) > 1)
            return sw_fail("the fine zone fills the axis with %.0f cells; give that N", fine);
        return sw_axis_create(axis, &(sw_axis_spec){spec->low, spec->high, .cells = cells});
    }
    if (side[1].length < SLACK)
        side[1].length = 0;
    if (!size_flanks(spec, (int)fine, side))
        return false;

    axis->n = side[0].cells + (int)fine + side[1].cells;
    axis->face = SW_NEW(double, axis->n + 1);
    double *zone = axis->face + side[0].cells;
    for (int i = 0; i <= (int)fine; i++)
        zone[i] = start + i * h;
    lay_flank(zone, -1, side[0], h);
    lay_flank(zone + (int)fine, 1, side[1], h);
    return true;
}

bool sw_axis_create(sw_axis *axis, const sw_axis_spec *spec)
{
    if (!isfinite((spec->high - spec->low) / (spec->spacing > 0 ? spec->spacing : 1)))
        return sw_fail("the axis is too long for its spacing");
    if (spec->spacing > 0 && !create_stretched(axis, spec))
        return false;
    if (spec->spacing == 0) {
        axis->n = spec->cells;
        axis->face = SW_NEW(double, axis->n + 1);
        for (int i = 0; i <= axis->n; i++)
            axis->face[i] = spec->low + (spec->high - spec->low) * i / axis->n;
    }
    /* A face meant for zero is put exactly there: it is still water, or the centreplane. */
    for (int i = 1; i < axis->n; i++)
        if (fabs(axis->face[i]) < SLACK * SLACK * (spec->high - spec->low))
            axis->face[i] = 0;
    axis->face[0] = spec->low;
    axis->face[axis->n] = spec->high;
    return true;
}
