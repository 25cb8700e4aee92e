#include "turbulence/smagorinsky.h"

#include "flow/stress.h"
#include "flow/terms.h"

/* The eddy viscosity's share of the explicit limit of 1/2 on nu dt / h^2. Chosen by trial. */
static const sw_real DIFFUSION_NUMBER = 0.1F;

typedef struct {
    sw_real *viscosity;
    const sw_real *other; /* the eddy viscosity of an earlier term, which it adds to; or NULL */
} smagorinsky;

/* Adds to `sum`, in each cell, the part of 2 S:S that two axes make. */
static void add_strain(const sw_block *block, sw_real *const velocity[3], int a, int b,
                       sw_real *sum)
{
    const ptrdiff_t sa = block->stride[a], sb = block->stride[b];
    const sw_real *ua = velocity[a], *ub = velocity[b], normal = a == b;
    SW_FOR_ROWS (row, block, block->cells) {
        const sw_real *per_a = sw_along(&block->per_width[a], row),
                      *per_b = sw_along(&block->per_width[b], row);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real stretch = (ua[p + sa] - ua[p]) * per_a[i];
            const sw_real shear =
                ((ua[p + sb] + ua[p + sa + sb] - ua[p - sb] - ua[p + sa - sb]) * per_b[i] +
                 (ub[p + sa] + ub[p + sa + sb] - ub[p - sa] - ub[p + sb - sa]) * per_a[i]) /
                4;
            sum[p] += normal * 2 * stretch * stretch + (1 - normal) * shear * shear;
        }
    }
}

/* The velocity needs its halo. The viscosity is held to what an explicit step can bear, so it never
 * limits the step. */
static void find_viscosity(sw_real *eddy, const sw_flow *flow, sw_real *const velocity[3],
                           double dt)
{
    const sw_block *block = &flow->block;
    sw_field_fill(block, eddy, 0);
    SW_FOR_AXES (a, block)
        SW_FOR_AXES (b, block)
            if (b >= a)
                add_strain(block, velocity, a, b, eddy);

    const bool flat = block->ghosts[SW_Y] == 0;
    SW_FOR_ROWS (row, block, block->cells) {
        const double dy = sw_block_width(block, SW_Y, row.j),
                     dz = sw_block_width(block, SW_Z, row.k);
        for (int i = 0; i < row.n; i++) {
            const double dx = sw_block_width(block, SW_X, i);
            const double length =
                flow->methods.smagorinsky * (flat ? sqrt(dx * dz) : cbrt(dx * dy * dz));
            const double most =
                DIFFUSION_NUMBER / dt / (1 / (dx * dx) + !flat / (dy * dy) + 1 / (dz * dz));
            eddy[row.at + i] = (sw_real)fmin(most, length * length * sqrt(eddy[row.at + i]));
        }
    }
    sw_halo_fill(block, eddy, &SW_MIRROR, 1);
}

/* Adds dt div(eddy viscosity grad phi) to the level set's advected phi. */
static void diffuse_level_set(void *self, sw_flow *flow, double dt)
{
    if (!sw_uses_level_set(&flow->methods))
        return;
    const sw_block *block = &flow->block;
    const sw_real *phi = flow->surface.phi, step = (sw_real)dt;
    sw_real *eddy = ((const smagorinsky *)self)->viscosity;
    find_viscosity(eddy, flow, flow->advecting, dt);
    sw_real *next = flow->level_set.next_phi;
    SW_FOR_AXES (a, block) {
        const ptrdiff_t s = block->stride[a];
        SW_FOR_ROWS (row, block, block->cells) {
            const sw_real *per_width = sw_along(&block->per_width[a], row);
            const sw_real *per_low = sw_along(&block->per_gap[a], row),
                          *per_high = per_low + sw_metric_step(&block->per_gap[a]);
            SW_VECTORISE
            for (int i = 0; i < row.n; i++) {
                const ptrdiff_t p = row.at + i;
                next[p] += step * per_width[i] / 2 *
                           ((eddy[p] + eddy[p + s]) * (phi[p + s] - phi[p]) * per_high[i] -
                            (eddy[p] + eddy[p - s]) * (phi[p] - phi[p - s]) * per_low[i]);
            }
        }
    }
}

static void set_viscosity(void *self, sw_flow *flow, double dt)
{
    const smagorinsky *model = self;
    if (sw_stressed_velocity(flow) == flow->velocity)
        sw_extend_velocity(flow, 2);
    find_viscosity(model->viscosity, flow, sw_stressed_velocity(flow), dt);
    for (size_t p = 0; model->other && p < flow->block.size; p++)
        model->viscosity[p] += model->other[p];
    flow->turbulent_cells = flow->block.cells;
}

void sw_add_smagorinsky(sw_flow *flow)
{
    static const sw_term_kind kind = {
        .act = {[SW_ON_SURFACE] = diffuse_level_set, [SW_BEFORE_STRESS] = set_viscosity}};
    smagorinsky *model = sw_add_term(flow, &kind, sizeof *model);
    *model = (smagorinsky){sw_add_field(flow), flow->eddy_viscosity};
    flow->eddy_viscosity = model->viscosity;
}
