#include "flow/stress.h"

#include <string.h>

#include "base/memory.h"
#include "flow/terms.h"
#include "grid/tile.h"

typedef struct {
    const sw_block *block;
    sw_box cells;           /* of one tile */
    sw_real *const *before; /* the velocity that the stresses are taken from */
    sw_real *fluidity;      /* one over the viscosity of each cell */
    sw_real *normal;        /* the stress along one axis */
    sw_real *shear[3];      /* on the edges that run along each axis */
    /* The faces' open shares, if the stresses are to conserve momentum in cut cells; else NULL. A
     * stress then acts through the least open face that it joins, so slivers set no limit. */
    sw_real *const *area;
    const sw_real *ones; /* a row of ones, which stands in for `area` */
} workspace;

/* A row of open shares, from the face `at` on. */
static const sw_real *open_row(const workspace *w, int axis, ptrdiff_t at)
{
    return w->area ? w->area[axis] + at : w->ones;
}

/* The velocity plus the differences of the stresses across each face's control volume. */
static void add_divergence(const sw_flow *flow, const workspace *w, int a, sw_real dt,
                           sw_real *result)
{
    const sw_block *block = &flow->block;
    const int b = (a + 1) % 3, c = (a + 2) % 3;
    const ptrdiff_t sa = block->stride[a], sb = block->stride[b], sc = block->stride[c];
    const sw_real *normal = w->normal, *across_b = w->shear[c], *across_c = w->shear[b];
    const sw_real *fraction = flow->surface.fraction, gas = (sw_real)flow->physics.density_ratio;
    const sw_real *u = flow->velocity[a];
    SW_FOR_ROWS (row, block, sw_in_vectors(w->cells)) {
        const sw_real *per_a = sw_along(&block->per_gap[a], row);
        const sw_real *per_b = sw_along(&block->per_width[b], row);
        const sw_real *per_c = sw_along(&block->per_width[c], row);
        const sw_real *area = open_row(w, a, row.at);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real force = (normal[p] - normal[p - sa]) * per_a[i] +
                                  (across_b[p + sb] - across_b[p]) * per_b[i] +
                                  (across_c[p + sc] - across_c[p]) * per_c[i];
            const sw_real open = sw_max(area[i], SW_LEAST_AREA);
            result[p] = u[p] + dt * force / (open * sw_face_density(fraction + p, sa, gas));
        }
    }
}

static void normal_stress(const workspace *w, int axis)
{
    const sw_block *block = w->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real *u = w->before[axis], *fluidity = w->fluidity;
    sw_real *stress = w->normal;
    SW_FOR_ROWS (row, block, sw_in_vectors(sw_box_stretch(w->cells, axis, 1, 0))) {
        const sw_real *per_width = sw_along(&block->per_width[axis], row);
        const sw_real *low = open_row(w, axis, row.at), *high = open_row(w, axis, row.at + s);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            stress[p] =
                2 * sw_min(low[i], high[i]) * (u[p + s] - u[p]) * per_width[i] / fluidity[p];
        }
    }
}

/* On the cells' edges. The harmonic mean of the viscosity is the right one for shear across the
 * surface, and keeps the water's viscosity from acting on the air's small mass. */
static void shear_stress(const workspace *w, int a, int b)
{
    const sw_block *block = w->block;
    const ptrdiff_t sa = block->stride[a], sb = block->stride[b];
    const sw_real *ua = w->before[a], *ub = w->before[b], *fluidity = w->fluidity;
    sw_real *stress = w->shear[3 - a - b];
    const sw_box edges = sw_box_stretch(sw_box_stretch(w->cells, a, 0, 1), b, 0, 1);
    SW_FOR_ROWS (row, block, sw_in_vectors(edges)) {
        const sw_real *per_a = sw_along(&block->per_gap[a], row);
        const sw_real *per_b = sw_along(&block->per_gap[b], row);
        const sw_real *a0 = open_row(w, a, row.at), *a1 = open_row(w, a, row.at - sb);
        const sw_real *b0 = open_row(w, b, row.at), *b1 = open_row(w, b, row.at - sa);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real strain =
                (ua[p] - ua[p - sb]) * per_b[i] + (ub[p] - ub[p - sa]) * per_a[i];
            const sw_real open = sw_min(sw_min(a0[i], a1[i]), sw_min(b0[i], b1[i]));
            stress[p] = 4 * open * strain /
                        (fluidity[p] + fluidity[p - sa] + fluidity[p - sb] + fluidity[p - sa - sb]);
        }
    }
}

static void set_fluidity(const sw_flow *flow, const workspace *w)
{
    sw_real *fluidity = w->fluidity;
    sw_box around = w->cells;
    SW_FOR_AXES (a, w->block)
        around = sw_box_stretch(around, a, 1, 1);
    const sw_real liquid = (sw_real)(1 / fmin(flow->physics.reynolds, 1e20)); /* within a float */
    const sw_real gas = (sw_real)flow->physics.viscosity_ratio,
                  light = (sw_real)flow->physics.density_ratio;
    const sw_real *fraction = flow->surface.fraction;
    /* A field that is absent is read from F, and counts for nothing. */
    const sw_real *eddy = flow->eddy_viscosity ? flow->eddy_viscosity : fraction;
    const sw_real is_turbulent = eddy != fraction;
    SW_FOR_ROWS (row, w->block, sw_in_vectors(around)) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            fluidity[p] = 1 / (liquid * (gas + (1 - gas) * fraction[p]) +
                               is_turbulent * eddy[p] * sw_density(fraction[p], light));
    }
}

static void stress_tile(const sw_flow *flow, const workspace *w, sw_real dt,
                        sw_real *const after[3])
{
    set_fluidity(flow, w);
    SW_FOR_AXES (a, w->block)
        SW_FOR_AXES (b, w->block)
            if (b > a)
                shear_stress(w, a, b);
    SW_FOR_AXES (a, w->block) {
        normal_stress(w, a);
        add_divergence(flow, w, a, dt, after[a]);
    }
}

void sw_apply_stresses(sw_flow *flow, double dt)
{
    sw_time_task(&flow->stopwatch, SW_TASK_FORCES);
    if (isinf(flow->physics.reynolds) && !flow->eddy_viscosity)
        return;
    const sw_block *block = &flow->block;
    sw_real *const *before = sw_stressed_velocity(flow);
    const bool from_advecting = before == flow->advecting, by_area = flow->has_wall_function;
    sw_real *const *after = from_advecting ? flow->velocity : flow->advecting;
    if (!from_advecting && by_area)
        sw_fill_velocity_halo(flow, flow->velocity, 1);
    else if (!from_advecting)
        sw_extend_velocity(flow, 1);
    sw_act(flow, SW_BEFORE_STRESS, dt);

    const int longest = sw_whole_vectors(block->n[SW_X] + 1);
    sw_real *ones = SW_NEW(sw_real, longest);
    for (int i = 0; i < longest; i++)
        ones[i] = 1;
    /* Outside the boundary layer and the wake, viscosity does nothing to a steady flow. */
    const bool is_local = flow->numerics.is_stress_local && flow->eddy_viscosity && !from_advecting;
    const sw_box cells = is_local ? flow->turbulent_cells : block->cells;
    SW_FOR_TILES (tile, block, SW_Z) {
        workspace w = {block,
                       sw_box_common(cells, sw_in_tile(block->cells, tile)),
                       before,
                       sw_tile_work(flow->work[0], tile),
                       sw_tile_work(flow->work[1], tile),
                       {0},
                       by_area ? flow->cut.area : NULL,
                       ones};
        for (int a = 0; a < 3; a++)
            w.shear[a] = sw_tile_work(flow->work[2 + a], tile);
        if (sw_box_size(w.cells) > 0)
            stress_tile(flow, &w, (sw_real)dt, after);
    }
    free(ones);
    SW_FOR_AXES (a, block)
        if (is_local) {
            SW_FOR_ROWS (row, block, cells)
                memcpy(before[a] + row.at, after[a] + row.at, (size_t)row.n * sizeof(sw_real));
        } else if (!from_advecting) { /* swapping saves a copy */
            sw_real *spent = flow->velocity[a];
            flow->velocity[a] = flow->advecting[a];
            flow->advecting[a] = spent;
        }
}
