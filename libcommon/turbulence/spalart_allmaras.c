#include "turbulence/spalart_allmaras.h"

#include "flow/terms.h"
#include "flow/timestep.h"
#include "grid/team.h"
#include "wall/ghosts.h"

/* Spalart and Allmaras (1992). */
static const sw_real CB1 = 0.1355F, CB2 = 0.622F, SIGMA = 2.0F / 3, CW2 = 0.3F;

/* The outer layer's eddy viscosity over U times the displacement thickness (Clauser 1956, with the
 * value of Cebeci and Smith 1974). */
static const double CLAUSER = 0.0168;

/* An eddy viscosity under this share of the water's is dropped, so most rows stay empty. */
static const sw_real NEGLIGIBLE = 0.01F;

/* At this weight of the near stencils a cell takes the wall's value in full. Chosen by trial. */
static const sw_real FULL_WEIGHT = 0.25F;

typedef struct {
    const sw_cut *cut;
    const sw_wall_model *wall;
    sw_real *viscosity;
} sa_model;

/* fw = g ((1 + cw3^6) / (g^6 + cw3^6))^(1/6), with cw3 = 2. A Pade approximant, good to 0.5%,
 * stands in for the root, which does not vectorise. */
static inline sw_real destruction_factor(sw_real r)
{
    const sw_real r3 = r * r * r, half = (r + CW2 * (r3 * r3 - r)) / 2;
    const sw_real lesser = sw_min(half, 1) / sw_max(half, 1), cube = lesser * lesser * lesser;
    return 2.00517F * sw_min(half, 1) * (12 + 5 * cube * cube) / (12 + 7 * cube * cube);
}

/* Four times the difference across a cell, along the axis of stride t, of a component on the faces
 * of stride s. */
static inline sw_real across(const sw_real *u, ptrdiff_t s, ptrdiff_t t)
{
    return u[t] + u[t + s] - u[-t] - u[s - t];
}

static void produce(const sa_model *model, const sw_flow *flow, sw_box cells, sw_real dt,
                    sw_real *growth)
{
    const sw_block *block = model->cut->block;
    const ptrdiff_t sy = block->stride[SW_Y], sz = block->stride[SW_Z];
    const sw_real *u = flow->advecting[SW_X], *v = flow->advecting[SW_Y],
                  *w = flow->advecting[SW_Z];
    const sw_real *f = flow->surface.fraction, *viscosity = model->viscosity,
                  *distance = model->cut->distance;
    const sw_real kappa2 = (sw_real)(SW_KAPPA * SW_KAPPA), cw1 = CB1 / kappa2 + (1 + CB2) / SIGMA;
    const sw_real nearest = (sw_real)sw_grid_finest(block->grid) / 2;
    SW_FOR_ROWS (row, block, sw_in_vectors(cells)) {
        const sw_real *per_x = sw_along(&block->per_width[SW_X], row);
        const sw_real per_y = *sw_along(&block->per_width[SW_Y], row),
                      per_z = *sw_along(&block->per_width[SW_Z], row);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real x = across(w + p, sz, sy) * per_y - across(v + p, sy, sz) * per_z;
            const sw_real y = across(u + p, 1, sz) * per_z - across(w + p, sz, 1) * per_x[i];
            const sw_real z = across(v + p, sy, 1) * per_x[i] - across(u + p, 1, sy) * per_y;
            const sw_real least =
                sw_min(sw_min(sw_min(f[p - 1], f[p + 1]), sw_min(f[p - sy], f[p + sy])),
                       sw_min(f[p - sz], f[p + sz]));
            const sw_real shear = sw_submergence(least) * sw_sqrt(x * x + y * y + z * z) / 4;
            const sw_real d = sw_max(distance[p], nearest), rate = viscosity[p] / (d * d);
            const sw_real r =
                rate / sw_max(kappa2 * shear, rate / 2 + 1e-20F); /* fw is flat by 2 */
            growth[p] = (1 + dt * CB1 * shear) / (1 + dt * cw1 * destruction_factor(r) * rate);
        }
    }
}

/* What a cell exchanges with its neighbours in a step, as shares of its volume. */
typedef struct {
    sw_real share, gain;
} exchange;

/* Upwind transport and both terms of the diffusion, which together never weigh a neighbour below
 * zero. `opening` is the face's wet area over the cell's volume, times the step. */
static inline exchange with_neighbour(exchange sum, sw_real own, sw_real other, sw_real inflow,
                                      sw_real opening, sw_real per_gap, sw_real nu)
{
    const sw_real diffusivity = (nu + (1 + CB2) / 2 * (own + other) - CB2 * own) * (1 / SIGMA);
    const sw_real share = opening * (sw_max(inflow, 0) + diffusivity * per_gap);
    return (exchange){sum.share + share, sum.gain + share * (other - own)};
}

/* `next` comes in as the factor of growth from `produce`. A cell that holds less water than it
 * exchanges takes the mean of what enters, so slivers do not limit the step. */
static void transport(const sa_model *model, const sw_flow *flow, sw_box cells, sw_real dt,
                      sw_real *next)
{
    const sw_cut *cut = model->cut;
    const sw_block *block = cut->block;
    const ptrdiff_t sy = block->stride[SW_Y], sz = block->stride[SW_Z];
    const sw_real *u = flow->advecting[SW_X], *v = flow->advecting[SW_Y],
                  *w = flow->advecting[SW_Z];
    const sw_real *ax = cut->area[SW_X], *ay = cut->area[SW_Y], *az = cut->area[SW_Z];
    const sw_real *f = flow->surface.fraction, *n = model->viscosity, *volume = cut->volume;
    const sw_real nu = (sw_real)(1 / flow->physics.reynolds);
    SW_FOR_ROWS (row, block, sw_in_vectors(cells)) {
        const sw_real *per_x = sw_along(&block->per_width[SW_X], row);
        const sw_real y = dt * *sw_along(&block->per_width[SW_Y], row),
                      z = dt * *sw_along(&block->per_width[SW_Z], row);
        const sw_real *gx = sw_along(&block->per_gap[SW_X], row),
                      *gy = sw_along(&block->per_gap[SW_Y], row),
                      *gz = sw_along(&block->per_gap[SW_Z], row);
        const sw_real south = gy[0], north = sy ? gy[sw_metric_step(&block->per_gap[SW_Y])] : 0;
        const sw_real below = gz[0], above = gz[sw_metric_step(&block->per_gap[SW_Z])];
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real x = dt * per_x[i], own = n[p];
            exchange e = {0, 0};
            e = with_neighbour(e, own, n[p - 1], u[p], x * ax[p] * f[p - 1], gx[i], nu);
            e = with_neighbour(e, own, n[p + 1], -u[p + 1], x * ax[p + 1] * f[p + 1], gx[i + 1],
                               nu);
            e = with_neighbour(e, own, n[p - sy], v[p], y * ay[p] * f[p - sy], south, nu);
            e = with_neighbour(e, own, n[p + sy], -v[p + sy], y * ay[p + sy] * f[p + sy], north,
                               nu);
            e = with_neighbour(e, own, n[p - sz], w[p], z * az[p] * f[p - sz], below, nu);
            e = with_neighbour(e, own, n[p + sz], -w[p + sz], z * az[p + sz] * f[p + sz], above,
                               nu);
            const sw_real water = volume[p] * f[p];
            const sw_real value = next[p] * (own + e.gain / sw_max(sw_max(water, e.share), 1e-20F));
            next[p] = ((water > 0) & (value > NEGLIGIBLE * nu)) ? value : 0;
        }
    }
}

static void impose_wall_value(const sa_model *model, const sw_flow *flow, sw_real *sum,
                              sw_real *weight)
{
    const sw_block *block = model->cut->block;
    sw_clear_within_reach(model->wall, sum);
    sw_clear_within_reach(model->wall, weight);
    SW_FOR_EACH (const sw_wall_point, point, *model->wall) {
        if (point->speed == 0)
            continue;
        const ptrdiff_t own = point->patch.cell.at;
        const sw_profile *profile = &point->profile;
        const sw_real slope = (sw_real)(SW_KAPPA * profile->friction_velocity);
        const sw_real outer = (sw_real)(CLAUSER * profile->outer_speed * model->wall->shape[own] *
                                        model->wall->thickness[own]);
        for (size_t t = point->near; t < point->far; t++) {
            const sw_stencil_cell *entry = &model->wall->stencils.items[t];
            sum[entry->at] += entry->weight * point->size * sw_min(slope * entry->height, outer);
            weight[entry->at] += entry->weight * point->size;
        }
    }
    sw_halo_sum(block, sum);
    sw_halo_sum(block, weight);
    const sw_real *f = flow->surface.fraction, *volume = model->cut->volume;
    sw_real *viscosity = model->viscosity;
    SW_FOR_ROWS (row, block, sw_box_common(model->wall->reach, block->cells)) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real least = sum[p] / sw_max(weight[p], FULL_WEIGHT);
            viscosity[p] = sw_max(viscosity[p], volume[p] * f[p] > 0 ? least : 0);
        }
    }
}

/* The rows that have eddy viscosity, or may gain some in a step. Every rank cuts them from the same
 * box of the whole grid. */
static sw_box turbulent_cells(const sa_model *model)
{
    const sw_block *block = model->cut->block;
    const sw_real *viscosity = model->viscosity;
    double most[2][3] = {{-INFINITY, -INFINITY, -INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    SW_FOR_ROWS (row, block, block->cells) {
        sw_magnitude largest = 0;
        SW_VECTORISE_WITH(reduction(max : largest))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            largest = sw_larger(largest, viscosity[p]);
        const int index[3] = {0, block->first[SW_Y] + row.j, row.k};
        for (int a = SW_Y; a <= SW_Z && largest > 0; a++) {
            most[0][a] = fmax(most[0][a], -index[a]);
            most[1][a] = fmax(most[1][a], index[a]);
        }
    }
    sw_team_max(most[0], 6);
    sw_box box = block->cells;
    for (int a = SW_Y; a <= SW_Z; a++)
        if (!block->periodic[a])
            box = sw_box_slice(box, a,
                               (int)fmin(fmax(-most[0][a] - 1 - block->first[a], 0), block->n[a]),
                               (int)fmax(fmin(most[1][a] + 2 - block->first[a], block->n[a]), 0));
    return box;
}

static void restore(void *self, sw_flow *flow, bool is_from_another_grid)
{
    (void)is_from_another_grid;
    sw_halo_fill(&flow->block, ((const sa_model *)self)->viscosity, &SW_MIRROR, 1);
}

static void advance(void *self, sw_flow *flow, double dt)
{
    const sa_model *model = self;
    sw_real *const *work = flow->work;
    const sw_box cells = flow->turbulent_cells = turbulent_cells(model);
    produce(model, flow, cells, (sw_real)dt, work[0]);
    transport(model, flow, cells, (sw_real)dt, work[0]);
    SW_FOR_CELLS (cell, &flow->block, cells)
        model->viscosity[cell.at] = work[0][cell.at];
    impose_wall_value(model, flow, work[0], work[1]);
    restore(self, flow, false);
}

/* The largest eddy viscosity times the sum of 1 / h^2. */
static double fastest_mixing(const sa_model *model)
{
    const sw_block *block = model->cut->block;
    const sw_real *viscosity = model->viscosity;
    sw_magnitude most = 0;
    SW_FOR_ROWS (row, block, block->cells) {
        const sw_real *per_x = sw_along(&block->per_width[SW_X], row);
        const sw_real per_y = block->ghosts[SW_Y] ? *sw_along(&block->per_width[SW_Y], row) : 0;
        const sw_real per_z = *sw_along(&block->per_width[SW_Z], row);
        SW_VECTORISE_WITH(reduction(max : most))
        for (int i = 0; i < row.n; i++)
            most = sw_larger(most, viscosity[row.at + i] *
                                       (per_x[i] * per_x[i] + per_y * per_y + per_z * per_z));
    }
    double rate = sw_magnitude_value(most);
    sw_team_max(&rate, 1);
    return rate;
}

static void limit_step(const void *self, const sw_flow *flow, sw_timestep *step)
{
    sw_limit_step(step, sw_diffusion_limit(flow, fastest_mixing(self)), "eddies");
}

void sw_add_spalart_allmaras(sw_flow *flow, const sw_wall_model *wall)
{
    static const sw_term_kind kind = {
        .act = {[SW_OWN_TRANSPORT] = advance}, .limit_step = limit_step, .restore = restore};
    sa_model *model = sw_add_term(flow, &kind, sizeof *model);
    *model = (sa_model){&flow->cut, wall,
                        sw_add_saved_field(flow, SW_EDDY_VISCOSITY, SW_EDDY_VISCOSITY)};
    flow->eddy_viscosity = model->viscosity;
}
