#include "layer/friction.h"

#include "cut/extension.h"
#include "layer/reading.h"

/* The momentum thickness, in cells, of a layer about half a cell deep. */
static const double FELT_THICKNESS = 0.05;

/* A rising pressure pushes on the layer's displacement thickness, H theta, and so makes form drag.
 * The grid smears a thin layer out, keeping theta but lowering H. With the difference put back, the
 * grid's layer obeys the momentum integral. It vanishes as the grid resolves the profile. */
static double unresolved_push(const sw_layer *layer, const sw_site *site)
{
    const ptrdiff_t p = site->patch.cell.at;
    return fmax(layer->shape[p] - site->grid_shape, 0) * layer->thickness[p] * site->pressure_rise;
}

void sw_note_leaks(sw_layer *layer, sw_real *const force[3])
{
    const sw_block *block = layer->cut->block;
    for (size_t s = 0; s < layer->count; s++) {
        sw_site *site = &layer->items[s];
        const ptrdiff_t p = site->patch.cell.at;
        site->leak = (sw_vector){{0}};
        SW_FOR_AXES (a, block)
            for (int side = 0; side < 2 && sw_site_leads(layer, s); side++) {
                const ptrdiff_t step = block->stride[a];
                const bool is_shared = layer->thickness[side ? p + step : p - step] > 0;
                site->leak.e[a] += force[a][p + side * step] * (is_shared ? 0.5 : 1);
            }
    }
}

/* Transport beside the wall reads a velocity extended into the hull, and so does not keep momentum.
 * That is accurate in a flow without shear. In a layer it acts as a false friction, of either sign,
 * so there the part along the flow is given back. At the surface nothing is extended. */
static double false_friction(const sw_layer *layer, const sw_site *site)
{
    const double share =
        fmin(layer->thickness[site->patch.cell.at] / (FELT_THICKNESS * site->depth), 1);
    return share * sw_dot(site->leak, site->direction);
}

/* Each near cell is slowed in proportion to its weight, whatever its size, so a sliver no faster
 * than a whole cell. */
static void rub(const sw_layer *layer, const sw_layer_fluid *fluid, sw_site *site, double dt,
                sw_real *const slowing[3])
{
    const sw_tap *first = layer->taps.items + site->near, *end = layer->taps.items + site->far;
    double mass = 0;
    sw_real least = 1;
    for (const sw_tap *tap = first; tap < end; tap++) {
        mass += tap->weight * tap->volume * sw_max(fluid->fraction[tap->at], fluid->gas);
        least = sw_min(least, fluid->fraction[tap->at]);
    }
    const double wetted = site->patch.area * sw_min(fluid->fraction[site->patch.cell.at], 1);
    const double u_star = site->profile.friction_velocity;
    const double stress = u_star * u_star, form = unresolved_push(layer, site);
    /* They can stop a film, but not turn it back. */
    const double acting = fmin(wetted, site->speed / 2 * mass / (dt * (stress + fabs(form))));
    const double push = form * acting - sw_depth_in_liquid(least) * false_friction(layer, site);
    const double change = (stress * acting + push) * dt / mass;
    site->force = sw_times(stress * acting, site->direction);
    site->form = sw_times(push, site->direction);
    for (int a = 0; a < 3; a++)
        for (const sw_tap *tap = first; tap < end; tap++)
            slowing[a][tap->at] += tap->weight * (sw_real)(change * site->direction.e[a]);
}

void sw_apply_friction(sw_layer *layer, const sw_layer_fluid *fluid, sw_real *const velocity[3],
                       const sw_box faces[3], double dt, sw_real *const work[3])
{
    const sw_block *block = layer->cut->block;
    for (int a = 0; a < 3; a++)
        sw_layer_clear(layer, work[a]);
    for (sw_site *site = layer->items; site < layer->items + layer->count; site++) {
        site->force = site->form = (sw_vector){{0}};
        if (sw_read_flow(layer, fluid, site))
            rub(layer, fluid, site, dt, work);
    }
    SW_FOR_AXES (a, block) {
        const sw_real *slowing = work[a];
        const ptrdiff_t s = block->stride[a];
        sw_real *u = velocity[a];
        sw_halo_sum(block, work[a]);
        SW_FOR_ROWS (row, block, sw_box_common(faces[a], sw_box_stretch(layer->reach, a, -1, 0))) {
            SW_VECTORISE
            for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
                u[p] -= (slowing[p] + slowing[p - s]) / 2;
        }
    }
}
