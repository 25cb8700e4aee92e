#include "surface/shapes.h"

#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/real.h"
#include "surface/plane.h"

/* A cell that the surface may cross is halved this many times, and each piece cut by a plane. */
enum { HALVINGS = 3 };

static const double MOST_REACH = 1e9;

static const struct {
    const char *name, *form;
    int numbers;
} KINDS[] = {[SW_LEVEL] = {"level", "level:Z", 1},
             [SW_BOX] = {"box", "box:X0:X1:Y0:Y1:Z0:Z1", 6},
             [SW_SPHERE] = {"sphere", "sphere:X:Y:Z:R", 4},
             [SW_WAVE] = {"wave", "wave:AMPLITUDE:WAVELENGTH", 2}};

static bool check_shape(const sw_shape *shape, const char *text)
{
    const double *n = shape->number;
    for (size_t i = 0; i < SW_COUNT(shape->number); i++)
        if (fabs(n[i]) > MOST_REACH)
            return sw_fail("'%s' reaches beyond %g; give lengths over the ship's", text,
                           MOST_REACH);
    if (shape->kind == SW_BOX && (n[0] >= n[1] || n[2] > n[3] || n[4] >= n[5]))
        return sw_fail("'%s' is empty; put the lower end of each side first", text);
    if ((shape->kind == SW_SPHERE && n[3] <= 0) || (shape->kind == SW_WAVE && n[1] <= 0))
        return sw_fail("the last number of '%s' must be above zero", text);
    return true;
}

bool sw_option_shape(const char *text, void *target)
{
    const size_t length = strcspn(text, ":");
    for (size_t k = 0; k < SW_COUNT(KINDS); k++) {
        if (length != strlen(KINDS[k].name) || strncasecmp(text, KINDS[k].name, length) != 0)
            continue;
        sw_shape shape = {.kind = (sw_shape_kind)k};
        if (!text[length])
            return sw_fail("'%s' does not have the form %s", text, KINDS[k].form);
        if (!sw_parse_fields(text + length + 1, KINDS[k].numbers, shape.number, KINDS[k].form) ||
            !check_shape(&shape, text))
            return false;
        SW_APPEND((sw_shapes *)target, shape);
        return true;
    }
    return sw_fail("'%s' is not a shape; choose %s, %s, %s or %s", text, KINDS[0].form,
                   KINDS[1].form, KINDS[2].form, KINDS[3].form);
}

static void open_boxes(sw_shapes *shapes, const sw_grid *grid, const bool periodic[3])
{
    double far = 0;
    for (int a = 0; a < 3; a++)
        far += sw_axis_length(&grid->axis[a]);
    for (sw_shape *box = shapes->items; box < shapes->items + shapes->count; box++)
        for (size_t a = 0; a < 3 && box->kind == SW_BOX; a++) {
            const sw_axis *axis = &grid->axis[a];
            const bool flat = a == SW_Y && sw_grid_is_2d(grid);
            const bool low = flat || box->number[2 * a] <= axis->face[0];
            const bool high = flat || box->number[2 * a + 1] >= axis->face[axis->n];
            if (low && (high || !periodic[a]))
                box->number[2 * a] = axis->face[0] - far;
            if (high && (low || !periodic[a]))
                box->number[2 * a + 1] = axis->face[axis->n] + far;
        }
}

static bool check_waves(const sw_shapes *shapes, double spacing)
{
    for (size_t s = 0; s < shapes->count; s++)
        if (shapes->items[s].kind == SW_WAVE && shapes->items[s].number[1] < 2 * spacing)
            return sw_fail(
                "a wave of length %g spans under two cells; lengthen it, or refine the grid",
                shapes->items[s].number[1]);
    return true;
}

static bool meets_grid(const sw_shape *shape, const sw_grid *grid)
{
    const double *n = shape->number;
    bool meets = true;
    for (size_t a = 0; a < 3 && (shape->kind == SW_BOX || shape->kind == SW_SPHERE); a++) {
        const double low = shape->kind == SW_BOX ? n[2 * a] : n[a] - n[3];
        const double high = shape->kind == SW_BOX ? n[2 * a + 1] : n[a] + n[3];
        meets &= (a == SW_Y && sw_grid_is_2d(grid)) ||
                 (low < grid->axis[a].face[grid->axis[a].n] && high > grid->axis[a].face[0]);
    }
    return meets;
}

static bool check_places(const sw_shapes *shapes, const sw_grid *grid, const char *option)
{
    for (size_t s = 0; s < shapes->count; s++)
        if (!meets_grid(&shapes->items[s], grid))
            return sw_fail("%s: no %s lies within the grid in shape %zu; give lengths over L",
                           option, option + 2, s + 1);
    return true;
}

bool sw_filling_fit(sw_filling *filling, const sw_grid *grid, const bool periodic[3])
{
    filling->is_2d = sw_grid_is_2d(grid);
    if (!check_places(&filling->liquid, grid, "--liquid") ||
        !check_places(&filling->gas, grid, "--gas"))
        return false;
    if (filling->liquid.count == 0)
        SW_APPEND(&filling->liquid, ((sw_shape){SW_LEVEL, {0}}));
    open_boxes(&filling->liquid, grid, periodic);
    open_boxes(&filling->gas, grid, periodic);
    const double spacing = sw_axis_least_width(&grid->axis[SW_X]);
    return check_waves(&filling->liquid, spacing) && check_waves(&filling->gas, spacing);
}

void sw_filling_destroy(sw_filling *filling)
{
    free(filling->liquid.items);
    free(filling->gas.items);
    *filling = (sw_filling){0};
}

double sw_filling_level(const sw_filling *filling, const sw_grid *grid)
{
    double level = grid->axis[SW_Z].face[0];
    for (size_t s = 0; s < filling->liquid.count; s++) {
        const sw_shape *shape = &filling->liquid.items[s];
        if (shape->kind == SW_LEVEL || shape->kind == SW_WAVE)
            level = fmax(level, shape->kind == SW_LEVEL ? shape->number[0] : 0);
    }
    return level;
}

static double inside_box(const double *side, sw_vector point)
{
    double depth = INFINITY, outside = 0;
    for (size_t a = 0; a < 3; a++) {
        const double within = fmin(point.e[a] - side[2 * a], side[2 * a + 1] - point.e[a]);
        depth = fmin(depth, within);
        outside += within < 0 ? within * within : 0;
    }
    return depth > 0 ? depth : -sqrt(outside);
}

/* The signed distance, positive inside. A wave's is that to its tangent above or below. */
static double inside(const sw_shape *shape, sw_vector point, bool is_2d)
{
    const double *n = shape->number;
    if (shape->kind == SW_LEVEL)
        return n[0] - point.e[SW_Z];
    if (shape->kind == SW_BOX)
        return inside_box(n, point);
    if (shape->kind == SW_SPHERE)
        return n[3] -
               sw_norm(sw_minus(point, (sw_vector){{n[0], is_2d ? point.e[SW_Y] : n[1], n[2]}}));
    const double wavenumber = 2 * SW_PI / n[1], phase = wavenumber * point.e[SW_X];
    return (n[0] * cos(phase) - point.e[SW_Z]) / hypot(1, n[0] * wavenumber * sin(phase));
}

double sw_filling_distance(const sw_filling *filling, sw_vector point)
{
    double distance = -INFINITY;
    for (size_t s = 0; s < filling->liquid.count; s++)
        distance = fmax(distance, inside(&filling->liquid.items[s], point, filling->is_2d));
    for (size_t s = 0; s < filling->gas.count; s++)
        distance = fmin(distance, -inside(&filling->gas.items[s], point, filling->is_2d));
    return distance;
}

static double fraction_of_piece(const sw_filling *filling, sw_vector centre, sw_vector width,
                                int halvings)
{
    const double distance = sw_filling_distance(filling, centre);
    if (fabs(distance) > 0.6 * sw_norm(width)) /* half the diagonal, and a margin for waves */
        return distance > 0;

    if (halvings == 0) {
        /* From points just off the centre, so that a corner does not bend its neighbours. */
        const double nudge = 1e-3;
        double slope[3];
        for (int a = 0; a < 3; a++) {
            sw_vector step = {{0}};
            step.e[a] = nudge * width.e[a] / 2;
            slope[a] = (sw_filling_distance(filling, sw_plus(centre, step)) -
                        sw_filling_distance(filling, sw_minus(centre, step))) /
                       nudge;
        }
        return sw_plane_fraction(slope, distance);
    }
    const int pieces = filling->is_2d ? 4 : 8;
    double sum = 0;
    for (int p = 0; p < pieces; p++) {
        const sw_vector shift = {{(p & 1 ? 0.25 : -0.25) * width.e[SW_X],
                                  (p & 4 ? 0.25 : -0.25) * width.e[SW_Y],
                                  (p & 2 ? 0.25 : -0.25) * width.e[SW_Z]}};
        sum +=
            fraction_of_piece(filling, sw_plus(centre, shift), sw_times(0.5, width), halvings - 1);
    }
    return sum / pieces;
}

double sw_filling_fraction(const sw_filling *filling, sw_vector centre, sw_vector width)
{
    if (filling->is_2d)
        width.e[SW_Y] = 0;
    const bool one_plane = filling->liquid.count == 1 && filling->gas.count == 0 &&
                           filling->liquid.items[0].kind == SW_LEVEL;
    return fraction_of_piece(filling, centre, width, one_plane ? 0 : HALVINGS);
}
