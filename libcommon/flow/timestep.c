#include "flow/timestep.h"

#include "flow/terms.h"
#include "grid/team.h"

/* The Courant number of the liquid along one axis. This and the next two were chosen by trial. */
static const double SPLIT_COURANT = 0.7;

/* The level set is advected along all the axes at once, so its Courant number is lower. */
static const double UNSPLIT_COURANT = 0.5;

/* Air away from the liquid counts for this share of its speed. Its advection stays stable above a
 * Courant number of one, only less accurate, and its density is a thousandth. */
static const double AIR_WEIGHT = 0.5;

/* The step over sqrt(h/g), where h is the finest spacing along the surface. The shortest gravity
 * wave then turns by under a radian a step, and a fall from rest covers an eighth of a cell. */
static const double GRAVITY_NUMBER = 0.5;

/* The explicit limit is 1/2, and a face that is half liquid can have twice the viscosity. */
static const double DIFFUSION_NUMBER = 0.2;

/* The step over sqrt(rho h^3 / sigma). The limit of Brackbill et al. (1992) is 1/sqrt(2 pi). */
static const double CAPILLARY_NUMBER = 0.4;

/* In radians: the change of the incoming waves' phase in a step, at their own frequency and at that
 * of encounter. With more, they grow by a per cent in a few wavelengths. Leapfrog advects momentum
 * only to first order. Chosen by trial. */
static const double WAVE_ANGLE = 0.08, LEAPFROG_WAVE_ANGLE = 0.06, ENCOUNTER_ANGLE = 0.14;

/* The largest A |u| / h. A nearly closed face is fast but carries little, so it does not count. */
static void find_fastest(const sw_flow *flow, double *liquid, double *any)
{
    const sw_block *block = &flow->block;
    const sw_real *fraction = flow->surface.fraction;
    sw_magnitude wet = 0, all = 0;
    SW_FOR_ROWS (row, block, block->cells)
        SW_FOR_AXES (a, block) {
            const sw_real *u = flow->velocity[a], *area = flow->cut.area[a];
            const sw_real *per_gap = sw_along(&block->per_gap[a], row);
            const ptrdiff_t s = block->stride[a];
            SW_VECTORISE_WITH(reduction(max : wet, all))
            for (int i = 0; i < row.n; i++) {
                const ptrdiff_t p = row.at + i;
                const sw_real rate = area[p] * u[p] * per_gap[i];
                all = sw_larger(all, rate);
                wet = sw_larger(wet, fraction[p] + fraction[p - s] > 0 ? rate : 0);
            }
        }
    double rates[2] = {sw_magnitude_value(wet), sw_magnitude_value(all)};
    sw_team_max(rates, 2);
    *liquid = rates[0];
    *any = rates[1];
}

double sw_diffusion_limit(const sw_flow *flow, double eddy_rate)
{
    const sw_physics *physics = &flow->physics;
    double rate = 0;
    SW_FOR_AXES (a, &flow->block) {
        const double finest = sw_axis_least_width(&flow->block.grid->axis[a]);
        rate += 1 / (finest * finest);
    }
    rate *= fmax(1, physics->viscosity_ratio / physics->density_ratio) / physics->reynolds;
    return DIFFUSION_NUMBER / (rate + eddy_rate);
}

sw_timestep sw_stable_timestep(const sw_flow *flow)
{
    const sw_physics *physics = &flow->physics;
    const sw_grid *grid = flow->block.grid;
    double finest[3] = {INFINITY, INFINITY, INFINITY}, any = 0;
    SW_FOR_AXES (a, &flow->block)
        finest[a] = sw_axis_least_width(&grid->axis[a]);
    const double courant = sw_uses_level_set(&flow->methods)
                               ? UNSPLIT_COURANT
                               : SPLIT_COURANT * flow->numerics.advections;
    sw_timestep step = {.dt = INFINITY, .limit = "nothing"};
    sw_limit_step(&step, courant * finest[SW_X] / physics->stream, "stream");
    /* Flat cells hold no shorter waves than wide ones, but falling water must not skip them. */
    const double along_surface = fmin(fmin(finest[SW_X], finest[SW_Y]), 4 * finest[SW_Z]);
    if (!sw_is_double_body(physics))
        sw_limit_step(&step, GRAVITY_NUMBER * sqrt(along_surface / sw_gravity(physics)), "gravity");
    const double inertia = (1 + physics->density_ratio) / 2 * pow(sw_grid_finest(grid), 3);
    sw_limit_step(&step, CAPILLARY_NUMBER * sqrt(inertia * physics->weber), "tension");
    sw_limit_step(&step, sw_diffusion_limit(flow, 0), "viscosity");
    if (flow->sea.count > 0)
        sw_limit_step(
            &step,
            fmin((physics->stream > 0 ? WAVE_ANGLE : LEAPFROG_WAVE_ANGLE) / flow->sea.frequency,
                 ENCOUNTER_ANGLE / fabs(sw_encounter_frequency(&flow->sea, physics->stream))),
            "waves");
    step.calm_dt = step.dt;

    SW_FOR_TERMS (term, flow, limit_step)
        term->kind->limit_step(term->self, flow, &step);
    find_fastest(flow, &step.crossings, &any);
    /* Air counts in full when it is dense enough to move the liquid. */
    const double air_weight = fmin(1, AIR_WEIGHT + 10 * physics->density_ratio);
    sw_limit_step(&step, courant / step.crossings, "liquid");
    sw_limit_step(&step, courant / (air_weight * any), "air");
    return step;
}
