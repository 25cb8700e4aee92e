#include "wall/ghosts.h"

#include "base/memory.h"
#include "flow/terms.h"

/* A face less open than this takes its momentum from its neighbours. Its own velocity is whatever
 * closes a sliver's volume balance, and would otherwise feed back on itself. Chosen by trial. */
static const sw_real SLIVER_AREA = 0.1F;

typedef struct {
    sw_real blending; /* the blending factor: the share of the slope that is kept */
    /* Across the component's own axis: the nearest open pair of the other component's faces, and
     * what their difference is multiplied by to give the rise of a flow without vorticity. */
    ptrdiff_t pair[3][2];
    sw_real per_pair[3][2];
} slope_plan;

/* For one component. There is a slope for each ghost of the extension. */
typedef struct {
    sw_extension extension;
    slope_plan *slopes[SW_EXTENSION_LAYERS];
} component_plan;

/* The advecting velocity is kept on every open face, as it must stay free of divergence. */
typedef struct {
    component_plan velocity[3], advecting[3];
} ghosts;

/* A cell's aspect ratio; the automatic grid has 4 at the hull. The blending factor falls from 1 at
 * FULL_ASPECT to 0 at NO_ASPECT. Chosen by trial. */
static const double FULL_ASPECT = 5, NO_ASPECT = 10;

sw_real sw_ghost_blending(const sw_block *block, const int index[3])
{
    double longest = 0, shortest = INFINITY;
    SW_FOR_AXES (a, block) {
        longest = fmax(longest, sw_block_width(block, a, index[a]));
        shortest = fmin(shortest, sw_block_width(block, a, index[a]));
    }
    return sw_clamp((sw_real)((NO_ASPECT - longest / shortest) / (NO_ASPECT - FULL_ASPECT)), 0, 1);
}

/* Without vorticity, du/dy is dv/dx, and so on. */
static void plan_pairs(const sw_cut *cut, int axis, sw_real threshold, sw_ghost *ghost,
                       slope_plan *plan)
{
    const sw_block *block = cut->block;
    const int *index = ghost->cell.index;
    plan->blending = sw_ghost_blending(block, index);
    const double own_gap =
        sw_block_centre(block, axis, index[axis]) - sw_block_centre(block, axis, index[axis] - 1);
    for (int face = 0; face < 6; face++) {
        const int a = face / 2, side = face % 2, way = 2 * side - 1;
        if (a == axis || !ghost->has_slope[a][side])
            continue;
        const double gap =
            sw_block_centre(block, a, index[a]) - sw_block_centre(block, a, index[a] + way);
        for (int out = SW_GHOSTS - 1; out >= 0; out--) {
            const ptrdiff_t q = ghost->cell.at + (side + way * out) * block->stride[a];
            if (cut->area[a][q] > threshold && cut->area[a][q - block->stride[axis]] > threshold) {
                plan->pair[a][side] = q;
                plan->per_pair[a][side] = (sw_real)(gap / own_gap);
            }
        }
        ghost->has_slope[a][side] = plan->per_pair[a][side] != 0;
    }
}

static void release(component_plan *plan)
{
    sw_extension_destroy(&plan->extension);
    for (int l = 0; l < SW_EXTENSION_LAYERS; l++)
        free(plan->slopes[l]);
}

static void plan_component(component_plan *plan, const sw_flow *flow, int axis, sw_real threshold)
{
    sw_extension *e = &plan->extension;
    release(plan);
    sw_extension_create(e, &flow->cut, axis, threshold, flow->free_faces[axis],
                        &flow->velocity_bcs[axis], SW_EXTEND_LINEARLY);
    for (int l = 0; l < SW_EXTENSION_LAYERS; l++) {
        plan->slopes[l] = SW_NEW(slope_plan, e->layer[l].count);
        for (size_t g = 0; g < e->layer[l].count; g++)
            plan_pairs(&flow->cut, axis, threshold, &e->layer[l].items[g], &plan->slopes[l][g]);
    }
}

static void fit(void *self, sw_flow *flow, const sw_solid *hull)
{
    ghosts *all = self;
    (void)hull;
    SW_FOR_AXES (a, &flow->block) {
        /* A face that opens now was closed when its last velocity was noted, and would seem to be
         * speeding up. */
        SW_FOR_EACH (const sw_ghost, ghost, all->advecting[a].extension.layer[0])
            if (flow->previous_velocity[a])
                flow->previous_velocity[a][ghost->cell.at] = flow->velocity[a][ghost->cell.at];
        plan_component(&all->advecting[a], flow, a, 0);
        plan_component(&all->velocity[a], flow, a, SLIVER_AREA);
    }
}

/* The submergence of the four cells beside two faces. */
static sw_real submergence_of(const sw_real *fraction, ptrdiff_t s, ptrdiff_t back)
{
    const sw_real least =
        sw_min(sw_min(fraction[0], fraction[-back]), sw_min(fraction[s], fraction[s - back]));
    return sw_submergence(least);
}

/* Limits a difference to between zero and twice the guide. */
static sw_real limited(sw_real rise, sw_real guide)
{
    const sw_real most = 2 * sw_abs(guide);
    return rise * guide > 0 ? sw_clamp(rise, -most, most) : 0;
}

/* The change in the component along `axis`, from the neighbour on one side to the ghost.
 *
 * A moving wall drives water along its crevices, so there a flow out of a ghost across the stream,
 * which is taken to run along x, gets no slope that could amplify it. With a wall function, a
 * velocity that falls toward the wall keeps all its slope, down to rest; otherwise the hull would
 * feed the boundary layer with faster water than it holds. */
static sw_real rise_from(const sw_flow *flow, sw_real *const velocity[3], int axis, ptrdiff_t at,
                         const slope_plan *plan, int a, int side)
{
    const ptrdiff_t *stride = flow->block.stride, s = side ? stride[a] : -stride[a];
    const sw_real *from = velocity[axis] + at + s, *pair = velocity[a] + plan->pair[a][side];
    const sw_real slope = limited(from[0] - from[s], from[s] - from[2 * s]);
    sw_real rise = slope;
    if (a != axis)
        rise = limited(rise, plan->per_pair[a][side] * (pair[0] - pair[-stride[axis]]));
    else if (flow->cut.is_moving && axis != SW_X && (from[0] > 0) == side)
        return 0;
    if (flow->has_wall_function && slope * from[0] < 0)
        rise = sw_clamp(slope, -sw_abs(from[0]), sw_abs(from[0]));
    return rise * plan->blending * submergence_of(flow->surface.fraction + at + s, s, stride[axis]);
}

static void extend_layer(const component_plan *plan, int l, const sw_flow *flow,
                         sw_real *const velocity[3], int axis)
{
    for (size_t g = 0; g < plan->extension.layer[l].count; g++) {
        const sw_ghost *ghost = &plan->extension.layer[l].items[g];
        sw_real value = sw_mean_of_donors(&flow->block, ghost, velocity[axis]);
        for (int a = 0; a < 3; a++)
            for (int side = 0; side < 2; side++)
                if (ghost->has_slope[a][side])
                    value +=
                        ghost->weight[a][side] * rise_from(flow, velocity, axis, ghost->cell.at,
                                                           &plan->slopes[l][g], a, side);
        velocity[axis][ghost->cell.at] = value;
    }
}

static void extend(const component_plan plan[3], const sw_flow *flow, sw_real *const velocity[3])
{
    for (int l = 0; l < SW_EXTENSION_LAYERS; l++) {
        sw_fill_velocity_halo(flow, velocity, SW_GHOSTS);
        SW_FOR_AXES (a, &flow->block)
            extend_layer(&plan[a], l, flow, velocity, a);
    }
}

static void extend_velocity(void *self, sw_flow *flow, double dt)
{
    (void)dt;
    extend(((const ghosts *)self)->velocity, flow, flow->velocity);
}

static void extend_advecting(void *self, sw_flow *flow, double dt)
{
    (void)dt;
    extend(((const ghosts *)self)->advecting, flow, flow->advecting);
}

static void destroy(void *self)
{
    ghosts *all = self;
    for (int a = 0; a < 3; a++) {
        release(&all->velocity[a]);
        release(&all->advecting[a]);
    }
}

void sw_add_ghost_velocities(sw_flow *flow)
{
    static const sw_term_kind kind = {
        .act = {[SW_EXTEND_VELOCITY] = extend_velocity, [SW_EXTEND_ADVECTING] = extend_advecting},
        .fit = fit,
        .destroy = destroy};
    sw_add_term(flow, &kind, sizeof(ghosts));
}
