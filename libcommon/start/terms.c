#include "start/terms.h"

#include "flow/relaxation.h"
#include "flow/terms.h"
#include "grid/team.h"
#include "io/blockwise.h"
#include "turbulence/smagorinsky.h"
#include "turbulence/spalart_allmaras.h"
#include "wall/body_force.h"
#include "wall/ghosts.h"
#include "wall/kutta.h"
#include "wall/model.h"
#include "wall/pressure.h"

static void add_cut_cell_wall(sw_flow *flow)
{
    sw_add_ghost_velocities(flow);
    const sw_wall_pieces *pieces = sw_add_wall_pressure(flow);
    const sw_cut_faces *faces =
        sw_uses_level_set(&flow->methods) ? NULL : sw_add_cut_face_momentum(flow);
    sw_add_kutta_condition(flow);
    if (sw_is_turbulent(&flow->methods))
        sw_add_spalart_allmaras(flow, sw_add_wall_model(flow, pieces, faces));
}

bool sw_add_terms(sw_flow *flow, const sw_case *file)
{
    if (flow->cut.is_cut)
        add_cut_cell_wall(flow);
    else if (flow->cut.has_hull)
        sw_add_body_force(flow);
    if (flow->methods.smagorinsky > 0)
        sw_add_smagorinsky(flow);
    return sw_add_relaxation_zones(flow, file);
}

static bool read_field(const sw_saved_field *saved, const sw_block *block, const sw_case *file)
{
    if (!sw_block_read(block, file, saved->field, saved->values, NULL))
        return false;
    bool in_range = true;
    for (size_t p = 0; p < block->size; p++)
        in_range &= saved->values[p] >= 0;
    return sw_team_agree(in_range ||
                         sw_fail("%s: %s is below zero; mend it, or remove %s to start it afresh",
                                 file->name, sw_field_about(saved->field)->name,
                                 sw_field_about(saved->needs)->name));
}

bool sw_read_saved_fields(sw_flow *flow, const sw_case *file, const sw_seed *seed)
{
    for (size_t f = 0; f < flow->saved.count; f++) {
        const sw_saved_field *saved = &flow->saved.items[f];
        if (sw_case_has(file, saved->needs) &&
            !(seed ? sw_seed_block(seed, &flow->block, saved->field, saved->values)
                   : read_field(saved, &flow->block, file)))
            return false;
    }
    /* Before the first step, any such fields are those that sw-init --from has interpolated. */
    SW_FOR_TERMS (term, flow, restore)
        term->kind->restore(term->self, flow, seed || flow->steps == 0);
    return true;
}
