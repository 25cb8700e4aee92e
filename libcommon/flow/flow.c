#include "flow/flow.h"

#include "base/memory.h"
#include "flow/bodyforce.h"
#include "flow/boundary.h"
#include "flow/levelset.h"
#include "flow/lid.h"
#include "flow/wavemaker.h"

/* Until a run chooses its own. */
static const sw_numerics LEAPFROG = {
    .advections = 1, .redistance_every = 1, .tolerance = 1e-4, .reduction = 0.02};

/* A face less open than this takes its momentum from its neighbours. Its own velocity is whatever
 * closes a sliver's volume balance, and would otherwise feed back on itself. */
static const sw_real SLIVER_AREA = 0.1F;

void sw_flow_create(sw_flow *flow, const sw_grid *grid, const sw_physics *physics,
                    const sw_methods *methods)
{
    *flow = (sw_flow){.physics = *physics,
                      .methods = *methods,
                      .numerics = LEAPFROG,
                      .damping_clear_of = {{NAN}}};
    const sw_block *block = &flow->block;
    bool periodic[3];
    sw_physics_periodic(physics, periodic);
    if (sw_has_lid(physics))
        flow->under_lid = sw_grid_under_lid(grid, physics->still_level);
    sw_block_create(&flow->block, sw_has_lid(physics) ? &flow->under_lid : grid, periodic);
    sw_cut_create(&flow->cut, block);
    sw_poisson_create(&flow->poisson, block);

    for (int a = 0; a < 3; a++) {
        flow->velocity[a] = sw_field_create(block);
        if (physics->stream > 0 || sw_uses_level_set(methods))
            flow->previous_velocity[a] = sw_field_create(block);
        flow->carrier[a] = sw_field_create(block);
        flow->free_faces[a] = sw_free_faces(flow, a);
    }
    flow->pressure = sw_field_create(block);
    flow->work[0] = sw_field_create(block);
    for (size_t w = 1; w < SW_COUNT(flow->work); w++) /* most steps use only a tile of these */
        flow->work[w] = sw_sparse_array_create(block->size);
    flow->line = sw_array_create((size_t)sw_whole_vectors(block->n[SW_X] + 1));
    if (sw_uses_level_set(methods) || isfinite(physics->weber))
        flow->jump = sw_field_create(block);
    if (methods->smagorinsky > 0)
        flow->eddy_viscosity = sw_field_create(block);
    if (sw_is_turbulent(methods))
        sw_layer_create(&flow->layer, &flow->cut);
    flow->pressure_edges = sw_pressure_edges(physics);
    sw_wavemaker_create(flow);
}

void sw_flow_fit_hull(sw_flow *flow, const sw_solid *hull)
{
    sw_flow_follow_cut(flow, hull);
    const sw_surroundings surroundings = sw_physics_surroundings(&flow->physics, flow->block.grid);
    sw_surface_create(&flow->surface, &flow->cut, &surroundings);
    if (sw_uses_level_set(&flow->methods))
        sw_level_set_create(flow);
    else
        sw_advection_create(&flow->advection, &flow->surface, flow->work[0]);

    if (flow->cut.is_cut && !sw_has_lid(&flow->physics))
        flow->laden = sw_field_create(&flow->block);
    sw_plan_damping(flow);
    sw_plan_body_force(flow);
}

void sw_flow_follow_cut(sw_flow *flow, const sw_solid *hull)
{
    SW_FOR_AXES (a, &flow->block) {
        const sw_edges edges = sw_velocity_edges(&flow->physics, a);
        sw_extension_destroy(&flow->carrier_extension[a]);
        sw_extension_destroy(&flow->velocity_extension[a]);
        sw_extension_create(&flow->carrier_extension[a], &flow->cut, a, 0, flow->free_faces[a],
                            &edges, SW_EXTEND_LINEARLY);
        sw_extension_create(&flow->velocity_extension[a], &flow->cut, a, SLIVER_AREA,
                            flow->free_faces[a], &edges, SW_EXTEND_LINEARLY);
        flow->carrier_extension[a].is_sheared = sw_is_turbulent(&flow->methods);
        flow->velocity_extension[a].is_sheared = sw_is_turbulent(&flow->methods);
    }
    if (!flow->cut.is_cut)
        return;
    sw_wall_build(&flow->wall, &flow->cut);
    sw_lips_build(flow->lips, &flow->cut, hull);
    if (sw_is_turbulent(&flow->methods))
        sw_layer_fit(&flow->layer, flow->cut.is_moving ? NULL : hull->mesh, &flow->wall);
    SW_FOR_AXES (a, &flow->block)
        if (!sw_uses_level_set(&flow->methods))
            sw_wall_faces_build(&flow->wall_faces[a], &flow->cut, a, sw_moving_faces(flow, a));
}

void sw_flow_destroy(sw_flow *flow)
{
    for (int a = 0; a < 3; a++) {
        sw_array_destroy(flow->velocity[a]);
        sw_array_destroy(flow->previous_velocity[a]);
        sw_array_destroy(flow->carrier[a]);
        free(flow->braked[a].items);
        free(flow->lips[a].items);
        sw_wall_faces_destroy(&flow->wall_faces[a]);
        sw_extension_destroy(&flow->carrier_extension[a]);
        sw_extension_destroy(&flow->velocity_extension[a]);
    }
    for (size_t w = 0; w < SW_COUNT(flow->work); w++)
        sw_array_destroy(flow->work[w]);
    sw_array_destroy(flow->pressure);
    sw_array_destroy(flow->jump);
    sw_array_destroy(flow->laden);
    sw_array_destroy(flow->eddy_viscosity);
    sw_array_destroy(flow->line);
    free(flow->damping_rate[SW_X]);
    free(flow->damping_rate[SW_Y]);
    free(flow->held.items);
    sw_wavemaker_destroy(flow);
    sw_wall_destroy(&flow->wall);
    sw_layer_destroy(&flow->layer);
    sw_level_set_destroy(flow);
    sw_poisson_destroy(&flow->poisson);
    sw_advection_destroy(&flow->advection);
    sw_surface_destroy(&flow->surface);
    sw_cut_destroy(&flow->cut);
    sw_block_destroy(&flow->block);
    free(flow->under_lid.axis[SW_Z].face);
}

void sw_flow_forget_trend(sw_flow *flow)
{
    SW_FOR_AXES (a, &flow->block)
        if (flow->previous_velocity[a])
            sw_field_copy(&flow->block, flow->previous_velocity[a], flow->velocity[a]);
}
