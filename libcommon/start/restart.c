#include "start/restart.h"

#include "body/release.h"
#include "cut/recut.h"
#include "flow/flow.h"
#include "flow/levelset.h"
#include "flow/lid.h"
#include "flow/terms.h"
#include "grid/team.h"
#include "io/blockwise.h"
#include "io/warnings.h"
#include "start/attitude.h"
#include "start/seed.h"
#include "start/terms.h"
#include "surface/redistance.h"

static bool read_clock(sw_flow *flow, const sw_case *file)
{
    double steps = 0;
    if (!sw_case_time(file, &flow->time) || !sw_case_number(file, "steps", &steps) ||
        !sw_case_number(file, "previous_dt", &flow->previous_dt))
        return false;
    if (steps < 0 || steps > 1e15 || flow->previous_dt < 0)
        return sw_fail("%s: steps or previous_dt is out of range", file->name);
    flow->steps = (long)steps;
    return true;
}

/* Here and below, `seed` is NULL for a case on the flow's own grid. */
static bool read_field(const sw_block *block, const sw_case *file, const sw_seed *seed,
                       sw_field field, sw_real *values, bool *edited)
{
    return seed ? sw_seed_block(seed, block, field, values)
                : sw_block_read(block, file, field, values, edited);
}

static bool read_saved_fields(sw_flow *flow, const sw_case *file, const sw_seed *seed)
{
    SW_FOR_EACH (const sw_saved_field, saved, flow->saved) {
        if (sw_case_has(file, saved->needs) &&
            !read_field(&flow->block, file, seed, saved->field, saved->values, NULL))
            return false;
        bool in_range = true;
        for (size_t p = 0; !seed && p < flow->block.size; p++)
            in_range &= saved->values[p] >= 0;
        if (!sw_team_agree(in_range))
            return sw_fail("%s: %s is below zero; mend it, or remove %s to start it afresh",
                           file->name, sw_field_about(saved->field)->name,
                           sw_field_about(saved->needs)->name);
    }
    /* Before the first step, any such fields are those that sw-init --from has interpolated. */
    SW_FOR_TERMS (term, flow, restore)
        term->kind->restore(term->self, flow, seed || flow->steps == 0);
    return true;
}

static bool read_velocity(sw_flow *flow, const sw_case *file, const sw_seed *seed, bool *edited)
{
    const sw_block *block = &flow->block;
    SW_FOR_AXES (a, block) {
        bool changed = false;
        if (!read_field(block, file, seed, sw_component(SW_VELOCITY, a), flow->velocity[a],
                        &changed))
            return false;
        *edited |= changed;
        sw_halo_fill(block, flow->velocity[a], &flow->velocity_bcs[a], 1);
    }
    sw_flow_forget_trend(flow);
    SW_FOR_AXES (a, block) {
        const sw_field previous = sw_component(SW_PREVIOUS_VELOCITY, a);
        if (!seed && flow->previous_velocity[a] && sw_case_has(file, previous) &&
            !sw_block_read(block, file, previous, flow->previous_velocity[a], NULL))
            return false;
    }
    return true;
}

static bool read_average(sw_average *average, const sw_block *block, const sw_case *file)
{
    double from = NAN;
    if (!sw_case_number(file, "average_from", &from))
        return false;
    sw_average_restart(average, block, from);
    if (average->velocity[SW_X] && sw_case_has(file, SW_MEAN_VELOCITY)) {
        if (!sw_case_number(file, "mean_velocity_time", &average->velocity_time))
            return false;
        average->velocity_time = fmax(average->velocity_time, 0);
        SW_FOR_AXES (a, block)
            if (!sw_block_read(block, file, sw_component(SW_MEAN_VELOCITY, a), average->velocity[a],
                               NULL))
                return false;
    }
    return !sw_case_has(file, SW_MEAN_ELEVATION)
               ? sw_average_check_absent(file, NULL)
               : (sw_block_read(block, file, SW_MEAN_ELEVATION, average->mean, NULL) &&
                  sw_block_read(block, file, SW_MEAN_WEIGHT, average->weight, NULL));
}

/* If a user has edited only one of phi and F, the other is made to agree. */
static bool read_surface(sw_flow *flow, const sw_case *file, const sw_seed *seed, bool *edited)
{
    sw_surface *surface = &flow->surface;
    const bool level_set = sw_uses_level_set(&flow->methods);
    bool new_phi = false, new_fraction = seed != NULL;
    if (sw_is_double_body(&flow->physics)) {
        sw_fill_under_lid(surface, flow->physics.still_level);
        return true;
    }
    if (seed ? !sw_seed_block(seed, &flow->block, SW_PHI, surface->phi) ||
                   !sw_seed_block(seed, &flow->block, SW_LIQUID_FRACTION, surface->fraction)
             : !sw_surface_read(surface, file, &new_phi, &new_fraction))
        return false;
    if (seed)
        sw_surface_reconstruct(surface);
    *edited = new_phi || new_fraction;
    if (new_phi && !new_fraction)
        sw_fraction_from_phi(surface, surface->fraction);
    if (level_set ? new_fraction && !new_phi : *edited)
        sw_surface_phi_from_fraction(surface);
    /* The coupled method's phi is capped close in, and a user's need not be a distance at all. */
    sw_methods before = sw_methods_unset();
    if (level_set && flow->methods.reinit_every > 0 &&
        (*edited ||
         (flow->steps > 0 && sw_methods_complete(&before, file) && !sw_uses_level_set(&before))))
        sw_reinitialise(&flow->level_set.reinit, surface, 0);
    if (flow->steps == 0 || *edited)
        sw_surface_extend(surface);
    if (level_set)
        sw_level_set_mollify(flow);
    sw_follow_surface(flow);
    return true;
}

static bool read_flow(sw_flow *flow, const sw_case *file, const sw_seed *seed)
{
    bool edited = false;
    if (!read_clock(flow, file) || !read_surface(flow, file, seed, &edited) ||
        !read_velocity(flow, file, seed, &edited) || !read_saved_fields(flow, file, seed) ||
        !read_field(&flow->block, file, seed, SW_PRESSURE, flow->pressure, NULL))
        return false;
    if (seed) /* an interpolated share of the water's pressure would give air a spurious velocity */
        SW_FOR_CELLS (cell, &flow->block, flow->block.cells)
            flow->pressure[cell.at] *=
                (sw_real)(flow->surface.fraction[cell.at] >= 0.5F && flow->cut.volume[cell.at] > 0);
    sw_halo_fill(&flow->block, flow->pressure, &flow->pressure_bcs, 1);
    flow->is_started = flow->steps > 0 && !edited && !seed;
    return true;
}

/* Completes a flow whose hull has its psi. `file` is NULL if that has been interpolated, and the
 * cells are then still to be cut. */
static bool complete_flow(sw_state *state, const sw_case *file)
{
    sw_flow *flow = &state->flow;
    sw_solid solid = sw_solid_of(&state->body.mesh);
    if (!file)
        sw_cut_from_nodes(&flow->cut, flow->block.cells, &solid);
    else if (sw_is_double_body(&flow->physics))
        sw_cut_under_lid(&flow->cut, &file->grid, &solid);
    const bool ok = sw_add_terms(flow, file);
    sw_flow_fit_hull(flow, &solid);
    sw_solid_destroy(&solid);
    sw_average_create(&state->average, flow);
    return ok;
}

bool sw_restart_read(sw_state *state, const sw_case *file, const sw_setup *given)
{
    sw_setup setup;
    *state = (sw_state){0};
    if (!sw_warnings_resume(file) || !sw_setup_complete(&setup, given, file) ||
        !sw_team_agree(sw_body_read(&state->body, &setup.body, file)))
        return false;
    sw_flow *flow = &state->flow;
    sw_flow_create(flow, &file->grid, &setup.physics, &setup.methods);
    return sw_cut_load(&flow->cut, file, setup.methods.body.index == SW_CUT_CELL) &&
           complete_flow(state, file) &&
           sw_case_number(file, "taken_over_at", &state->taken_over_at) &&
           read_flow(flow, file, NULL) && read_average(&state->average, &flow->block, file) &&
           sw_body_release(&state->body, flow, file);
}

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
    return complete_flow(state, NULL);
}

bool sw_state_take_over(sw_state *state, const sw_case *file)
{
    sw_body *body = &state->body;
    sw_seed seed;
    sw_attitude attitude;
    if (!sw_seed_of(&seed, file) || !sw_attitude_of(&attitude, file))
        return false;
    if (sw_is_quasi_static(&body->numbers) && (attitude.sinkage != body->numbers.hull_sinkage ||
                                               attitude.trim != body->numbers.hull_trim)) {
        sw_body_set_attitude(body, attitude);
        sw_solid solid = sw_solid_of(&body->mesh);
        sw_flow_cut_again(&state->flow, &solid);
        sw_solid_destroy(&solid);
    }
    state->taken_over_at = seed.time;
    body->history.count = 0;
    body->history.parts_from = -INFINITY;
    return read_flow(&state->flow, file, &seed);
}

bool sw_state_take_over_file(sw_state *state, const char *path)
{
    sw_case file;
    const bool ok = sw_case_open(&file, path, NULL) && sw_state_take_over(state, &file);
    sw_case_close(&file);
    return ok;
}

void sw_state_destroy(sw_state *state)
{
    sw_body_destroy(&state->body);
    sw_flow_destroy(&state->flow);
    *state = (sw_state){0};
}

/* The values to write for each field; NULL for one that this flow does not need. */
static void list_fields(const sw_state *state, const sw_real *values[SW_FIELD_COUNT])
{
    const sw_flow *flow = &state->flow;
    const sw_average *average = &state->average;
    if (state->body.has_moved) {
        values[SW_PSI] = flow->cut.nodes;
        values[SW_CELL_FRACTION] = flow->cut.volume;
        for (int a = 0; a < 3; a++)
            values[SW_FACE_FRACTION + a] = flow->cut.area[a];
    }
    const bool has_surface = !sw_is_double_body(&flow->physics);
    if (has_surface) {
        values[SW_PHI] = flow->surface.phi;
        values[SW_LIQUID_FRACTION] = flow->surface.fraction;
    }
    values[SW_PRESSURE] = flow->pressure;
    SW_FOR_EACH (const sw_saved_field, saved, flow->saved)
        values[saved->field] = saved->values;
    for (int a = 0; a < 3; a++) {
        values[SW_VELOCITY + a] = flow->velocity[a];
        if (flow->physics.stream > 0 && flow->is_started)
            values[SW_PREVIOUS_VELOCITY + a] = flow->previous_velocity[a];
        if (average->velocity_time > 0)
            values[SW_MEAN_VELOCITY + a] = average->velocity[a];
    }
    if (has_surface && flow->time > average->from) {
        values[SW_MEAN_ELEVATION] = average->mean;
        values[SW_MEAN_WEIGHT] = average->weight;
    }
}

/* Records the name of the numerics that took the latest step. */
static void write_numerics(const sw_flow *flow, const sw_case *source, sw_writer *writer)
{
    char *earlier = NULL;
    if (flow->numerics.name || (source && sw_case_text(source, "numerics", &earlier) && earlier))
        sw_writer_text(writer, "numerics", earlier ? earlier : flow->numerics.name);
    free(earlier);
}

bool sw_restart_write(const sw_state *state, const sw_grid *grid, const sw_case *source,
                      const sw_case *coarse, const char *path)
{
    const sw_flow *flow = &state->flow;
    const sw_average *average = &state->average;
    const sw_real *values[SW_FIELD_COUNT] = {NULL};
    list_fields(state, values);
    if (sw_uses_level_set(&flow->methods)) { /* the file's F is sharp, whichever method wrote it */
        sw_fraction_from_phi(&flow->surface, flow->work[0]);
        values[SW_LIQUID_FRACTION] = flow->work[0];
    }

    sw_writer writer;
    sw_writer_begin(&writer, path, grid, source,
                    state->body.has_moved ? SW_STAGE_HULL : SW_STAGE_FLOW);
    if (source)
        sw_warnings_write(&writer, SW_STAGE_FLOW);
    if (coarse)
        sw_writer_enclose(&writer, coarse);
    sw_body_write(&state->body, &writer);
    sw_physics_write(&flow->physics, &writer);
    sw_methods_write(&flow->methods, &writer);
    write_numerics(flow, source, &writer);
    sw_writer_time(&writer, flow->time);
    sw_writer_number(&writer, "steps", (double)flow->steps);
    sw_writer_number(&writer, "previous_dt", flow->previous_dt);
    SW_FOR_TERMS (term, flow, write_attributes)
        term->kind->write_attributes(term->self, &writer);
    if (state->taken_over_at > 0)
        sw_writer_number(&writer, "taken_over_at", state->taken_over_at);
    if (state->is_unfinished)
        sw_writer_number(&writer, "unfinished", 1);
    if (!isnan(average->from))
        sw_writer_number(&writer, "average_from", average->from);
    if (average->velocity_time > 0)
        sw_writer_number(&writer, "mean_velocity_time", average->velocity_time);
    for (sw_field f = 0; f < SW_FIELD_COUNT; f++) {
        if (values[f])
            sw_writer_define(&writer, f);
        /* An edited velocity that has not been projected yet must still look edited. */
        if (values[f] && f >= SW_PHI && f < (flow->is_started ? SW_PRESSURE : SW_VELOCITY))
            sw_writer_checksum(&writer, f, sw_block_checksum(&flow->block, f, values[f]));
    }
    for (sw_field f = SW_PHI; f <= SW_LIQUID_FRACTION && !values[f] && source; f++)
        sw_writer_keep(&writer, f);
    sw_writer_share(&writer);
    for (sw_field f = 0; f < SW_FIELD_COUNT; f++)
        if (values[f])
            sw_block_write(&flow->block, &writer, f, values[f]);
    return sw_writer_end(&writer, true);
}
