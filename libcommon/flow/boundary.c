#include "flow/boundary.h"

#include "base/memory.h"
#include "flow/wavemaker.h"

/* A wave that crosses a beach once is weakened by the exponential of this. */
static const double ABSORPTION = 3, SEA_ABSORPTION = 5;

sw_edges sw_velocity_edges(const sw_physics *physics, int component)
{
    sw_edges edges;
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++) {
            const sw_boundary kind = physics->boundary.at[a][side];
            if (a == component)
                edges.at[a][side] =
                    kind == SW_SLIP || kind == SW_NO_SLIP ? SW_FACE_ODD : SW_FACE_HELD;
            else
                edges.at[a][side] = kind == SW_NO_SLIP || kind == SW_INFLOW ? SW_ODD : SW_EVEN;
        }
    return edges;
}

sw_edges sw_pressure_edges(const sw_physics *physics)
{
    sw_edges edges;
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            edges.at[a][side] = sw_sets_pressure(physics->boundary.at[a][side]) ? SW_ODD : SW_EVEN;
    return edges;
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

/* Inflows and outflows have a beach, and so do the side walls of a towed hull, unless they are a
 * real tank's. */
static bool has_beach(const sw_flow *flow, int axis, int side)
{
    const sw_boundary kind = flow->physics.boundary.at[axis][side];
    if (kind == SW_INFLOW || kind == SW_OUTFLOW)
        return true;
    return axis == SW_Y && kind == SW_SLIP && isnan(flow->physics.tank_width) &&
           (flow->cut.has_hull || flow->sea.direction.e[SW_Y] != 0) && flow->block.ghosts[SW_Y] &&
           !(side == 0 && sw_grid_is_half(flow->block.grid));
}

void sw_plan_damping(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    if (isnan(flow->damping_clear_of[0][0])) {
        const sw_bounds hull = sw_cut_bounds(&flow->cut);
        for (int a = 0; a < 2; a++) {
            flow->damping_clear_of[a][0] = hull.low.e[a];
            flow->damping_clear_of[a][1] = hull.high.e[a];
        }
    }
    for (int a = 0; a < 2; a++) {
        const sw_axis *axis = &block->grid->axis[a];
        flow->damping_rate[a] = SW_NEW(sw_real, block->n[a]);
        for (int side = 0; side < 2; side++) {
            const double edge = axis->face[side ? axis->n : 0];
            const double reach = flow->damping_clear_of[a][side];
            const double room = isfinite(reach) ? fabs(edge - reach) : sw_axis_length(axis) / 2;
            const double width = flow->physics.damping * room;
            if (width == 0 || !has_beach(flow, a, side))
                continue;
            /* The rate rises as the square of the distance in, so its mean is a third of its peak.
             * Waves cross with the stream, or at the speed of one as long as the beach. */
            const double g = sw_has_lid(&flow->physics) ? 0 : sw_gravity(&flow->physics);
            const double speed =
                flow->sea.count > 0
                    ? SEA_ABSORPTION / ABSORPTION *
                          (flow->sea.group_speed + (a == SW_X) * flow->physics.stream)
                    : fmax(flow->physics.stream, sqrt(g * width / (2 * SW_PI)));
            for (int i = 0; i < block->n[a]; i++) {
                const double in = fmax(0, 1 - fabs(edge - sw_block_centre(block, a, i)) / width);
                flow->damping_rate[a][i] += (sw_real)(3 * ABSORPTION * speed / width * in * in);
            }
        }
    }
}

void sw_drive_stream(sw_flow *flow, double dt)
{
    const sw_block *block = &flow->block;
    const double stream = sw_stream_at(&flow->physics, flow->time + dt);
    const double gain = stream - sw_stream_at(&flow->physics, flow->time);
    if (gain == 0 && flow->physics.damping == 0)
        return;
    const sw_real *rate_x = flow->damping_rate[SW_X], step = (sw_real)dt;
    SW_FOR_AXES (a, block) {
        const sw_real target = a == SW_X ? (sw_real)stream : 0,
                      push = a == SW_X ? (sw_real)gain : 0;
        SW_FOR_ROWS (row, block, block->cells) {
            const sw_real rate_y = flow->damping_rate[SW_Y][row.j];
            sw_real *u = flow->velocity[a] + row.at;
            SW_VECTORISE
            for (int i = 0; i < row.n; i++)
                u[i] = target + (u[i] + push - target) / (1 + step * (rate_x[i] + rate_y));
        }
    }
}

/* Fluid that enters where the pressure is held was at rest, so it loses its velocity head over the
 * half cell inside. Without that loss, a draught inward feeds itself. */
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
    if (flow->sea.count > 0 && dt == 0) /* within a step they are as sw_drive_waves left them */
        sw_sea_table_set_velocity(&flow->sea_table, sw_moment_at(&flow->physics, time));
    SW_FOR_AXES (a, &flow->block) {
        for (int side = 0; side < 2; side++)
            if (sw_block_at_edge(&flow->block, a, side))
                impose_side(flow, a, side, time, dt);
        sw_halo_fill_axis(&flow->block, flow->velocity[a], &flow->velocity_extension[a].edges, 1,
                          a);
    }
}
