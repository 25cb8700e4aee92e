#include "flow/flow.h"

#include "base/memory.h"
#include "flow/boundary.h"
#include "flow/levelset.h"
#include "flow/lid.h"
#include "flow/terms.h"

/* Until a run chooses its own. */
static const sw_numerics LEAPFROG = {
    .advections = 1, .redistance_every = 1, .tolerance = 1e-4, .reduction = 0.02};

void sw_flow_create(sw_flow *flow, const sw_grid *grid, const sw_physics *physics,
                    const sw_methods *methods)
{
    *flow = (sw_flow){.physics = *physics, .methods = *methods, .numerics = LEAPFROG};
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
        flow->advecting[a] = sw_field_create(block);
        flow->free_faces[a] = sw_free_faces(flow, a);
        flow->velocity_edges[a] = sw_velocity_edges(physics, a);
    }
    flow->pressure = sw_field_create(block);
    flow->work[0] = sw_field_create(block);
    for (size_t w = 1; w < SW_COUNT(flow->work); w++) /* most steps use only a tile of these */
        flow->work[w] = sw_sparse_array_create(block->size);
    flow->line = sw_array_create((size_t)sw_whole_vectors(block->n[SW_X] + 1));
    if (sw_uses_level_set(methods) || isfinite(physics->weber))
        flow->jump = sw_field_create(block);
    flow->pressure_edges = sw_pressure_edges(physics);
    sw_physics_sea(physics, block->grid, &flow->sea);
    if (flow->sea.count > 0)
        sw_sea_table_create(&flow->sea_table, &flow->sea, block->grid, physics->still_level);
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
        flow->effective_fraction = sw_field_create(&flow->block);
}

void sw_flow_follow_cut(sw_flow *flow, const sw_solid *hull)
{
    SW_FOR_TERMS (term, flow, fit)
        term->kind->fit(term->self, flow, hull);
}

void sw_flow_destroy(sw_flow *flow)
{
    for (int a = 0; a < 3; a++) {
        sw_array_destroy(flow->velocity[a]);
        sw_array_destroy(flow->previous_velocity[a]);
        sw_array_destroy(flow->advecting[a]);
    }
    for (size_t w = 0; w < SW_COUNT(flow->work); w++)
        sw_array_destroy(flow->work[w]);
    sw_array_destroy(flow->pressure);
    sw_array_destroy(flow->jump);
    sw_array_destroy(flow->effective_fraction);
    sw_array_destroy(flow->line);
    SW_FOR_TERMS (term, flow, destroy)
        term->kind->destroy(term->self);
    for (size_t t = 0; t < flow->terms.count; t++)
        free(flow->terms.items[t].self);
    for (size_t f = 0; f < flow->saved.count; f++)
        sw_array_destroy(flow->saved.items[f].values);
    free(flow->terms.items);
    free(flow->saved.items);
    sw_sea_table_destroy(&flow->sea_table);
    sw_sea_destroy(&flow->sea);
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
