#include "flow/boundary.h"

sw_bcs sw_velocity_bcs(const sw_physics *physics, int component)
{
    sw_bcs bcs;
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++) {
            const sw_boundary kind = physics->boundary.at[a][side];
            if (a == component)
                bcs.at[a][side] =
                    kind == SW_SLIP || kind == SW_NO_SLIP ? SW_FACE_ODD : SW_FACE_HELD;
            else
                bcs.at[a][side] = kind == SW_NO_SLIP || kind == SW_INFLOW ? SW_ODD : SW_EVEN;
        }
    return bcs;
}

sw_bcs sw_pressure_bcs(const sw_physics *physics)
{
    sw_bcs bcs;
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            bcs.at[a][side] = sw_sets_pressure(physics->boundary.at[a][side]) ? SW_ODD : SW_EVEN;
    return bcs;
}

static bool is_prescribed(const sw_flow *flow, int axis, int side)
{
    return sw_block_at_edge(&flow->block, axis, side) &&
           !sw_sets_pressure(flow->physics.boundary.at[axis][side]);
}

sw_box sw_free_faces(const sw_flow *flow, int axis)
{
    return sw_box_stretch(flow->block.cells, axis, -is_prescribed(flow, axis, 0),
                          !is_prescribed(flow, axis, 1));
}

/* Fluid that enters where the pressure is held was at rest, so it loses its velocity head over the
 * half cell inside. Without that loss, an inflow there would grow by itself. */
static sw_real carried_through(sw_real inside, int side, sw_real dt_per_width)
{
    return inside / (1 + sw_max(side ? -inside : inside, 0) * dt_per_width);
}

static void impose_side(sw_flow *flow, int axis, int side, double time, double dt)
{
    const sw_block *block = &flow->block;
    const sw_boundary kind = flow->physics.boundary.at[axis][side];
    const int face = side ? block->n[axis] : 0;
    const ptrdiff_t inward = side ? -block->stride[axis] : block->stride[axis];
    const sw_real given = kind == SW_INFLOW ? (sw_real)sw_stream_at(&flow->physics, time) : 0;
    sw_real *u = flow->velocity[axis];
    const bool lets_waves_in = flow->sea.count > 0 && flow->sea.direction.e[axis] != 0;
    if (sw_sets_pressure(kind) && dt == 0)
        return;
    const sw_real dt_per_width = (sw_real)(dt / sw_block_width(block, axis, face - side));
    SW_FOR_ROWS (row, block, sw_box_slice(block->cells, axis, face, face + 1))
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            if (sw_sets_pressure(kind))
                u[p] = carried_through(u[p + inward], side, dt_per_width);
            else
                u[p] = flow->cut.area[axis][p] == 0
                           ? 0
                           : given + (lets_waves_in ? sw_wave_velocity(flow, axis, row, i) : 0);
        }
}

void sw_impose_boundaries(sw_flow *flow, double time, double dt)
{
    /* Within a step, the relaxation zones have already tabulated the waves. */
    if (flow->sea.count > 0 && dt == 0)
        sw_sea_table_set_velocity(&flow->sea_table, sw_moment_at(&flow->physics, time));
    SW_FOR_AXES (a, &flow->block) {
        for (int side = 0; side < 2; side++)
            if (sw_block_at_edge(&flow->block, a, side))
                impose_side(flow, a, side, time, dt);
        sw_halo_fill_axis(&flow->block, flow->velocity[a], &flow->velocity_bcs[a], 1, a);
    }
}

void sw_press_outflow(sw_flow *flow, double time, double duration)
{
    const sw_block *block = &flow->block;
    sw_sea_table *table = &flow->sea_table;
    const int n = block->n[SW_X];
    if (flow->sea.count == 0 || duration == 0 || !sw_block_at_edge(block, SW_X, 1))
        return;
    sw_sea_table_set_pressure(table, sw_moment_at(&flow->physics, time), block->face[SW_X][n],
                              &block->grid->axis[SW_Y]);
    SW_FOR_ROWS (row, block, sw_box_slice(block->cells, SW_X, n, n + 1))
        flow->velocity[SW_X][row.at] -=
            (sw_real)(2 * duration / sw_block_width(block, SW_X, n - 1)) *
            sw_liquid_share(flow, row.at, SW_X) *
            sw_sea_look_up(table, sw_sea_layer(table, SW_SEA_PRESSURE, row.k), block->face[SW_X][n],
                           sw_block_centre(block, SW_Y, row.j));
}
