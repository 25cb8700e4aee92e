#include "surface/redistance.h"

#include "surface/band.h"

enum {
    REACH = 2, /* cells each way that a facet is measured from */
    SPAN = 2 * REACH + 1,
    MOST_POINTS = 128, /* SPAN cubed, rounded up to whole vectors */
    MOST_CORNERS = 12,
    CAP_CELLS = REACH + 1
};

/* The part of a facet's plane inside its cell, in the plane's own axes, anticlockwise. */
typedef struct {
    sw_vector along[2];
    int corners;
    double corner[MOST_CORNERS][2];
} polygon;

/* Keeps the part where a * s + b * t <= limit. */
static void clip(polygon *shape, double a, double b, double limit)
{
    double excess[MOST_CORNERS], kept[MOST_CORNERS][2];
    bool any_outside = false;
    for (int c = 0; c < shape->corners; c++) {
        excess[c] = a * shape->corner[c][0] + b * shape->corner[c][1] - limit;
        any_outside |= excess[c] > 0;
    }
    if (!any_outside)
        return;
    int count = 0;
    for (int c = shape->corners - 1, next = 0; next < shape->corners && count < MOST_CORNERS - 1;
         c = next++) {
        const double *from = shape->corner[c], *to = shape->corner[next];
        if ((excess[c] > 0) != (excess[next] > 0)) {
            const double t = excess[c] / (excess[c] - excess[next]);
            kept[count][0] = from[0] + t * (to[0] - from[0]);
            kept[count++][1] = from[1] + t * (to[1] - from[1]);
        }
        if (excess[next] <= 0) {
            kept[count][0] = to[0];
            kept[count++][1] = to[1];
        }
    }
    shape->corners = count;
    for (int c = 0; c < count; c++) {
        shape->corner[c][0] = kept[c][0];
        shape->corner[c][1] = kept[c][1];
    }
}

/* Starts from the parallelogram that the cell's four steepest edges cut from the plane, and trims
 * it by the two faces at their ends. */
static polygon polygon_of(const sw_facet *facet)
{
    const double *n = facet->normal, *width = facet->width;
    int c = 0;
    for (int axis = 1; axis < 3; axis++)
        if (fabs(n[axis]) * width[axis] > fabs(n[c]) * width[c])
            c = axis;
    const int a = (c + 1) % 3, b = (c + 2) % 3;
    const sw_vector normal = {{n[0], n[1], n[2]}};

    polygon shape = {.corners = 4};
    const double scale = 1 / sqrt(n[a] * n[a] + n[c] * n[c]);
    shape.along[0].e[a] = n[c] * scale;
    shape.along[0].e[c] = -n[a] * scale;
    shape.along[1] = sw_cross(normal, shape.along[0]);
    for (int corner = 0; corner < 4; corner++) {
        sw_vector point;
        point.e[a] = (corner == 1 || corner == 2) == (n[c] > 0) ? width[a] / 2 : -width[a] / 2;
        point.e[b] = corner < 2 ? -width[b] / 2 : width[b] / 2;
        point.e[c] = -(facet->offset + n[a] * point.e[a] + n[b] * point.e[b]) / n[c];
        shape.corner[corner][0] = sw_dot(point, shape.along[0]);
        shape.corner[corner][1] = sw_dot(point, shape.along[1]);
    }
    const double foot = -facet->offset * n[c], s = shape.along[0].e[c], t = shape.along[1].e[c];
    const double half = width[c] / 2 * (1 + 1e-9); /* a facet may be the face itself */
    clip(&shape, s, t, half - foot);
    clip(&shape, -s, -t, half + foot);
    return shape;
}

/* The cell centres round a facet: their place in its plane, and their height above it. */
typedef struct {
    sw_box box;
    int count;
    sw_real s[MOST_POINTS + SPAN], t[MOST_POINTS + SPAN], height[MOST_POINTS + SPAN];
} neighbourhood;

static void survey(neighbourhood *near, const sw_block *block, const sw_facet *facet,
                   const polygon *shape)
{
    sw_real s[3][SPAN], t[3][SPAN], height[3][SPAN];
    for (int a = 0; a < 3; a++) {
        const int index = facet->cell.index[a];
        /* Rows keep their full length, which unrolls; what falls among the ghosts is not used. */
        near->box.lo[a] = a == SW_X ? index - REACH : sw_imax(index - REACH, 0);
        near->box.hi[a] = a == SW_X ? index + REACH + 1 : sw_imin(index + REACH + 1, block->n[a]);
        for (int i = 0; i < SPAN; i++) {
            const int other = sw_imin(near->box.lo[a] + i, near->box.hi[a] - 1);
            const double arm = sw_block_centre(block, a, other) - sw_block_centre(block, a, index);
            s[a][i] = (sw_real)(arm * shape->along[0].e[a]);
            t[a][i] = (sw_real)(arm * shape->along[1].e[a]);
            height[a][i] = (sw_real)(arm * facet->normal[a] + (a == SW_Z ? facet->offset : 0));
        }
    }
    near->count = 0;
    for (int k = 0; k < near->box.hi[SW_Z] - near->box.lo[SW_Z]; k++)
        for (int j = 0; j < near->box.hi[SW_Y] - near->box.lo[SW_Y]; j++, near->count += SPAN)
            for (int i = 0; i < SPAN; i++) {
                near->s[near->count + i] = s[SW_X][i] + (s[SW_Y][j] + s[SW_Z][k]);
                near->t[near->count + i] = t[SW_X][i] + (t[SW_Y][j] + t[SW_Z][k]);
                near->height[near->count + i] =
                    height[SW_X][i] + (height[SW_Y][j] + height[SW_Z][k]);
            }
}

/* Lowers `nearest`, the squared distance, at the cells round a facet. */
static void stamp(const sw_block *block, const sw_facet *facet, neighbourhood *near,
                  sw_real *nearest)
{
    const polygon shape = polygon_of(facet);
    survey(near, block, facet, &shape);
    const int points = (near->count + 15) / 16 * 16;

    sw_real to_edge[MOST_POINTS], outside[MOST_POINTS];
    for (int p = 0; p < points; p++) {
        to_edge[p] = INFINITY;
        outside[p] = shape.corners < 3;
    }
    for (int c = shape.corners - 1, next = 0; next < shape.corners; c = next++) {
        const sw_real s0 = (sw_real)shape.corner[c][0], t0 = (sw_real)shape.corner[c][1];
        const sw_real ds = (sw_real)(shape.corner[next][0] - shape.corner[c][0]);
        const sw_real dt = (sw_real)(shape.corner[next][1] - shape.corner[c][1]);
        const sw_real squared = ds * ds + dt * dt, per_squared = squared > 1e-30F ? 1 / squared : 0;
        SW_VECTORISE
        for (int p = 0; p < points; p++) {
            const sw_real s = near->s[p] - s0, t = near->t[p] - t0;
            const sw_real share = sw_clamp((s * ds + t * dt) * per_squared, 0, 1);
            const sw_real gap_s = s - share * ds, gap_t = t - share * dt;
            to_edge[p] = sw_min(to_edge[p], gap_s * gap_s + gap_t * gap_t);
            outside[p] = sw_max(outside[p], s * dt - t * ds);
        }
    }
    SW_VECTORISE
    for (int p = 0; p < points; p++)
        to_edge[p] = near->height[p] * near->height[p] + (outside[p] > 0 ? to_edge[p] : 0);

    const sw_real *squared = to_edge;
    SW_FOR_ROWS (row, block, near->box) {
        sw_real *least = nearest + row.at;
        SW_VECTORISE
        for (int i = 0; i < SPAN; i++)
            least[i] = sw_min(least[i], squared[i]);
        squared += SPAN;
    }
}

/* Where the surface runs between two cells, the face itself is part of it. */
static void stamp_face(const sw_block *block, sw_cell cell, int axis, int side, neighbourhood *near,
                       sw_real *nearest)
{
    sw_facet face = {.cell = cell};
    for (int a = 0; a < 3; a++)
        face.width[a] = sw_block_width(block, a, cell.index[a]);
    face.normal[axis] = side ? -1 : 1;
    face.offset = face.width[axis] / 2;
    stamp(block, &face, near, nearest);
}

/* A facet's image beyond a wall is never nearer than the facet. */
static bool is_mirror_image(const sw_surface *surface, const sw_facet *facet)
{
    for (int a = 0; a < 3; a++) {
        const int index = facet->cell.index[a], side = index > 0;
        if ((index < 0 || index >= surface->block->n[a]) &&
            sw_block_at_edge(surface->block, a, side) &&
            surface->fraction_bcs.at[a][side] == SW_EVEN)
            return true;
    }
    return false;
}

static void stamp_facets(const sw_surface *surface, neighbourhood *near, sw_real *nearest)
{
    const sw_block *block = surface->block;
    for (size_t f = 0; f < surface->facets.count; f++) {
        const sw_facet *facet = &surface->facets.items[f];
        const ptrdiff_t p = facet->cell.at;
        if (facet->stray || is_mirror_image(surface, facet))
            continue;
        stamp(block, facet, near, nearest);
        const sw_real opposite = facet->offset > 0 ? 0.0F : 1.0F;
        SW_FOR_AXES (a, block)
            for (int side = 0; side < 2; side++) {
                const double at_face =
                    facet->offset + (side - 0.5) * facet->width[a] * facet->normal[a];
                if (surface->fraction[p + (2 * side - 1) * block->stride[a]] == opposite &&
                    (at_face > 0) == (facet->offset > 0) &&
                    surface->cut->area[a][p + side * block->stride[a]] > 0)
                    stamp_face(block, facet->cell, a, side, near, nearest);
            }
    }
}

/* The faces between a full cell and an empty one, from both sides. */
static void stamp_steps(const sw_surface *surface, neighbourhood *near, sw_real *nearest)
{
    const sw_block *block = surface->block;
    const sw_real *fraction = surface->fraction;
    const ptrdiff_t sy = block->stride[SW_Y], sz = block->stride[SW_Z];
    SW_FOR_ROWS (row, block, sw_block_grown(block, REACH)) {
        int steps = 0;
        SW_VECTORISE_WITH(reduction(+ : steps))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            steps +=
                (fraction[p] * (1 - fraction[p]) == 0) & sw_faces_opposite(fraction + p, sy, sz);
        for (int i = 0; steps > 0 && i < row.n; i++) {
            const sw_cell cell = {row.at + i, {row.i + i, row.j, row.k}};
            for (int face = 0; face < 6; face++) {
                const int a = face / 2, side = face % 2;
                const ptrdiff_t low = cell.at + (side - 1) * block->stride[a];
                const ptrdiff_t high = low + block->stride[a];
                if (sw_abs(fraction[high] - fraction[low]) == 1 && surface->cut->area[a][high] > 0)
                    stamp_face(block, cell, a, side, near, nearest);
            }
        }
    }
}

/* Cells are often flat, so a search of a few cells is short along z. A pass up and a pass down
 * carry the distance on, since it grows no faster than the height. */
void sw_set_distance(sw_surface *surface, sw_real *nearest, int cap_cells, const sw_real *sign,
                     sw_real threshold)
{
    const sw_block *block = surface->block;
    const ptrdiff_t sz = block->stride[SW_Z];
    const int top = block->n[SW_Z] - 1;
    sw_real *phi = surface->phi;
    SW_FOR_ROWS (row, block, block->cells) {
        const sw_real *dx = sw_along(&block->width[SW_X], row), cells = (sw_real)cap_cells;
        const sw_real dy = block->ghosts[SW_Y] ? *sw_along(&block->width[SW_Y], row) : 0;
        const sw_real across = sw_max(dy, *sw_along(&block->width[SW_Z], row));
        const sw_real rise = row.k > 0 ? 1 / *sw_along(&block->per_gap[SW_Z], row) : INFINITY;
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            nearest[p] = sw_min(sw_min(nearest[p - sz] + rise, cells * sw_max(dx[i], across)),
                                sw_sqrt(nearest[p]));
        }
    }
    for (int k = top; k >= 0; k--) {
        const sw_real drop =
            k < top
                ? (sw_real)(sw_block_centre(block, SW_Z, k + 1) - sw_block_centre(block, SW_Z, k))
                : INFINITY;
        SW_FOR_ROWS (row, block, sw_box_slice(block->cells, SW_Z, k, k + 1)) {
            SW_VECTORISE
            for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
                const sw_real distance = sw_min(sw_abs(phi[p + sz]) + drop, nearest[p]);
                phi[p] = sign[p] > threshold ? distance : -distance;
            }
        }
    }
}

void sw_surface_redistance(sw_surface *surface, sw_real *scratch)
{
    sw_real *nearest = scratch;
    neighbourhood near = {0};
    sw_field_fill(surface->block, nearest, INFINITY);
    stamp_facets(surface, &near, nearest);
    stamp_steps(surface, &near, nearest);
    for (size_t f = 0; f < surface->facets.count; f++) {
        const sw_facet *facet = &surface->facets.items[f];
        if (!facet->stray)
            nearest[facet->cell.at] = (sw_real)(facet->offset * facet->offset);
    }
    sw_set_distance(surface, nearest, CAP_CELLS, surface->fraction, 0.5F);
    sw_surface_extend(surface);
}

/* The first normals come from F, and each reset improves them for the next. */
void sw_surface_phi_from_fraction(sw_surface *surface)
{
    enum { RESETS = 3 };
    sw_real *scratch = sw_field_create(surface->block);
    sw_field_fill(surface->block, surface->phi, 0);
    sw_surface_reconstruct(surface);
    for (int reset = 0; reset < RESETS; reset++)
        sw_surface_redistance(surface, scratch);
    sw_array_destroy(scratch);
}
