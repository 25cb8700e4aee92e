#include "flow/relaxation.h"

#include "flow/boundary.h"
#include "flow/terms.h"

/* A wave that crosses a zone once is weakened by the exponential of this. Chosen by trial. */
static const double ABSORPTION = 3, SEA_ABSORPTION = 5;

typedef struct {
    /* The hull's extent in x and y when the run began, which fixes the zones' widths. */
    double clear_of[2][2];
    sw_real *rate[2]; /* by cell along x and y; the two add up */
} zones;

/* Inflows and outflows have a zone, and so do the side walls of a towed hull, unless they are a
 * real tank's. */
static bool has_zone(const sw_flow *flow, int axis, int side)
{
    const sw_boundary kind = flow->physics.boundary.at[axis][side];
    if (kind == SW_INFLOW || kind == SW_OUTFLOW)
        return true;
    return axis == SW_Y && kind == SW_SLIP && isnan(flow->physics.tank_width) &&
           (flow->cut.has_hull || flow->sea.direction.e[SW_Y] != 0) && flow->block.ghosts[SW_Y] &&
           !(side == 0 && sw_grid_is_half(flow->block.grid));
}

static void plan(zones *z, sw_flow *flow)
{
    const sw_block *block = &flow->block;
    for (int a = 0; a < 2; a++) {
        const sw_axis *axis = &block->grid->axis[a];
        z->rate[a] = sw_own(flow, sw_array_create((size_t)block->n[a]));
        for (int side = 0; side < 2; side++) {
            const double edge = axis->face[side ? axis->n : 0];
            const double reach = z->clear_of[a][side];
            const double room = isfinite(reach) ? fabs(edge - reach) : sw_axis_length(axis) / 2;
            const double width = flow->physics.damping * room;
            if (width == 0 || !has_zone(flow, a, side))
                continue;
            /* The rate rises as the square of the distance in, so its mean is a third of its peak.
             * Waves cross with the stream, or at the speed of one as long as the zone. */
            const double g = sw_is_double_body(&flow->physics) ? 0 : sw_gravity(&flow->physics);
            const double speed =
                flow->sea.count > 0
                    ? SEA_ABSORPTION / ABSORPTION *
                          (flow->sea.group_speed + (a == SW_X) * flow->physics.stream)
                    : fmax(flow->physics.stream, sqrt(g * width / (2 * SW_PI)));
            for (int i = 0; i < block->n[a]; i++) {
                const double in = fmax(0, 1 - fabs(edge - sw_block_centre(block, a, i)) / width);
                z->rate[a][i] += (sw_real)(3 * ABSORPTION * speed / width * in * in);
            }
        }
    }
}

/* Speeds all the fluid up with the stream, and in the zones relaxes it toward the stream. */
static void drive_stream(const zones *z, sw_flow *flow, double dt)
{
    const sw_block *block = &flow->block;
    const double stream = sw_stream_at(&flow->physics, flow->time + dt);
    const double gain = stream - sw_stream_at(&flow->physics, flow->time);
    if (gain == 0 && flow->physics.damping == 0)
        return;
    const sw_real *rate_x = z->rate[SW_X], step = (sw_real)dt;
    SW_FOR_AXES (a, block) {
        const sw_real target = a == SW_X ? (sw_real)stream : 0,
                      increment = a == SW_X ? (sw_real)gain : 0;
        SW_FOR_ROWS (row, block, block->cells) {
            const sw_real rate_y = z->rate[SW_Y][row.j];
            sw_real *u = flow->velocity[a] + row.at;
            SW_VECTORISE
            for (int i = 0; i < row.n; i++)
                u[i] = target + (u[i] + increment - target) / (1 + step * (rate_x[i] + rate_y));
        }
    }
}

/* Adds a height of water to a column from the surface up, or removes it from the top down. */
static void raise_column(sw_flow *flow, ptrdiff_t foot, double rise)
{
    const sw_block *block = &flow->block;
    const int n = block->n[SW_Z];
    double left = fabs(rise);
    for (int step = 0; step < n; step++) {
        const int k = rise > 0 ? step : n - 1 - step;
        const ptrdiff_t p = foot + k * block->stride[SW_Z];
        sw_real *fraction = flow->surface.fraction + p;
        const double height = sw_block_width(block, SW_Z, k),
                     room = (rise > 0 ? 1 - *fraction : *fraction) * height;
        if (left > 0 && room > 0)
            *fraction = left >= room
                            ? rise > 0
                            : sw_clamp(*fraction + (sw_real)(copysign(left, rise) / height), 0, 1);
        left -= room;
        flow->surface.phi[p] += (sw_real)rise;
    }
}

static void relax_surface(void *self, sw_flow *flow, double dt)
{
    const zones *z = self;
    if (!flow->numerics.relaxes_surface)
        return;
    const sw_block *block = &flow->block;
    sw_sea_table *table = &flow->sea_table;
    if (flow->sea.count > 0)
        sw_sea_table_set_elevation(table, sw_moment_at(&flow->physics, flow->time + dt));
    SW_FOR_ROWS (row, block, sw_box_slice(block->cells, SW_Z, 0, 1))
        for (int i = 0; i < row.n; i++) {
            const double share = dt * (z->rate[SW_X][i] + z->rate[SW_Y][row.j]);
            double excess = block->face[SW_Z][0] - flow->physics.still_level;
            for (int k = 0; k < block->n[SW_Z] && share > 0; k++)
                excess += flow->surface.fraction[row.at + i + k * block->stride[SW_Z]] *
                          sw_block_width(block, SW_Z, k);
            if (share > 0 && flow->sea.count > 0)
                excess -= sw_sea_look_up(table, table->elevation, sw_block_centre(block, SW_X, i),
                                         sw_block_centre(block, SW_Y, row.j));
            if (share > 0)
                raise_column(flow, row.at + i, -excess * share / (1 + share));
        }
    sw_surface_reconstruct(&flow->surface);
}

/* Here advection has covered the whole step, but the pressure gradient only half of it. */
static void drive_waves(const zones *z, sw_flow *flow, double dt)
{
    const sw_block *block = &flow->block;
    if (flow->sea.count == 0)
        return;
    sw_sea_table_set_velocity(
        &flow->sea_table,
        (sw_moment){sw_moment_at(&flow->physics, flow->time + dt).carried, flow->time + dt / 2});
    SW_FOR_AXES (a, block)
        SW_FOR_ROWS (row, block, block->cells)
            for (int i = 0; i < row.n && (a == SW_Z || flow->sea.direction.e[a] != 0); i++) {
                const sw_real share = (sw_real)dt * (z->rate[SW_X][i] + z->rate[SW_Y][row.j]);
                if (share > 0 && flow->surface.fraction[row.at + i] +
                                         flow->surface.fraction[row.at + i - block->stride[a]] >
                                     0)
                    flow->velocity[a][row.at + i] +=
                        share / (1 + share) * sw_wave_velocity(flow, a, row, i);
            }
}

static void relax_velocity(void *self, sw_flow *flow, double dt)
{
    drive_stream(self, flow, dt);
    drive_waves(self, flow, dt);
}

static void write_attributes(const void *self, sw_writer *writer)
{
    const zones *z = self;
    if (isfinite(z->clear_of[0][0]))
        sw_writer_numbers(writer, "damping_clear_of", (const double *)z->clear_of, 4);
}

bool sw_add_relaxation_zones(sw_flow *flow, const sw_case *file)
{
    static const sw_term_kind kind = {
        .act = {[SW_ON_SURFACE] = relax_surface, [SW_FORCING] = relax_velocity},
        .write_attributes = write_attributes};
    zones *z = sw_add_term(flow, &kind, sizeof *z);
    const sw_bounds hull = sw_cut_bounds(&flow->cut);
    *z = (zones){
        .clear_of = {{hull.low.e[SW_X], hull.high.e[SW_X]}, {hull.low.e[SW_Y], hull.high.e[SW_Y]}}};
    if (file && sw_case_has_attribute(file, "damping_clear_of") &&
        !sw_case_numbers(file, "damping_clear_of", (double *)z->clear_of, 4))
        return false;
    plan(z, flow);
    return true;
}
