#include "ship/loads.h"

#include "flow/bodyforce.h"
#include "grid/team.h"
#include "surface/derivatives.h"

/* A function that is linear round a cell's centre. */
typedef struct {
    double value;
    sw_vector slope;
} linear;

static double value_at(linear f, sw_vector offset)
{
    return f.value + sw_dot(f.slope, offset);
}

static void add_force(sw_load *load, sw_vector place, sw_vector force)
{
    load->force = sw_plus(load->force, force);
    load->moment = sw_plus(load->moment, sw_cross(sw_minus(place, SW_MIDSHIPS), force));
}

static void press_whole(sw_load *load, const sw_wall_piece *piece, sw_vector centre,
                        linear pressure)
{
    sw_vector force = sw_times(-pressure.value, piece->area);
    for (int a = 0; a < 3; a++) {
        sw_vector unit = {{0}};
        unit.e[a] = 1;
        force = sw_minus(force, sw_times(pressure.slope.e[a], piece->moment[a]));
        load->moment =
            sw_minus(load->moment, sw_times(pressure.value, sw_cross(unit, piece->moment[a])));
    }
    add_force(load, centre, force);
}

/* Each triangle's part where `depth` is positive takes the pressure at that part's centroid. */
static void press_wetted(sw_load *load, const sw_triangle *triangles, size_t count,
                         sw_vector centre, linear pressure, linear depth)
{
    for (const sw_triangle *t = triangles; t < triangles + count; t++) {
        const double height[3] = {-value_at(depth, t->corner[0]), -value_at(depth, t->corner[1]),
                                  -value_at(depth, t->corner[2])};
        const sw_clipped wet = sw_triangle_below(t, height);
        for (int c = 2; c < wet.corners; c++) {
            const sw_triangle part = {{wet.corner[0], wet.corner[c - 1], wet.corner[c]}};
            const sw_vector centroid = sw_triangle_centroid(&part);
            add_force(load, sw_plus(centre, centroid),
                      sw_times(-value_at(pressure, centroid), sw_triangle_area(&part)));
        }
    }
}

static linear hydrostatic(const sw_flow *flow, sw_vector centre)
{
    const double g = sw_gravity(&flow->physics);
    return (linear){g * (flow->physics.still_level - centre.e[SW_Z]), {{0, 0, -g}}};
}

static void lift_corner(sw_load *load, const sw_flow *flow, const sw_wall_piece *piece, double wet)
{
    const sw_vector middle =
        sw_plus(sw_block_point(&flow->block, piece->cell.index), piece->middle);
    add_force(load, middle, (sw_vector){{0, 0, sw_gravity(&flow->physics) * wet * piece->corner}});
}

static void press_piece(sw_load *load, const sw_flow *flow, const sw_wall_piece *piece)
{
    const sw_cell *cell = &piece->cell;
    const sw_real fraction = flow->surface.fraction[cell->at];
    if (fraction == 0)
        return;
    const sw_vector centre = sw_block_point(&flow->block, cell->index);
    const sw_vector middle = sw_plus(centre, piece->middle);
    linear pressure = hydrostatic(flow, centre);
    lift_corner(load, flow, piece, fraction);
    if (fraction == 1) {
        add_force(load, middle, sw_times(-flow->pressure[cell->at], piece->gap));
        press_whole(load, piece, centre, pressure);
        return;
    }
    /* A surface cell's pressure is the mean over both fluids, and the liquid's is above the air's
     * by the weight of the wave. */
    const sw_vector slope = sw_gradient(&flow->block, flow->surface.phi, cell);
    const linear depth = {flow->surface.phi[cell->at],
                          sw_times(1 / fmax(sw_norm(slope), 0.5), slope)};
    const double wave =
        centre.e[SW_Z] - depth.value * depth.slope.e[SW_Z] - flow->physics.still_level;
    const double head = sw_gravity(&flow->physics) * (1 - flow->physics.density_ratio) * wave;
    add_force(load, middle, sw_times(fraction * head - flow->pressure[cell->at], piece->gap));
    pressure.value += head;
    press_wetted(load, flow->wall.triangles.items + piece->first, piece->count, centre, pressure,
                 depth);
}

static void add_face_force(sw_load *load, const sw_block *block, const sw_cell *cell, int axis,
                           double size)
{
    sw_vector force = {{0}};
    force.e[axis] = size;
    add_force(load, sw_block_face_point(block, cell->index, axis), force);
}

/* What the wall took from the water other than through the cells' pressure. */
static void add_momentum(sw_load *load, const sw_flow *flow)
{
    SW_FOR_AXES (a, &flow->block)
        for (size_t f = 0; f < flow->wall_faces[a].count; f++)
            add_face_force(load, &flow->block, &flow->wall_faces[a].items[f].cell, a,
                           flow->wall_faces[a].items[f].force);
    SW_FOR_AXES (a, &flow->block)
        for (size_t l = 0; l < flow->lips[a].count; l++)
            add_face_force(load, &flow->block, &flow->lips[a].items[l].cell, a,
                           flow->lips[a].items[l].force);
}

static void add_friction(sw_load *load, const sw_layer *layer)
{
    for (size_t s = 0; s < layer->count; s++) {
        add_force(load, layer->items[s].patch.middle,
                  sw_plus(layer->items[s].force, layer->items[s].form));
        load->friction += layer->items[s].force.e[SW_X];
    }
}

static void add_body_force(sw_load *load, const sw_flow *flow)
{
    const sw_block *block = &flow->block;
    const sw_real *fraction = flow->surface.fraction, gas = (sw_real)flow->physics.density_ratio;
    const double rate = sw_body_force_rate(flow, flow->time), g = sw_gravity(&flow->physics);
    SW_FOR_AXES (a, block)
        for (const sw_braked_face *f = flow->braked[a].items;
             f < flow->braked[a].items + flow->braked[a].count; f++) {
            const ptrdiff_t p = f->cell.at;
            if (f->cell.index[a] < block->n[a]) /* the next block counts the last face */
                add_face_force(load, block, &f->cell, a,
                               rate * f->strength * flow->velocity[a][p] *
                                   sw_block_volume(block, f->cell.index) *
                                   sw_face_density(fraction + p, block->stride[a], gas));
        }
    for (const sw_braked_face *c = flow->held.items; c < flow->held.items + flow->held.count; c++)
        add_force(load, sw_block_point(block, c->cell.index),
                  (sw_vector){{0, 0,
                               g * c->strength * fraction[c->cell.at] *
                                   sw_block_volume(block, c->cell.index)}});
}

static sw_load for_whole_ship(sw_load load, const sw_grid *grid)
{
    sw_team_sum(load.force.e, 3);
    sw_team_sum(load.moment.e, 3);
    sw_team_sum(&load.friction, 1);
    if (!sw_grid_is_half(grid))
        return load;
    return (sw_load){{{2 * load.force.e[SW_X], 0, 2 * load.force.e[SW_Z]}},
                     {{0, 2 * load.moment.e[SW_Y], 0}},
                     2 * load.friction};
}

sw_load sw_hull_load(const sw_flow *flow)
{
    sw_load load = {0};
    for (size_t p = 0; p < flow->wall.count; p++)
        press_piece(&load, flow, &flow->wall.items[p]);
    if (flow->cut.is_cut)
        add_momentum(&load, flow);
    else
        add_body_force(&load, flow);
    add_friction(&load, &flow->layer);
    return for_whole_ship(load, flow->block.grid);
}

sw_load sw_hull_load_at_rest(const sw_flow *flow)
{
    sw_load load = {0};
    for (const sw_wall_piece *piece = flow->wall.items; piece < flow->wall.items + flow->wall.count;
         piece++) {
        const sw_vector centre = sw_block_point(&flow->block, piece->cell.index);
        const linear depth = {flow->physics.still_level - centre.e[SW_Z], {{0, 0, -1}}};
        press_wetted(&load, flow->wall.triangles.items + piece->first, piece->count, centre,
                     hydrostatic(flow, centre), depth);
        const double height = sw_block_width(&flow->block, SW_Z, piece->cell.index[SW_Z]);
        lift_corner(&load, flow, piece, fmax(0, fmin(1, 0.5 + depth.value / height)));
    }
    return for_whole_ship(load, flow->block.grid);
}
