#include "wall/model.h"

#include "base/memory.h"
#include "flow/terms.h"
#include "wall/friction.h"
#include "wall/integral.h"

typedef struct {
    sw_wall_model model;
    const sw_wall_pieces *pieces;
    const sw_cut_faces *faces;
} wall_term;

static void fit(void *self, sw_flow *flow, const sw_solid *hull)
{
    wall_term *t = self;
    sw_lay_wall_points(&t->model, flow->cut.is_moving ? NULL : hull->mesh, t->pieces);
    sw_move_integrals(&t->model, flow->work);
}

static void note_momentum_errors(wall_term *t, const sw_flow *flow)
{
    SW_FOR_AXES (a, &flow->block)
        sw_clear_within_reach(&t->model, flow->work[a]);
    SW_FOR_CUT_FACES (face, a, t->faces)
        flow->work[a][face->cell.at] = (sw_real)face->force;
    SW_FOR_AXES (a, &flow->block) {
        const sw_edges edges = sw_mirror_edges(a);
        sw_halo_fill_axis(&flow->block, flow->work[a], &edges, 1, a);
    }
    sw_note_momentum_errors(&t->model, flow->work);
}

static void apply_friction(void *self, sw_flow *flow, double dt)
{
    wall_term *t = self;
    const sw_wall_fluid fluid = sw_wall_fluid_of(flow);
    sw_halo_fill(&flow->block, flow->pressure, &flow->pressure_edges, 2);
    if (t->faces)
        note_momentum_errors(t, flow);
    sw_apply_friction(&t->model, &fluid, flow->velocity, flow->free_faces, dt, flow->work);
}

static void carry_integrals(void *self, sw_flow *flow, double dt)
{
    sw_carry_integrals(&((wall_term *)self)->model, dt, flow->work);
}

static void add_load(const void *self, const sw_flow *flow, sw_load *load)
{
    const sw_wall_model *model = &((const wall_term *)self)->model;
    (void)flow;
    for (size_t p = 0; p < model->count; p++) {
        const sw_wall_point *point = &model->items[p];
        sw_add_force(load, SW_WALL_MODEL_PART, point->patch.middle,
                     sw_plus(point->force, point->form));
        load->drag[SW_WALL_MODEL_PART] -= point->force.e[SW_X];
        load->drag[SW_FRICTION_PART] += point->force.e[SW_X];
    }
}

static void restore(void *self, sw_flow *flow, bool is_from_another_grid)
{
    sw_wall_model *model = &((wall_term *)self)->model;
    sw_fill_integrals_halo(model);
    if (is_from_another_grid)
        sw_move_integrals(model, flow->work);
}

static void destroy(void *self)
{
    const sw_wall_model *model = &((wall_term *)self)->model;
    free(model->items);
    free(model->stencils.items);
}

const sw_wall_model *sw_add_wall_model(sw_flow *flow, const sw_wall_pieces *pieces,
                                       const sw_cut_faces *faces)
{
    static const sw_term_kind kind = {
        .act = {[SW_AFTER_ADVECTION] = apply_friction, [SW_OWN_TRANSPORT] = carry_integrals},
        .fit = fit,
        .add_load = add_load,
        .restore = restore,
        .destroy = destroy};
    wall_term *t = sw_add_term(flow, &kind, sizeof *t);
    *t = (wall_term){.model.cut = &flow->cut, .pieces = pieces, .faces = faces};
    t->model.thickness = sw_add_saved_field(flow, SW_MOMENTUM_THICKNESS, SW_EDDY_VISCOSITY);
    t->model.shape = sw_add_saved_field(flow, SW_SHAPE_FACTOR, SW_EDDY_VISCOSITY);
    flow->has_wall_function = true;
    return &t->model;
}
