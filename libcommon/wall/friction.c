#include "wall/friction.h"

#include "wall/ghosts.h"
#include "wall/sampling.h"

/* The momentum thickness, in cells, of a layer about half a cell deep. */
static const double FELT_THICKNESS = 0.05;

/* A rising pressure pushes on the layer's displacement thickness, H theta, and so makes form drag.
 * The grid smears a thin layer out, keeping theta but lowering H. With the difference put back, the
 * grid's layer obeys the momentum integral. It vanishes as the grid resolves the profile. */
static double unresolved_pressure_force(const sw_wall_model *model, const sw_wall_point *point)
{
    const ptrdiff_t p = point->patch.cell.at;
    return fmax(model->shape[p] - point->grid_shape, 0) * model->thickness[p] *
           point->pressure_rise;
}

void sw_note_momentum_errors(sw_wall_model *model, sw_real *const force[3])
{
    const sw_block *block = model->cut->block;
    for (size_t s = 0; s < model->count; s++) {
        sw_wall_point *point = &model->items[s];
        const ptrdiff_t p = point->patch.cell.at;
        point->momentum_error = (sw_vector){{0}};
        SW_FOR_AXES (a, block)
            for (int side = 0; side < 2 && sw_is_largest_in_cell(model, s); side++) {
                const ptrdiff_t step = block->stride[a];
                const bool is_shared = model->thickness[side ? p + step : p - step] > 0;
                point->momentum_error.e[a] += force[a][p + side * step] * (is_shared ? 0.5 : 1);
            }
    }
}

/* Transport beside the wall reads a velocity extended into the hull, and so does not keep momentum.
 * That is accurate in a flow without shear. In a layer it acts as a false friction, of either sign,
 * so there the part along the flow is given back. At the surface nothing is extended. */
static double friction_from_error(const sw_wall_model *model, const sw_wall_point *point)
{
    const double share =
        fmin(model->thickness[point->patch.cell.at] / (FELT_THICKNESS * point->depth), 1);
    return share * sw_dot(point->momentum_error, point->direction);
}

/* Each near cell is slowed in proportion to its weight, whatever its size, so a sliver no faster
 * than a whole cell. */
static void apply_stress(const sw_wall_model *model, const sw_wall_fluid *fluid,
                         sw_wall_point *point, double dt, sw_real *const slowing[3])
{
    const sw_stencil_cell *first = model->stencils.items + point->near,
                          *end = model->stencils.items + point->far;
    double mass = 0;
    sw_real least = 1;
    for (const sw_stencil_cell *entry = first; entry < end; entry++) {
        mass += entry->weight * entry->volume * sw_max(fluid->fraction[entry->at], fluid->gas);
        least = sw_min(least, fluid->fraction[entry->at]);
    }
    const double wetted = point->patch.area * sw_min(fluid->fraction[point->patch.cell.at], 1);
    const double u_star = point->profile.friction_velocity;
    const double stress = u_star * u_star, form = unresolved_pressure_force(model, point);
    /* They can stop a film, but not turn it back. */
    const double acting = fmin(wetted, point->speed / 2 * mass / (dt * (stress + fabs(form))));
    const double correction =
        form * acting - sw_submergence(least) * friction_from_error(model, point);
    const double change = (stress * acting + correction) * dt / mass;
    point->force = sw_times(stress * acting, point->direction);
    point->form = sw_times(correction, point->direction);
    for (int a = 0; a < 3; a++)
        for (const sw_stencil_cell *entry = first; entry < end; entry++)
            slowing[a][entry->at] += entry->weight * (sw_real)(change * point->direction.e[a]);
}

void sw_apply_friction(sw_wall_model *model, const sw_wall_fluid *fluid, sw_real *const velocity[3],
                       const sw_box faces[3], double dt, sw_real *const work[3])
{
    const sw_block *block = model->cut->block;
    for (int a = 0; a < 3; a++)
        sw_clear_within_reach(model, work[a]);
    for (sw_wall_point *point = model->items; point < model->items + model->count; point++) {
        point->force = point->form = (sw_vector){{0}};
        if (sw_sample_flow(model, fluid, point))
            apply_stress(model, fluid, point, dt, work);
    }
    SW_FOR_AXES (a, block) {
        const sw_real *slowing = work[a];
        const ptrdiff_t s = block->stride[a];
        sw_real *u = velocity[a];
        sw_halo_sum(block, work[a]);
        SW_FOR_ROWS (row, block, sw_box_common(faces[a], sw_box_stretch(model->reach, a, -1, 0))) {
            SW_VECTORISE
            for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
                u[p] -= (slowing[p] + slowing[p - s]) / 2;
        }
    }
}
