#include "flow/levelset.h"

#include "flow/terms.h"

/* The band reaches this many cells past the mollified layer: curvature and transport look that far,
 * and the surface strains between reinitialisations. */
enum { BAND_MARGIN = 3 };

void sw_level_set_create(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    sw_level_set *ls = &flow->level_set;
    ls->thickness = flow->methods.interface_thickness * sw_grid_finest(block->grid);
    ls->next_phi = sw_add_field(flow);
    ls->first_phi = sw_add_field(flow);
    sw_flux_integral_create(&ls->transport, block);
    sw_reinit_create(&ls->reinit, block, (int)flow->methods.interface_thickness + BAND_MARGIN,
                     (int)flow->methods.reinit_degree);
}

void sw_level_set_carry(sw_flow *flow, double dt, bool instantaneous)
{
    sw_time_task(&flow->stopwatch, SW_TASK_MOMENTUM);
    const sw_block *block = &flow->block;
    sw_level_set *ls = &flow->level_set;
    sw_flux_step step = {flow->advecting, dt, instantaneous, NULL};
    sw_field_copy(block, ls->next_phi, flow->surface.phi);
    sw_add_flux_integral(&ls->transport, &step, SW_SYMMETRIC, -1, block->cells, flow->surface.phi,
                         ls->next_phi);

    sw_real *before = flow->work[0], *density = flow->work[1];
    const sw_real *fraction = flow->surface.fraction, gas = (sw_real)flow->physics.density_ratio;
    SW_VECTORISE
    for (size_t p = 0; p < block->size; p++)
        density[p] = sw_density(fraction[p], gas);
    step.density = density;
    sw_extend_velocity(flow, 2);
    SW_FOR_AXES (a, block) {
        sw_field_copy(block, before, flow->velocity[a]);
        sw_add_flux_integral(&ls->transport, &step, SW_UPWIND_LIMITED, a, sw_moving_faces(flow, a),
                             before, flow->velocity[a]);
    }
    sw_act(flow, SW_ON_SURFACE, dt);
}

void sw_level_set_update(sw_flow *flow, double share_of_start, bool ends_step)
{
    sw_time_task(&flow->stopwatch, SW_TASK_SURFACE);
    sw_level_set *ls = &flow->level_set;
    sw_surface *surface = &flow->surface;
    const long every = (long)flow->methods.reinit_every;
    sw_field_copy(&flow->block, surface->phi, ls->next_phi);
    if (share_of_start > 0)
        sw_mix_in(&flow->block, surface->phi, ls->first_phi, share_of_start);
    sw_surface_extend_phi(surface, SW_GHOSTS);
    if (ends_step && every > 0 && (flow->steps + 1) % every == 0) {
        sw_reinitialise(&ls->reinit, surface, 0);
        sw_surface_extend_phi(surface, SW_GHOSTS);
    }
    sw_level_set_mollify(flow);
}

void sw_level_set_mollify(sw_flow *flow)
{
    flow->surface.facets.count = 0;
    sw_surface_mollify(&flow->surface, flow->level_set.thickness);
}
