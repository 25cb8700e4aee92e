#include "flow/momentum.h"

#include "flow/terms.h"
#include "grid/tile.h"

static const sw_real NO_LIMIT = 1e30F;

/* A stencil is within the liquid if F in three of its cells sums to more. Chosen by trial. */
static const sw_real IN_LIQUID = 2.9F;

static void find_masses(const sw_flow *flow, int axis, sw_box cells, const sw_masses *m)
{
    const sw_block *block = &flow->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real gas = (sw_real)flow->physics.density_ratio,
                  least = SW_LEAST_MASS * sw_min(gas, 1);
    const sw_real *fraction = flow->surface.fraction;
    const sw_real *velocity = flow->advecting[axis], dt = flow->advection.dt;
    sw_real *mass = m->mass, *moved = m->moved, *inertia = m->inertia;
    SW_FOR_AXES (a, block)
        cells = sw_box_stretch(cells, a, 1 + (a == axis), a == axis);
    SW_FOR_ROWS (row, block, sw_in_vectors(cells)) {
        const sw_real *dx = sw_along(&block->width[SW_X], row),
                      section = sw_row_section(block, row);
        const sw_real *width = sw_along(&block->width[axis], row),
                      *next_width = width + sw_metric_step(&block->width[axis]);
        const sw_real *per_width = sw_along(&block->per_width[axis], row);
        const sw_real *wet_low = sw_advection_wet(&flow->advection, row.j, row.k);
        const sw_real *wet_high =
            sw_advection_wet(&flow->advection, row.j + (axis == SW_Y), row.k + (axis == SW_Z));
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real volume = dx[i] * section;
            const sw_real density = sw_density(sw_clamp(fraction[p], 0, 1), gas);
            const sw_real low = sw_travel(velocity[p], dt, width[i]) * per_width[i];
            const sw_real high = sw_travel(velocity[p + s], dt, next_width[i]) * per_width[i];
            const sw_real in = sw_density(wet_low[p], gas) * low;
            const sw_real out = sw_density(wet_high[p + s], gas) * high, swelling = high - low;
            mass[p] = density * volume;
            moved[p] = in * volume;
            inertia[p] = sw_inertia(density + in - out, least, swelling) * volume;
        }
    }
}

/* The third-order upwind slope (Leonard's QUICKEST). In the air and at the surface it is limited,
 * so that it makes no new extremes. Within the liquid it is not: clipping the peaks of speed round
 * a bulb or a shoulder dissipates energy, which shows as drag. */
static inline sw_real upwind_slope(sw_real behind, sw_real ahead, sw_real courant, bool in_liquid)
{
    const sw_real slope =
        (behind + 2 * ahead) * (1.0F / 3) + courant * ((behind - ahead) * (1.0F / 3));
    const sw_real lesser =
        sw_max(sw_min(behind, ahead), -sw_max(behind, ahead)); /* < 0 at a peak */
    const sw_real most = lesser + sw_abs(lesser) + (in_liquid ? NO_LIMIT : 0);
    return sw_clamp(slope, -most, most);
}

/* Masses here are sums over the two cells of a control volume; the halves cancel. */
static void advect_component(sw_flow *flow, int axis, int component, sw_box faces,
                             const sw_masses *m)
{
    const sw_block *block = &flow->block;
    const ptrdiff_t s = block->stride[axis], c = block->stride[component];
    const sw_real *mass = m->mass, *moved = m->moved, *inertia = m->inertia;
    const sw_real *fraction = flow->surface.fraction;
    sw_real *u = flow->velocity[component], *carried = m->carried;
    SW_FOR_ROWS (row, block, sw_on_lines(sw_box_stretch(faces, axis, 0, 1))) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real crossing = moved[p] + moved[p - c], low = u[p - s], high = u[p];
            const sw_real mass_low = mass[p - s] + mass[p - s - c],
                          mass_high = mass[p] + mass[p - c];
            const sw_real below = low - u[p - 2 * s], above = u[p + s] - high;
            const bool forward = crossing > 0;
            const bool in_liquid =
                fraction[p - 2 * s] + fraction[p + s] + fraction[p - c] > IN_LIQUID;
            /* The share of the donor's mass that leaves: near 1 for the last of its liquid. */
            const sw_real donor = forward ? mass_low : mass_high, leaving = sw_abs(crossing);
            const sw_real courant = sw_min(leaving, donor) / donor;
            const sw_real slope =
                upwind_slope(forward ? below : above, high - low, courant, in_liquid);
            const sw_real lead = (1 - courant) / 2 * slope;
            carried[p] = forward ? low + lead : high - lead;
        }
    }
    SW_FOR_TERMS (term, flow, sweep)
        term->kind->sweep(term->self, flow, &(sw_sweep){axis, component, faces, m});
    SW_FOR_ROWS (row, block, sw_on_lines(faces)) {
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real in = moved[p] + moved[p - c], out = moved[p + s] + moved[p + s - c];
            const sw_real change = (in * (carried[p] - u[p]) - out * (carried[p + s] - u[p])) /
                                   (inertia[p] + inertia[p - c]);
            u[p] += sw_spans(faces, i) ? change : 0;
        }
    }
}

void sw_momentum_sweep(sw_flow *flow, int axis)
{
    sw_time_task(&flow->stopwatch, SW_TASK_MOMENTUM);
    const sw_block *block = &flow->block;
    SW_FOR_AXES (c, block)
        sw_halo_fill_axis(block, flow->velocity[c], &flow->velocity_bcs[c], 2, axis);
    SW_FOR_TILES (tile, block, sw_across(axis)) {
        const sw_masses m = {sw_tile_work(flow->work[0], tile), sw_tile_work(flow->work[1], tile),
                             sw_tile_work(flow->work[2], tile), sw_tile_work(flow->work[3], tile)};
        find_masses(flow, axis, sw_in_tile(block->cells, tile), &m);
        SW_FOR_AXES (c, block)
            advect_component(flow, axis, c, sw_in_tile(sw_moving_faces(flow, c), tile), &m);
    }
    sw_act(flow, SW_AFTER_SWEEP, flow->advection.dt);
}
