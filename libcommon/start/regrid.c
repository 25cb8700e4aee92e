#include "start/regrid.h"

#include "cut/recut.h"
#include "flow/flow.h"
#include "flow/follow.h"
#include "flow/lid.h"
#include "flow/refit.h"
#include "start/attitude.h"
#include "start/terms.h"
#include "surface/redistance.h"

bool sw_state_like(sw_state *state, const sw_state *model, const sw_case *source,
                   const sw_grid *grid)
{
    sw_flow *flow = &state->flow;
    *state = (sw_state){.body = model->body};
    state->body.mesh = sw_mesh_copy(&model->body.mesh);
    state->body.history = (sw_history){0};
    sw_flow_create(flow, grid, &model->flow.physics, &model->flow.methods);
    sw_cut_prepare(&flow->cut, flow->block.grid, true);
    flow->cut.may_have_pockets = model->flow.cut.may_have_pockets;
    flow->cut.is_under_lid = model->flow.cut.is_under_lid;
    sw_seed seed;
    if (!sw_seed_of(&seed, source) || !sw_seed_block(&seed, &flow->block, SW_PSI, flow->cut.nodes))
        return false;
    sw_cut_share_nodes(&flow->cut);
    sw_solid solid = sw_solid_of(&state->body.mesh);
    sw_cut_from_nodes(&flow->cut, flow->block.cells, &solid);
    sw_add_terms(flow, NULL);
    sw_flow_fit_hull(flow, &solid);
    sw_solid_destroy(&solid);
    sw_average_create(&state->average, flow);
    sw_average_restart(&state->average, &flow->block, NAN);
    return true;
}

static bool take_attitude(sw_state *state, const sw_case *file)
{
    sw_body *body = &state->body;
    sw_attitude attitude;
    if (!sw_attitude_of(&attitude, file))
        return false;
    if (sw_is_quasi_static(&body->numbers) && (attitude.sinkage != body->numbers.hull_sinkage ||
                                               attitude.trim != body->numbers.hull_trim)) {
        sw_body_set_attitude(body, attitude);
        sw_flow_cut_again(&state->flow, &body->mesh);
    }
    return true;
}

static bool take_surface(sw_flow *flow, const sw_seed *seed)
{
    sw_surface *surface = &flow->surface;
    if (sw_has_lid(&flow->physics)) {
        sw_fill_under_lid(surface, flow->physics.still_level);
        return true;
    }
    if (!sw_seed_block(seed, &flow->block, SW_PHI, surface->phi) ||
        !sw_seed_block(seed, &flow->block, SW_LIQUID_FRACTION, surface->fraction))
        return false;
    sw_surface_reconstruct(surface);
    sw_surface_phi_from_fraction(surface);
    sw_surface_extend(surface);
    sw_follow_surface(flow);
    return true;
}

bool sw_state_take_over(sw_state *state, const sw_case *file)
{
    sw_flow *flow = &state->flow;
    const sw_block *block = &flow->block;
    sw_seed seed;
    double steps = 0;
    if (!sw_seed_of(&seed, file) || !sw_case_number(file, "steps", &steps) ||
        !take_attitude(state, file) || !take_surface(flow, &seed) ||
        !sw_read_saved_fields(flow, file, &seed) ||
        !sw_seed_block(&seed, block, SW_PRESSURE, flow->pressure))
        return false;
    /* Air would be thrown about by a share of the water's pressure. */
    SW_FOR_ROWS (row, block, block->cells)
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            flow->pressure[p] *=
                (sw_real)(flow->surface.fraction[p] >= 0.5F && flow->cut.volume[p] > 0);
    sw_halo_fill(block, flow->pressure, &flow->pressure_edges, 1);
    SW_FOR_AXES (a, block) {
        if (!sw_seed_block(&seed, block, sw_component(SW_VELOCITY, a), flow->velocity[a]))
            return false;
        sw_halo_fill(block, flow->velocity[a], &flow->velocity_edges[a], 1);
    }
    sw_flow_forget_trend(flow);
    flow->time = state->taken_over_at = seed.time;
    flow->steps = (long)steps;
    flow->is_started = false;
    state->body.history.count = 0;
    state->body.history.parts_from = -INFINITY;
    return true;
}

bool sw_state_take_over_file(sw_state *state, const char *path)
{
    sw_case file;
    const bool ok = sw_case_open(&file, path, NULL) && sw_state_take_over(state, &file);
    sw_case_close(&file);
    return ok;
}
