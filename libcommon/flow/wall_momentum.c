#include "flow/wall_momentum.h"

#include "flow/inertia.h"

/* Air in a narrow gap is heavy to the pressure (inertia.h), which cannot take back a gust that
 * transport has brought it. So it yields less to transport too; but by this much, or it would
 * freeze. */
static const sw_real LEAST_YIELD = 0.25F;

/* Notes the velocity of the faces that are open, or else of those that are closed. */
static void note_velocity(sw_flow *flow, bool open)
{
    SW_FOR_AXES (a, &flow->block)
        for (sw_wall_face *face = flow->wall_faces[a].items;
             face < sw_wall_faces_end(&flow->wall_faces[a]); face++)
            if ((flow->cut.area[a][face->cell.at] > 0) == open) {
                face->before = flow->velocity[a][face->cell.at];
                face->delivered = 0;
            }
}

/* The extension replaces a sliver's velocity, and the wall takes the difference. */
void sw_wall_momentum_begin(sw_flow *flow)
{
    note_velocity(flow, true);
    sw_extend_velocity(flow->velocity_extension, flow->velocity, flow->surface.fraction, 0);
    note_velocity(flow, false);
}

/* One face in one sweep. As in momentum.c, each size is a sum over its two cells. */
typedef struct {
    const sw_cell *cell;
    int axis, component;
    sw_real open;    /* the share of its control volume */
    sw_real density; /* of that */
    sw_real trust;   /* in the extension: none out of the liquid, or in a very long cell */
} setting;

/* What crosses one side of a control volume, along the axis. */
typedef struct {
    sw_real volume, mass; /* as the face's update takes them */
    sw_real true_mass;    /* through the open part alone */
} crossing;

static sw_real depth_of(const sw_flow *flow, ptrdiff_t p, ptrdiff_t s, ptrdiff_t c)
{
    const ptrdiff_t cells[] = {p, p - c, p - s, p - s - c, p + s, p + s - c};
    sw_real least = 1;
    for (size_t n = 0; n < SW_COUNT(cells); n++)
        least =
            sw_min(least, flow->cut.volume[cells[n]] > 0 ? flow->surface.fraction[cells[n]] : 1);
    return sw_depth_in_liquid(least);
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
            sw_travel(flow->carrier[axis][q], flow->advection.dt,
                      (sw_real)sw_block_width(block, axis, index[axis])) *
            (sw_real)(sw_block_width(block, b, index[b]) * sw_block_width(block, c, index[c]));
        const sw_real real = sw_min(1, area / f->open), ghost = (1 - real) * f->trust;
        x.volume += (real + ghost) * swept;
        x.mass += real * m->moved[q] + ghost * f->density * swept;
        x.true_mass += area * m->moved[q];
    }
    return x;
}

static void sweep_face(const sw_flow *flow, int axis, int component, const sw_masses *m,
                       sw_wall_face *face)
{
    const ptrdiff_t p = face->cell.at, s = flow->block.stride[axis],
                    c = flow->block.stride[component];
    const sw_real *u = flow->velocity[component], mass = m->mass[p] + m->mass[p - c];
    const sw_real volume =
        2 * (sw_real)sw_block_face_volume(&flow->block, face->cell.index, component);
    const setting f = {&face->cell,   axis,
                       component,     (flow->cut.volume[p] + flow->cut.volume[p - c]) / 2,
                       mass / volume, face->trust * depth_of(flow, p, s, c)};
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
    /* Beside a sliver the carrier can drain both sides at once, which must not leave it weightless.
     */
    const sw_real least =
        sw_max(f.trust * mass / 2,
               SW_LEAST_MASS * sw_min((sw_real)flow->physics.density_ratio, 1) * volume);
    const sw_real next = u[p] + gain / sw_max(sw_inertia(final_mass, least, swelling), entering);
    /* The slopes were limited for whole cells, so out of the liquid see that no new extreme is
     * made. */
    const sw_real limited = sw_clamp(next, sw_min(u[p], sw_min(u[p - s], u[p + s])),
                                     sw_max(u[p], sw_max(u[p - s], u[p + s])));
    face->next = limited + f.trust * (next - limited);
}

void sw_wall_momentum_sweep(sw_flow *flow, int axis, int component, sw_box faces,
                            const sw_masses *m)
{
    const sw_wall_faces *list = &flow->wall_faces[component];
    for (int k = faces.lo[SW_Z]; k < faces.hi[SW_Z] && list->count > 0; k++) {
        const sw_wall_face *end = sw_wall_faces_in(list, &flow->block, faces.hi[SW_Y], k);
        for (sw_wall_face *face = sw_wall_faces_in(list, &flow->block, faces.lo[SW_Y], k);
             face < end; face++)
            sweep_face(flow, axis, component, m, face);
    }
}

void sw_wall_momentum_store(sw_flow *flow)
{
    SW_FOR_AXES (a, &flow->block)
        for (sw_wall_face *face = flow->wall_faces[a].items;
             face < sw_wall_faces_end(&flow->wall_faces[a]); face++)
            flow->velocity[a][face->cell.at] = face->next;
}

static void finish_face(sw_flow *flow, int axis, sw_wall_face *face, double dt)
{
    const ptrdiff_t p = face->cell.at, s = flow->block.stride[axis];
    const sw_real gas = (sw_real)flow->physics.density_ratio, area = flow->cut.area[axis][p];
    const sw_real inertia = sw_face_inertia(sw_laden_fraction(flow) + p, s, gas, area);
    const sw_real density = sw_face_density(flow->surface.fraction + p, s, gas);
    sw_real *u = flow->velocity[axis] + p;
    if (area > 0 && density < inertia)
        *u = face->before + sw_max(density / inertia, LEAST_YIELD) * (*u - face->before);
    const double mass = area * inertia * sw_block_face_volume(&flow->block, face->cell.index, axis);
    face->force = (face->delivered - mass * (*u - face->before)) / dt;
}

void sw_wall_momentum_end(sw_flow *flow, double dt)
{
    SW_FOR_AXES (a, &flow->block)
        for (sw_wall_face *face = flow->wall_faces[a].items;
             face < sw_wall_faces_end(&flow->wall_faces[a]); face++)
            finish_face(flow, a, face, dt);
}
