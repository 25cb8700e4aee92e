#include "wall/integral.h"

/* A neighbour is upstream if it lies within 60 degrees of the oncoming flow (by trial). */
static const double LEAST_COSINE = 0.5;

/* The shape factor H of a layer that has just been tripped, and of one that separates (Head 1958),
 * beyond which the method does not hold. No turbulent layer has H as low as 1.1. */
static const double FRESH_SHAPE = 1.4, SEPARATING_SHAPE = 2.4, LEAST_SHAPE = 1.1;

/* The most by which ln(theta) or ln(H1) changes from one cell to the next (by trial). Only a
 * stagnation point or a sharp edge asks for more, and there the equations do not hold. */
static const double MOST_STRAIN = 0.7;

typedef struct {
    double thickness, shape;
} integrals;

/* The mean of the neighbouring cells that have a layer. */
typedef struct {
    integrals mean;
    double distance, weight;
} source;

/* A neighbour's weight grows with how directly upstream it is, and how near. */
static double weight_of(sw_vector way, double along)
{
    if (along <= 0 || along * along <= LEAST_COSINE * LEAST_COSINE * sw_dot(way, way))
        return 0;
    const double per_length = 1 / sw_norm(way), aim = along * per_length - LEAST_COSINE;
    return aim * aim * per_length;
}

/* The mean over the upstream neighbours; or over all, if `direction` is NULL. */
static source look_round(const sw_wall_model *model, const sw_cell *cell,
                         const sw_vector *direction)
{
    const sw_block *block = model->cut->block;
    const int sideways = block->ghosts[SW_Y] > 0;
    double back[3][3];
    for (int a = 0; a < 3; a++)
        for (int n = -1; n <= 1; n++)
            back[a][n + 1] = a == SW_Y && !sideways
                                 ? 0
                                 : sw_block_centre(block, a, cell->index[a]) -
                                       sw_block_centre(block, a, cell->index[a] + n);
    source sum = {0};
    for (int k = -1; k <= 1; k++)
        for (int j = -sideways; j <= sideways; j++)
            for (int i = -1; i <= 1; i++) {
                const ptrdiff_t q =
                    cell->at + i + j * block->stride[SW_Y] + k * block->stride[SW_Z];
                if (model->thickness[q] == 0)
                    continue;
                const sw_vector way = {{back[SW_X][i + 1], back[SW_Y][j + 1], back[SW_Z][k + 1]}};
                const double along = direction ? sw_dot(way, *direction) : 0;
                const double weight = direction ? weight_of(way, along) : 1;
                sum.mean.thickness += weight * model->thickness[q];
                sum.mean.shape += weight * model->shape[q];
                sum.distance += weight * along;
                sum.weight += weight;
            }
    const double per = sum.weight > 0 ? 1 / sum.weight : 0;
    return (source){
        {per * sum.mean.thickness, per * sum.mean.shape}, per * sum.distance, sum.weight};
}

static double strained(double value, double strain)
{
    const double half = fmax(-MOST_STRAIN, fmin(strain, MOST_STRAIN)) / 2;
    return value * (1 + half) / (1 - half);
}

/* From H to H1, and back. */
static double entrainment_shape(double shape)
{
    return 2 * shape / (shape - 1);
}

static double shape_of(double entrainment)
{
    const double attached = fmax(entrainment, entrainment_shape(SEPARATING_SHAPE));
    return fmax(attached / (attached - 2), LEAST_SHAPE);
}

/* theta and H a distance downstream. The entrained flow, theta H1, is strained as theta is but for
 * the pressure's work, so the two are marched side by side. */
static integrals march(const sw_wall_point *point, integrals from, double distance)
{
    const double outer = point->profile.outer_speed,
                 ratio = point->profile.friction_velocity / outer;
    const double slowing = distance * point->pressure_rise / (outer * outer);
    const double shape = fmax(from.shape, LEAST_SHAPE);
    const double thickness =
        strained(from.thickness, (shape + 2) * slowing - distance * point->spreading);
    const double entrained = thickness * strained(entrainment_shape(shape), -(shape + 1) * slowing);
    const double next = thickness + distance * fmin(ratio * ratio, 1);
    const double entrainment = (entrained + distance * (0.025 * shape - 0.022)) / next;
    return (integrals){next, shape_of(entrainment)};
}

/* theta and H relax toward their steady values, in the time that the flow takes from upstream. */
static integrals advance(const sw_wall_model *model, const sw_wall_point *point, double dt)
{
    const sw_cell *cell = &point->patch.cell;
    /* A stem's stagnation line is too narrow for the grid to see the flow spread from it. */
    source from = point->is_head_on ? (source){0} : look_round(model, cell, &point->direction);
    if (from.weight == 0) { /* a leading edge, half a cell away */
        from.mean.shape = FRESH_SHAPE;
        for (int a = 0; a < 3; a++)
            from.distance += fabs(point->direction.e[a]) *
                             sw_block_width(model->cut->block, a, cell->index[a]) / 2;
    }
    const integrals steady = march(point, from.mean, from.distance);
    const integrals now = {model->thickness[cell->at], model->shape[cell->at]};
    const double share =
        now.thickness > 0 ? fmin(point->profile.outer_speed * dt / from.distance, 1) : 1;
    return (integrals){now.thickness + share * (steady.thickness - now.thickness),
                       now.shape + share * (steady.shape - now.shape)};
}

/* Nothing comes in from beyond the domain. */
void sw_fill_integrals_halo(sw_wall_model *model)
{
    const sw_bcs none = {{{SW_FIXED, SW_FIXED}, {SW_FIXED, SW_FIXED}, {SW_FIXED, SW_FIXED}}};
    sw_halo_fill(model->cut->block, model->thickness, &none, 1);
    sw_halo_fill(model->cut->block, model->shape, &none, 1);
}

static void hold(sw_real *const work[2], ptrdiff_t at, integrals values)
{
    work[0][at] = (sw_real)values.thickness;
    work[1][at] = (sw_real)values.shape;
}

static void take_held(sw_wall_model *model, sw_real *const work[2])
{
    SW_FOR_EACH (const sw_wall_point, point, *model) {
        const ptrdiff_t p = point->patch.cell.at;
        model->thickness[p] = work[0][p];
        model->shape[p] = work[1][p];
    }
    sw_fill_integrals_halo(model);
}

void sw_carry_integrals(void *self, sw_flow *flow, double dt)
{
    sw_wall_model *model = self;
    SW_FOR_EACH (const sw_wall_point, point, *model)
        if (sw_is_largest_in_cell(model, point))
            hold(flow->work, point->patch.cell.at,
                 point->speed > 0 ? advance(model, point, dt) : (integrals){0, 0});
    take_held(model, flow->work);
}

void sw_move_integrals(sw_wall_model *model, sw_real *const work[2])
{
    for (size_t s = 0; s < model->count; s++) {
        const sw_cell *cell = &model->items[s].patch.cell;
        const integrals own = {model->thickness[cell->at], model->shape[cell->at]};
        hold(work, cell->at, own.thickness > 0 ? own : look_round(model, cell, NULL).mean);
    }
    SW_FOR_CELLS (cell, model->cut->block, sw_near_hull(model->cut, 1, model->cut->block->cells))
        model->thickness[cell.at] = model->shape[cell.at] = 0;
    take_held(model, work);
}
