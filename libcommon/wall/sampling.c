#include "wall/sampling.h"

#include "wall/ghosts.h"

/* The say of the near cells in the speed: enough for a film of water to outweigh the air above. */
static const sw_real FILM_WEIGHT = 0.02F;

/* Slower water than this has no friction worth finding. */
static const double LEAST_SPEED = 1e-6;

/* Sums over taps. The profile is logarithmic, so the mean height is a geometric one. */
typedef struct {
    sw_real momentum[3], mass[3], log_height, weight;
} sums;

static void sample_stencil(const sw_wall_model *model, const sw_wall_fluid *fluid, size_t first,
                           size_t end, sw_real importance, sums *sum)
{
    const sw_cut *cut = model->cut;
    for (const sw_stencil_cell *entry = model->stencils.items + first;
         entry < model->stencils.items + end; entry++) {
        const ptrdiff_t p = entry->at;
        const sw_real weight = importance * entry->weight * sw_max(fluid->fraction[p], fluid->gas);
        for (int a = 0; a < 3; a++) {
            const sw_real *area = cut->area[a] + p, *u = fluid->velocity[a] + p;
            const ptrdiff_t s = cut->block->stride[a];
            sum->momentum[a] += weight * (area[0] * u[0] + area[s] * u[s]);
            sum->mass[a] += weight * (area[0] + area[s]);
        }
        sum->log_height += weight * cut->volume[p] * entry->log_height;
        sum->weight += weight * cut->volume[p];
    }
}

/* Across the cell's open faces. It fades out at the free surface, where the pressure jumps. */
static sw_vector pressure_gradient(const sw_cut *cut, const sw_wall_fluid *fluid,
                                   const sw_cell *cell)
{
    const sw_real *pressure = fluid->pressure + cell->at, *fraction = fluid->fraction + cell->at;
    sw_vector gradient = {{0}};
    sw_real least = fraction[0];
    SW_FOR_AXES (a, cut->block) {
        const ptrdiff_t s = cut->block->stride[a];
        const double *face = cut->block->face[a] + cell->index[a];
        const sw_real low = cut->area[a][cell->at], high = cut->area[a][cell->at + s];
        if (low + high > 0)
            gradient.e[a] =
                2 * (low * (pressure[0] - pressure[-s]) + high * (pressure[s] - pressure[0])) /
                (low * (face[1] - face[-1]) + high * (face[2] - face[0]));
        least = sw_min(least, sw_min(low > 0 ? fraction[-s] : 1, high > 0 ? fraction[s] : 1));
    }
    return sw_times(sw_clamp(10 * least - 9, 0, 1), gradient);
}

/* The rate at which the flow stretches a line that lies along `way`. */
static double stretching(const sw_block *block, const sw_wall_fluid *fluid, const sw_cell *cell,
                         sw_vector way)
{
    double rate = 0;
    SW_FOR_AXES (b, block) {
        const double *face = block->face[b] + cell->index[b];
        const ptrdiff_t t = block->stride[b];
        double own = 0, others = 0;
        SW_FOR_AXES (a, block) {
            const sw_real *u = fluid->velocity[a] + cell->at;
            const ptrdiff_t s = block->stride[a];
            if (a == b)
                own = way.e[a] * (u[s] - u[0]);
            else
                others += way.e[a] * (u[t] + u[t + s] - u[-t] - u[s - t]);
        }
        rate += way.e[b] *
                (own / (face[1] - face[0]) + others / (face[2] + face[1] - face[0] - face[-1]));
    }
    return rate;
}

/* Of a defect that falls linearly from that of the cell at the wall, with the outer speed by
 * Bernoulli. */
static double grid_shape(const sw_cut *cut, const sw_wall_fluid *fluid, ptrdiff_t p)
{
    double square = 0;
    SW_FOR_AXES (a, cut->block) {
        const sw_real *area = cut->area[a] + p, *u = fluid->velocity[a] + p;
        const ptrdiff_t s = cut->block->stride[a];
        const double mean =
            (area[0] * u[0] + area[s] * u[s]) / sw_max(area[0] + area[s], SW_LEAST_AREA);
        square += mean * mean;
    }
    const double outer = fluid->stream * fluid->stream - 2 * fluid->pressure[p];
    const double defect = square < outer ? 1 - sqrt(square / outer) : 0;
    return 1 / (1 - 2 * defect / 3);
}

bool sw_sample_flow(const sw_wall_model *model, const sw_wall_fluid *fluid, sw_wall_point *point)
{
    const ptrdiff_t own = point->patch.cell.at;
    const sw_vector normal = point->patch.normal;
    point->speed = 0;
    if (fluid->fraction[own] <= 0)
        return false;
    sums sum = {0};
    sample_stencil(model, fluid, point->far, point->end, 1, &sum);
    if (sum.weight < 0.5F)
        sample_stencil(model, fluid, point->near, point->far, FILM_WEIGHT * (1 - 2 * sum.weight),
                       &sum);
    sw_vector u;
    for (int a = 0; a < 3; a++)
        u.e[a] = sum.mass[a] > 0 ? sum.momentum[a] / sum.mass[a] : 0;
    if (model->cut->is_moving)
        u = sw_minus(u, sw_velocity_at(&model->cut->motion, point->patch.middle));
    const sw_vector along = sw_minus(u, sw_times(sw_dot(u, normal), normal));
    const double height = exp(sum.log_height / sum.weight), square = sw_dot(u, u);

    /* The law takes the pressure to be the wall's all through the layer. Over a curved wall it is
     * not, so by Bernoulli the speed is that which the same head would have there. */
    const sw_vector gradient = pressure_gradient(model->cut, fluid, &point->anchor);
    const double gain = 2 * sw_dot(gradient, normal) * height;
    const double speed = sqrt(square + fmax(-square, fmin(gain, square)));
    if (!(fmin(speed, sw_norm(along)) > LEAST_SPEED))
        return false;
    point->speed = speed;
    point->is_head_on = -sw_dot(u, normal) > sw_norm(along);
    point->direction = sw_unit_vector(along);
    point->profile = sw_match_profile(speed, height, model->thickness[own], fluid->viscosity);
    point->grid_shape = grid_shape(model->cut, fluid, point->anchor.at);
    point->pressure_rise = sw_dot(gradient, point->direction);
    point->spreading =
        sw_submergence(fluid->fraction[point->anchor.at]) *
        stretching(model->cut->block, fluid, &point->anchor, sw_cross(normal, point->direction)) /
        point->profile.outer_speed;
    return true;
}
