#include "wall/body_force.h"

#include "base/memory.h"
#include "cut/shares.h"
#include "flow/terms.h"

typedef struct {
    sw_cell cell;
    sw_real strength;
} penalised_face;

/* The faces that the force acts on; and the cells within the hull, by their solid share. */
typedef struct {
    SW_LIST(penalised_face) faces[3], held;
} body_force;

static void list_held_cells(body_force *b, const sw_flow *flow)
{
    SW_FOR_CELLS (cell, &flow->block, flow->block.cells) {
        double psi[8];
        if (sw_cut_corners(&flow->cut, cell.at, psi) < 8)
            SW_APPEND(&b->held, ((penalised_face){cell, (sw_real)(1 - sw_cell_fraction(psi))}));
    }
}

static void list_faces(body_force *b, const sw_flow *flow)
{
    const sw_block *block = &flow->block;
    const sw_real *psi = flow->cut.distance;
    const sw_axis *across = &block->grid->axis[block->ghosts[SW_Y] ? SW_Y : SW_Z];
    const double width = flow->methods.body_width * sw_axis_least_width(across);
    SW_FOR_AXES (a, block)
        SW_FOR_CELLS (cell, block, flow->free_faces[a]) {
            const double depth = -(psi[cell.at] + psi[cell.at - block->stride[a]]) / 2;
            if (depth > 0)
                SW_APPEND(
                    &b->faces[a],
                    ((penalised_face){cell, (sw_real)(1 - exp(-depth * depth / (width * width)))}));
        }
}

/* The penalty coefficient, over U/L, which builds up from zero at the start. */
static double rate_at(const sw_flow *flow, double time)
{
    return flow->methods.body_friction * (1 - exp(-time / flow->methods.body_adjustment_time));
}

/* The force is implicit, so any coefficient is stable. It follows the old pressure gradient, so
 * that in a steady flow the two balance and the projection has nothing to undo. */
static void penalise(void *self, sw_flow *flow, double dt)
{
    const body_force *b = self;
    const double penalty = dt * rate_at(flow, flow->time + dt);
    SW_FOR_AXES (a, &flow->block)
        SW_FOR_EACH (const penalised_face, f, b->faces[a])
            flow->velocity[a][f->cell.at] /= (sw_real)(1 + penalty * f->strength);
}

/* The force's integral, and the weight of the water that it holds. */
static void add_load(const void *self, const sw_flow *flow, sw_load *load)
{
    const body_force *b = self;
    const sw_block *block = &flow->block;
    const sw_real *fraction = flow->surface.fraction, gas = (sw_real)flow->physics.density_ratio;
    const double rate = rate_at(flow, flow->time), g = sw_gravity(&flow->physics);
    SW_FOR_AXES (a, block)
        SW_FOR_EACH (const penalised_face, f, b->faces[a]) {
            const ptrdiff_t p = f->cell.at;
            if (f->cell.index[a] < block->n[a]) /* the next block counts the last face */
                sw_add_face_force(load, SW_BODY_FORCE_PART, block, &f->cell, a,
                                  rate * f->strength * flow->velocity[a][p] *
                                      sw_block_volume(block, f->cell.index) *
                                      sw_face_density(fraction + p, block->stride[a], gas));
        }
    SW_FOR_EACH (const penalised_face, c, b->held)
        sw_add_force(load, SW_BODY_FORCE_PART, sw_block_point(block, c->cell.index),
                     (sw_vector){{0, 0,
                                  g * c->strength * fraction[c->cell.at] *
                                      sw_block_volume(block, c->cell.index)}});
}

static void destroy(void *self)
{
    const body_force *b = self;
    for (int a = 0; a < 3; a++)
        free(b->faces[a].items);
    free(b->held.items);
}

void sw_add_body_force(sw_flow *flow)
{
    static const sw_term_kind kind = {
        .act = {[SW_CONSTRAINT] = penalise}, .add_load = add_load, .destroy = destroy};
    body_force *b = sw_add_term(flow, &kind, sizeof *b);
    list_faces(b, flow);
    list_held_cells(b, flow);
}
