#include "wall/cut_faces.h"

#include "base/memory.h"
#include "flow/inertia.h"
#include "flow/momentum.h"
#include "flow/terms.h"
#include "wall/ghosts.h"

/* Air in a narrow gap has a raised effective density (flow/inertia.h), so the pressure cannot
 * remove a spurious velocity that advection brings it. Advection's change is scaled down to match,
 * but to no less than this share, or the air would freeze. Chosen by trial. */
static const sw_real LEAST_RESPONSE = 0.25F;

/* Whether any face round the control volume is less than open, while it holds some fluid. */
static bool touches_wall(const sw_cut *cut, ptrdiff_t p, int axis)
{
    const sw_block *block = cut->block;
    const ptrdiff_t back = block->stride[axis];
    sw_real least = 1;
    SW_FOR_AXES (a, block) {
        const sw_real *area = cut->area[a] + p;
        const ptrdiff_t s = block->stride[a];
        least =
            sw_min(least, sw_min(sw_min(area[0], area[s]), sw_min(area[-back], area[s - back])));
    }
    return least < 1 && cut->volume[p] + cut->volume[p - back] > 0;
}

static void list_faces(sw_cut_faces *faces, const sw_cut *cut, int axis, sw_box box)
{
    const sw_block *block = cut->block;
    faces->count = 0;
    free(faces->row_start);
    faces->row_start = SW_NEW(size_t, (size_t)block->n[SW_Y] * (size_t)block->n[SW_Z] + 1);
    const sw_box near = sw_near_hull(cut, 0, block->cells);
    size_t *row_end = faces->row_start + 1;
    SW_FOR_ROWS (row, block, block->cells) {
        const bool is_near = sw_box_holds(&near, (int[]){near.lo[SW_X], row.j, row.k});
        for (int i = near.lo[SW_X]; is_near && i < near.hi[SW_X]; i++) {
            const sw_cell cell = {row.at + i, {i, row.j, row.k}};
            if (touches_wall(cut, cell.at, axis) && sw_box_holds(&box, cell.index))
                SW_APPEND(faces, ((sw_cut_face){.cell = cell,
                                                .blending = sw_ghost_blending(block, cell.index)}));
        }
        *row_end++ = faces->count;
    }
}

static void fit(void *self, sw_flow *flow, const sw_solid *hull)
{
    (void)hull;
    SW_FOR_AXES (a, &flow->block)
        list_faces((sw_cut_faces *)self + a, &flow->cut, a, sw_moving_faces(flow, a));
}

/* Notes the velocity of the faces that are open, or else of those that are closed. */
static void note_velocity(const sw_cut_faces faces[3], const sw_flow *flow, bool open)
{
    SW_FOR_CUT_FACES (face, a, faces)
        if ((flow->cut.area[a][face->cell.at] > 0) == open) {
            face->before = flow->velocity[a][face->cell.at];
            face->delivered = 0;
        }
}

/* A ghost value replaces a sliver's velocity, and the wall takes the difference. */
static void begin(void *self, sw_flow *flow, double dt)
{
    (void)dt;
    note_velocity(self, flow, true);
    sw_extend_velocity(flow, 0);
    note_velocity(self, flow, false);
}

/* One face in one sweep. As in momentum.c, each size is a sum over its two cells. */
typedef struct {
    const sw_cell *cell;
    int axis, component;
    sw_real open;     /* the open share of its control volume */
    sw_real density;  /* in that control volume */
    sw_real blending; /* the ghost values' blending factor: 0 in air or a very long cell */
} setting;

/* What crosses one side of a control volume, along the axis. */
typedef struct {
    sw_real volume, mass; /* as the face's update takes them */
    sw_real true_mass;    /* through the open part alone */
} crossing;

static sw_real submergence_of(const sw_flow *flow, ptrdiff_t p, ptrdiff_t s, ptrdiff_t c)
{
    const ptrdiff_t cells[] = {p, p - c, p - s, p - s - c, p + s, p + s - c};
    sw_real least = 1;
    for (size_t n = 0; n < SW_COUNT(cells); n++)
        least =
            sw_min(least, flow->cut.volume[cells[n]] > 0 ? flow->surface.fraction[cells[n]] : 1);
    return sw_submergence(least);
}

/* The wall's part of a side brings fluid of the face's own density, and only within the liquid. */
static crossing cross_side(const sw_flow *flow, const setting *f, const sw_masses *m, int side)
{
    const sw_block *block = &flow->block;
    const int axis = f->axis, b = (axis + 1) % 3, c = (axis + 2) % 3;
    crossing x = {0};
    for (int half = 0; half < 2; half++) {
        const ptrdiff_t q =
            f->cell->at + side * block->stride[axis] - half * block->stride[f->component];
        int index[3] = {f->cell->index[0], f->cell->index[1], f->cell->index[2]};
        index[axis] += side;
        index[f->component] -= half;
        const sw_real area = flow->cut.area[axis][q];
        const sw_real swept =
            sw_travel(flow->advecting[axis][q], flow->advection.dt,
                      (sw_real)sw_block_width(block, axis, index[axis])) *
            (sw_real)(sw_block_width(block, b, index[b]) * sw_block_width(block, c, index[c]));
        const sw_real real = sw_min(1, area / f->open), ghost = (1 - real) * f->blending;
        x.volume += (real + ghost) * swept;
        x.mass += real * m->moved[q] + ghost * f->density * swept;
        x.true_mass += area * m->moved[q];
    }
    return x;
}

static void sweep_face(const sw_flow *flow, int axis, int component, const sw_masses *m,
                       sw_cut_face *face)
{
    const ptrdiff_t p = face->cell.at, s = flow->block.stride[axis],
                    c = flow->block.stride[component];
    const sw_real *u = flow->velocity[component], mass = m->mass[p] + m->mass[p - c];
    const sw_real volume =
        2 * (sw_real)sw_block_face_volume(&flow->block, face->cell.index, component);
    const setting f = {&face->cell,   axis,
                       component,     (flow->cut.volume[p] + flow->cut.volume[p - c]) / 2,
                       mass / volume, face->blending * submergence_of(flow, p, s, c)};
    sw_real gain = 0, final_mass = mass, entering = 0, swelling = 0;
    for (int side = 0; side < 2; side++) {
        const ptrdiff_t at = p + side * s;
        const crossing x = cross_side(flow, &f, m, side);
        const sw_real inward = side ? -1 : 1;
        const bool same_upwind = x.mass * (m->moved[at] + m->moved[at - c]) > 0;
        const sw_real carried = same_upwind ? m->carried[at] : u[x.mass > 0 ? at - s : at];
        gain += inward * x.mass * (carried - u[p]);
        final_mass += inward * x.mass;
        entering += sw_max(inward * x.mass, 0);
        swelling -= inward * x.volume / volume;
        face->delivered += inward * x.true_mass / 2 * (m->carried[at] - face->before);
    }
    /* Beside a sliver, advection can drain both sides at once, which must leave some mass. */
    const sw_real least =
        sw_max(f.blending * mass / 2,
               SW_LEAST_MASS * sw_min((sw_real)flow->physics.density_ratio, 1) * volume);
    const sw_real next = u[p] + gain / sw_max(sw_inertia(final_mass, least, swelling), entering);
    /* The slopes were limited for whole cells, so outside the liquid forbid new extremes. */
    const sw_real limited = sw_clamp(next, sw_min(u[p], sw_min(u[p - s], u[p + s])),
                                     sw_max(u[p], sw_max(u[p - s], u[p + s])));
    face->next = limited + f.blending * (next - limited);
}

/* Finds the new velocity of a tile's faces, which is held until the sweep is over. */
static void sweep(void *self, const sw_flow *flow, const sw_sweep *s)
{
    const sw_cut_faces *faces = (const sw_cut_faces *)self + s->component;
    for (int k = s->faces.lo[SW_Z]; k < s->faces.hi[SW_Z]; k++) {
        const size_t *start = faces->row_start + (ptrdiff_t)k * flow->block.n[SW_Y];
        for (size_t f = start[s->faces.lo[SW_Y]]; f < start[s->faces.hi[SW_Y]]; f++)
            sweep_face(flow, s->axis, s->component, s->masses, &faces->items[f]);
    }
}

static void store(void *self, sw_flow *flow, double dt)
{
    (void)dt;
    SW_FOR_CUT_FACES (face, a, (const sw_cut_faces *)self)
        flow->velocity[a][face->cell.at] = face->next;
}

static void finish_face(sw_flow *flow, int axis, sw_cut_face *face, double dt)
{
    const ptrdiff_t p = face->cell.at, s = flow->block.stride[axis];
    const sw_real gas = (sw_real)flow->physics.density_ratio, area = flow->cut.area[axis][p];
    const sw_real inertia = sw_face_inertia(sw_effective_fraction(flow) + p, s, gas, area);
    const sw_real density = sw_face_density(flow->surface.fraction + p, s, gas);
    sw_real *u = flow->velocity[axis] + p;
    if (area > 0 && density < inertia)
        *u = face->before + sw_max(density / inertia, LEAST_RESPONSE) * (*u - face->before);
    const double mass = area * inertia * sw_block_face_volume(&flow->block, face->cell.index, axis);
    face->force = (face->delivered - mass * (*u - face->before)) / dt;
}

/* After advection: scales the change in narrow gaps, and sets each face's force on the hull. */
static void finish(void *self, sw_flow *flow, double dt)
{
    SW_FOR_CUT_FACES (face, a, (const sw_cut_faces *)self)
        finish_face(flow, a, face, dt);
}

static void add_load(const void *self, const sw_flow *flow, sw_load *load)
{
    SW_FOR_CUT_FACES (face, a, (const sw_cut_faces *)self)
        sw_add_face_force(load, SW_CUT_CELL_PART, &flow->block, &face->cell, a, face->force);
}

static void destroy(void *self)
{
    const sw_cut_faces *faces = self;
    for (int a = 0; a < 3; a++) {
        free(faces[a].items);
        free(faces[a].row_start);
    }
}

const sw_cut_faces *sw_add_cut_face_momentum(sw_flow *flow)
{
    static const sw_term_kind kind = {.act = {[SW_BEFORE_ADVECTION] = begin,
                                              [SW_AFTER_SWEEP] = store,
                                              [SW_AFTER_ADVECTION] = finish},
                                      .fit = fit,
                                      .sweep = sweep,
                                      .add_load = add_load,
                                      .destroy = destroy};
    return sw_add_term(flow, &kind, 3 * sizeof(sw_cut_faces));
}
