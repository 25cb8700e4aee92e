#include "wall/kutta.h"

#include "base/memory.h"
#include "flow/inertia.h"
#include "flow/terms.h"
#include "wall/kutta_faces.h"

/* The rate at which a turn decays, over that at which the water crosses a cell: all but rigid. */
static const double FIRMNESS = 200;

/* Water that is closing fast on the wall a cell out, as on a blunt bow, leaves the edge in a curve
 * too tight for the grid. It may turn in by a multiple of that approach. A gentle slope earns
 * nothing, as the suction of a flow that clings to the edge would cause it, and so sustain itself.
 */
static const double APPROACH_ALLOWED = 2, GENTLE_SLOPE = 0.25;

static sw_vector advecting_at(const sw_flow *flow, ptrdiff_t p, int axis)
{
    const ptrdiff_t back = flow->block.stride[axis];
    sw_vector velocity = {{0}};
    SW_FOR_AXES (a, &flow->block) {
        const sw_real *u = flow->advecting[a] + p;
        const ptrdiff_t s = flow->block.stride[a];
        velocity.e[a] = a == axis ? u[0] : (u[0] + u[s] + u[-back] + u[s - back]) / 4;
    }
    return velocity;
}

static sw_vector advecting_in(const sw_flow *flow, ptrdiff_t cell)
{
    sw_vector velocity = {{0}};
    SW_FOR_AXES (a, &flow->block)
        velocity.e[a] =
            (flow->advecting[a][cell] + flow->advecting[a][cell + flow->block.stride[a]]) / 2;
    return velocity;
}

/* Notes the flow that comes to each face. */
static void sample(void *self, sw_flow *flow, double dt)
{
    const sw_kutta_faces *faces = self;
    (void)dt;
    SW_FOR_AXES (a, &flow->block)
        for (size_t l = 0; l < faces[a].count; l++) {
            sw_kutta_face *kutta = &faces[a].items[l];
            const sw_vector own = sw_velocity_at(
                &flow->cut.motion, sw_block_face_point(&flow->block, kutta->cell.index, a));
            sw_vector velocity = sw_minus(advecting_at(flow, kutta->cell.at, a), own);
            kutta->speed =
                fmax(0, sw_dot(sw_minus(advecting_in(flow, kutta->gauge[0]), own), kutta->onward));
            velocity.e[a] = 0;
            const double outward = sw_dot(velocity, kutta->normal);
            const double approach =
                fmax(0, -sw_dot(sw_minus(advecting_in(flow, kutta->gauge[1]), own), kutta->normal) -
                            GENTLE_SLOPE * kutta->speed);
            kutta->outward = kutta->exposed * outward + APPROACH_ALLOWED * approach -
                             own.e[a] * kutta->normal.e[a];
        }
}

static void hold(sw_flow *flow, int axis, sw_kutta_face *kutta, double dt)
{
    const ptrdiff_t p = kutta->cell.at, s = flow->block.stride[axis];
    const sw_real *fraction = flow->surface.fraction + p;
    const double liquid = (fraction[0] + fraction[-s]) / 2;
    kutta->force = 0;
    if (liquid == 0 || !sw_box_holds(&flow->free_faces[axis], kutta->cell.index))
        return;
    sw_real *u = flow->velocity[axis] + p;
    const double turn = fmax(0, -kutta->outward - *u * kutta->normal.e[axis]);
    const double rate = FIRMNESS * kutta->speed * kutta->per_length * dt;
    const double impulse = liquid * rate / (1 + rate) * turn * kutta->normal.e[axis];
    /* Only the liquid is held: air must be free to come in behind. */
    *u += (sw_real)(impulse / sw_face_inertia(sw_effective_fraction(flow) + p, s,
                                              (sw_real)flow->physics.density_ratio,
                                              flow->cut.area[axis][p]));
    kutta->force = -impulse / dt * flow->cut.area[axis][p] *
                   sw_block_face_volume(&flow->block, kutta->cell.index, axis);
}

/* Implicitly. It follows the old pressure gradient, so that in a steady flow the two balance and
 * the projection has nothing to undo. */
static void constrain(void *self, sw_flow *flow, double dt)
{
    const sw_kutta_faces *faces = self;
    SW_FOR_AXES (a, &flow->block)
        for (size_t l = 0; l < faces[a].count; l++)
            hold(flow, a, &faces[a].items[l], dt);
}

static void fit(void *self, sw_flow *flow, const sw_solid *hull)
{
    sw_kutta_faces_build(self, &flow->cut, hull);
}

static void add_load(const void *self, const sw_flow *flow, sw_load *load)
{
    const sw_kutta_faces *faces = self;
    SW_FOR_AXES (a, &flow->block)
        for (size_t f = 0; f < faces[a].count; f++)
            sw_add_face_force(load, SW_KUTTA_PART, &flow->block, &faces[a].items[f].cell, a,
                              faces[a].items[f].force);
}

static void destroy(void *self)
{
    for (int a = 0; a < 3; a++)
        free(((sw_kutta_faces *)self)[a].items);
}

void sw_add_kutta_condition(sw_flow *flow)
{
    static const sw_term_kind kind = {
        .act = {[SW_BEFORE_ADVECTION] = sample, [SW_CONSTRAINT] = constrain},
        .fit = fit,
        .add_load = add_load,
        .destroy = destroy};
    sw_add_term(flow, &kind, 3 * sizeof(sw_kutta_faces));
}
