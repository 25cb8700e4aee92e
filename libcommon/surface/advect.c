#include "surface/advect.h"

#include <stdlib.h>

#include "surface/plane.h"
#include "surface/redistance.h"

/* Air may outrun the step; it is then carried no further than this share of a cell. */
static const sw_real MOST_TRAVEL = 0.95F;

/* A cut cell's capacity is raised until the step passes no more than this share of it. */
static const double MOST_THROUGHPUT = 0.8;

void sw_advection_create(sw_advection *advection, sw_surface *surface)
{
    const sw_block *block = surface->block;
    *advection = (sw_advection){.surface = surface,
                                .initial = sw_field_create(block),
                                .capacity = sw_field_create(block),
                                .travel = sw_field_create(block),
                                .wet = sw_field_create(block),
                                .scratch = sw_field_create(block)};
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

void sw_advection_begin(sw_advection *advection, sw_real *const velocity[3], double dt)
{
    const sw_cut *cut = advection->surface->cut;
    const sw_block *block = cut->block;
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

static void sweep_fraction(sw_advection *advection, int axis, const sw_real *velocity, sw_real dt)
{
    const sw_block *block = advection->surface->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real *area = advection->surface->cut->area[axis], *wet = advection->wet;
    const sw_real *initial = advection->initial, *capacity = advection->capacity;
    sw_real *fraction = advection->surface->fraction;
    SW_FOR_ROWS (row, block, block->cells) {
        const sw_real *per_width = sw_along(&block->per_width[axis], row);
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
}

/* The paper's central slope, limited where phi has a kink. */
static inline sw_real limited_slope(sw_real behind, sw_real ahead)
{
    const sw_real most = 2 * sw_min(sw_abs(behind), sw_abs(ahead));
    return behind * ahead > 0 ? sw_clamp((behind + ahead) / 2, -most, most) : 0;
}

static void sweep_phi(sw_advection *advection, int axis)
{
    const sw_block *block = advection->surface->block;
    const ptrdiff_t s = block->stride[axis];
    const sw_real *travel = advection->travel;
    sw_real *phi = advection->surface->phi, *at_face = advection->scratch;
    SW_FOR_ROWS (row, block, sw_box_stretch(block->cells, axis, 0, 1)) {
        const sw_real *per_gap = sw_along(&block->per_gap[axis], row);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            const sw_real low = phi[p - s], high = phi[p];
            const sw_real below = low - phi[p - 2 * s], above = phi[p + s] - high;
            const bool forward = travel[p] > 0;
            const sw_real lead = (1 - sw_abs(travel[p]) * per_gap[i]) / 2 *
                                 limited_slope(forward ? below : above, high - low);
            at_face[p] = forward ? low + lead : high - lead;
        }
    }
    SW_FOR_ROWS (row, block, block->cells) {
        const sw_real *per_width = sw_along(&block->per_width[axis], row);
        SW_VECTORISE
        for (int i = 0; i < row.n; i++) {
            const ptrdiff_t p = row.at + i;
            phi[p] += per_width[i] * (travel[p] * (at_face[p] - phi[p]) -
                                      travel[p + s] * (at_face[p + s] - phi[p]));
        }
    }
}

void sw_advection_sweep(sw_advection *advection, int axis, const sw_real *velocity, double dt,
                        bool is_last)
{
    sweep_fraction(advection, axis, velocity, (sw_real)dt);
    sweep_phi(advection, axis);
    if (is_last)
        sw_spill_excess(&advection->spill, advection->surface, advection->initial,
                        advection->capacity, advection->scratch);
    sw_surface_reconstruct(advection->surface);
}

void sw_advection_end(sw_advection *advection)
{
    sw_surface_redistance(advection->surface, advection->scratch);
}
