#include "surface/advect.h"

#include <string.h>

#include "base/memory.h"
#include "grid/tile.h"
#include "surface/plane.h"
#include "surface/redistance.h"

/* Air may outrun the step; it is then carried no further than this share of a cell. */
static const sw_real MOST_TRAVEL = 0.95F;

/* A cut cell's capacity is raised until the step passes no more than this share of it. */
static const double MOST_THROUGHPUT = 0.8;

void sw_advection_create(sw_advection *advection, sw_surface *surface)
{
    const sw_block *block = surface->block;
    *advection =
        (sw_advection){.surface = surface,
                       .initial = sw_field_create(block),
                       .capacity = sw_field_create(block),
                       .travel = sw_field_create(block),
                       .wet = sw_field_create(block),
                       .scratch = sw_field_create(block),
                       .active = SW_NEW(bool, (size_t)block->n[SW_Y] * (size_t)block->n[SW_Z])};
    /* Nothing flows into a solid cell, so any capacity but zero will do there. */
    sw_field_fill(block, advection->capacity, 1);
}

void sw_advection_destroy(sw_advection *advection)
{
    free(advection->initial);
    free(advection->capacity);
    free(advection->travel);
    free(advection->wet);
    free(advection->scratch);
    free(advection->active);
    free(advection->spill.items);
    *advection = (sw_advection){0};
}

int sw_sweep_order(const sw_block *block, long step, int axes[3])
{
    int count = 0;
    SW_FOR_AXES (a, block)
        axes[count++] = (step + 1) / 2 % 2 ? a : SW_Z - a;
    return count;
}

static bool is_uniform(const sw_real *fraction, int n)
{
    int different = 0;
    SW_VECTORISE_WITH(reduction(+ : different))
    for (int i = 0; i < n; i++)
        different += fraction[i] != fraction[0];
    return different == 0 && !sw_is_mixed(fraction[0]);
}

/* A step moves the surface by a cell at most along each axis, and normals look one further. So a
 * row is left alone if it and the rows within two of it are all full, or all empty. */
static void find_active_rows(sw_advection *advection)
{
    enum { REACH = 2 };
    const sw_block *block = advection->surface->block;
    const sw_real *fraction = advection->surface->fraction;
    const int ny = block->n[SW_Y], nz = block->n[SW_Z],
              reach_y = sw_imin(REACH, block->ghosts[SW_Y]);
    memset(advection->active, 0, (size_t)ny * (size_t)nz * sizeof *advection->active);
    SW_FOR_ROWS (row, block, sw_block_grown(block, REACH)) {
        const sw_real *first = fraction + row.at;
        if (is_uniform(first, row.n) && first[0] == first[block->stride[SW_Y]] &&
            first[0] == first[block->stride[SW_Z]] && first[0] == first[-block->stride[SW_Y]] &&
            first[0] == first[-block->stride[SW_Z]])
            continue;
        for (int k = sw_imax(row.k - REACH, 0); k <= sw_imin(row.k + REACH, nz - 1); k++)
            for (int j = sw_imax(row.j - reach_y, 0); j <= sw_imin(row.j + reach_y, ny - 1); j++)
                advection->active[j + (ptrdiff_t)k * ny] = true;
    }
}

void sw_advection_begin(sw_advection *advection, sw_real *const velocity[3], double dt)
{
    const sw_cut *cut = advection->surface->cut;
    const sw_block *block = cut->block;
    find_active_rows(advection);
    sw_field_copy(block, advection->initial, advection->surface->fraction);
    for (size_t c = 0; c < cut->cut_cells.count; c++) {
        const sw_cell *cell = &cut->cut_cells.items[c];
        double throughput = 0; /* what enters or what leaves: the two are equal */
        SW_FOR_AXES (a, block)
            for (int side = 0; side < 2; side++) {
                const ptrdiff_t face = cell->at + side * block->stride[a];
                throughput += cut->area[a][face] * fabs(velocity[a][face]) * dt /
                              (2 * sw_block_width(block, a, cell->index[a]));
            }
        advection->capacity[cell->at] =
            (sw_real)fmax(cut->volume[cell->at], throughput / MOST_THROUGHPUT);
    }
}

/* The liquid's share of the slab next to one face of a facet's cell. */
static sw_real wet_share(const sw_facet *facet, int axis, int side, double thickness)
{
    double slope[3];
    for (int a = 0; a < 3; a++)
        slope[a] = facet->normal[a] * facet->width[a];
    slope[axis] = facet->normal[axis] * thickness;
    const double shift = (side - 0.5) * (facet->width[axis] - thickness);
    return (sw_real)sw_plane_fraction(slope, facet->offset + facet->normal[axis] * shift);
}

void sw_advection_measure(sw_advection *advection, int axis, const sw_real *velocity, double dt)
{
    const sw_surface *surface = advection->surface;
    const sw_block *block = surface->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real *fraction = surface->fraction, step = (sw_real)dt;
    sw_real *travel = advection->travel, *wet = advection->wet;
    const sw_box faces = sw_block_grown(block, 1);
    SW_FOR_ROWS (row, block, faces) {
        const sw_real *width = sw_along(&block->width[axis], row);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real most = MOST_TRAVEL * width[i], low = fraction[p - s], high = fraction[p];
            travel[p] = sw_clamp(velocity[p] * step, -most, most);
            wet[p] = sw_clamp(velocity[p] > 0 ? low : high, 0, 1);
        }
    }
    for (size_t f = 0; f < surface->facets.count; f++) {
        const sw_facet *facet = &surface->facets.items[f];
        const ptrdiff_t low = facet->cell.at, high = low + s;
        if (travel[low] < 0)
            wet[low] = wet_share(facet, axis, 0, -travel[low]);
        if (travel[high] > 0)
            wet[high] = wet_share(facet, axis, 1, travel[high]);
    }
}

static void sweep_fraction(sw_advection *advection, int axis, sw_row row, const sw_real *velocity,
                           sw_real dt)
{
    const sw_block *block = advection->surface->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real *area = advection->surface->cut->area[axis], *wet = advection->wet;
    const sw_real *initial = advection->initial, *capacity = advection->capacity;
    const sw_real *per_width = sw_along(&block->per_width[axis], row);
    sw_real *fraction = advection->surface->fraction;
    SW_VECTORISE
    for (int i = 0; i < row.n; i++) {
        const ptrdiff_t p = row.at + i;
        /* Grouped so that the change is exactly zero away from the surface. */
        const sw_real charged = 2 * initial[p] > 1 ? 1 : 0;
        const sw_real gain = (wet[p] - charged) * area[p] * velocity[p] -
                             (wet[p + s] - charged) * area[p + s] * velocity[p + s];
        fraction[p] += gain * dt * per_width[i] / capacity[p];
    }
}

/* The paper's central slope, limited where phi has a kink. */
static inline sw_real limited_slope(sw_real behind, sw_real ahead)
{
    const sw_real most = 2 * sw_min(sw_abs(behind), sw_abs(ahead));
    return behind * ahead > 0 ? sw_clamp((behind + ahead) / 2, -most, most) : 0;
}

static inline sw_real phi_at_face(const sw_real *phi, ptrdiff_t s, sw_real courant)
{
    const sw_real low = phi[-s], high = phi[0], below = low - phi[-2 * s], above = phi[s] - high;
    const sw_real lead =
        (1 - sw_abs(courant)) / 2 * limited_slope(courant > 0 ? below : above, high - low);
    return courant > 0 ? low + lead : high - lead;
}

static void move_phi(const sw_advection *advection, int axis, sw_row row, sw_real *moved)
{
    const sw_block *block = advection->surface->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real *travel = advection->travel, *phi = advection->surface->phi;
    const sw_real *per_width = sw_along(&block->per_width[axis], row);
    SW_VECTORISE
    for (int i = 0; i < row.n; i++) {
        const ptrdiff_t p = row.at + i;
        const sw_real low = travel[p] * per_width[i], high = travel[p + s] * per_width[i];
        moved[p] = phi[p] + low * (phi_at_face(phi + p, s, low) - phi[p]) -
                   high * (phi_at_face(phi + p + s, s, high) - phi[p]);
    }
}

static bool is_active(const sw_advection *advection, sw_row row)
{
    return advection->active[row.j + (ptrdiff_t)row.k * advection->surface->block->n[SW_Y]];
}

void sw_advection_sweep(sw_advection *advection, int axis, const sw_real *velocity, double dt,
                        bool is_last)
{
    sw_surface *surface = advection->surface;
    const sw_block *block = surface->block;
    SW_FOR_TILES (tile, block, sw_across(axis)) {
        sw_real *moved = sw_tile_work(advection->scratch, tile);
        SW_FOR_ROWS (row, block, sw_in_tile(block->cells, tile))
            if (is_active(advection, row)) {
                sweep_fraction(advection, axis, row, velocity, (sw_real)dt);
                move_phi(advection, axis, row, moved);
            }
        SW_FOR_ROWS (row, block, sw_in_tile(block->cells, tile))
            if (is_active(advection, row))
                memcpy(surface->phi + row.at, moved + row.at, (size_t)row.n * sizeof *moved);
    }
    if (is_last)
        sw_spill_excess(&advection->spill, surface, advection->initial, advection->capacity,
                        advection->scratch);
    sw_surface_reconstruct(surface);
}

void sw_advection_end(sw_advection *advection)
{
    sw_surface_redistance(advection->surface, advection->scratch);
}
