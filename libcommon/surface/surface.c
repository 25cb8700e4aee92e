#include "surface/surface.h"

#include "base/memory.h"
#include "grid/team.h"
#include "io/blockwise.h"
#include "surface/band.h"
#include "surface/contact.h"
#include "surface/derivatives.h"
#include "surface/plane.h"

/* A distance has a gradient of one. Where it is far weaker, phi has a ridge (in a thin sheet) or
 * has been capped, and says nothing of the normal. Chosen by trial. */
static const double WEAK_GRADIENT = 0.5;

/* Edits and packing can leave F a little outside its range. */
static const sw_real FRACTION_SLACK = 1e-3F;

void sw_surface_create(sw_surface *surface, const sw_cut *cut, const sw_surroundings *surroundings)
{
    const sw_block *block = cut->block;
    *surface = (sw_surface){.block = block,
                            .cut = cut,
                            .contact_angle = surroundings->contact_angle,
                            .fraction = sw_field_create(block),
                            .phi = sw_field_create(block),
                            .fraction_bcs = sw_mirror_bcs(-1),
                            .phi_bcs = sw_mirror_bcs(-1)};
    for (int a = 0; a < 3; a++)
        for (int side = 0; side < 2; side++)
            if (surroundings->outside_is_still[a][side])
                surface->fraction_bcs.at[a][side] = SW_FIXED;
    SW_FOR_ROWS (row, block, sw_block_grown(block, SW_GHOSTS)) {
        const double depth = surroundings->still_level - block->face[SW_Z][row.k];
        for (int i = 0; i < row.n; i++)
            surface->fraction[row.at + i] =
                sw_clamp((sw_real)(depth / sw_block_width(block, SW_Z, row.k)), 0, 1);
    }
    sw_surface_follow_cut(surface);
}

void sw_surface_follow_cut(sw_surface *surface)
{
    sw_extension_destroy(&surface->into_hull);
    sw_extension_create(&surface->into_hull, surface->cut, -1, 0, surface->block->cells,
                        &surface->phi_bcs,
                        isnan(surface->contact_angle) ? SW_EXTEND_LEVEL : SW_EXTEND_ALONG_NORMAL);
}

void sw_surface_destroy(sw_surface *surface)
{
    sw_array_destroy(surface->fraction);
    sw_array_destroy(surface->phi);
    free(surface->facets.items);
    sw_extension_destroy(&surface->into_hull);
    *surface = (sw_surface){0};
}

static void orient(const sw_surface *surface, sw_facet *facet)
{
    const sw_block *block = surface->block;
    sw_vector normal = sw_gradient(block, surface->phi, &facet->cell);
    if (sw_dot(normal, normal) < WEAK_GRADIENT * WEAK_GRADIENT)
        normal = sw_gradient(block, surface->fraction, &facet->cell);
    if (sw_dot(normal, normal) == 0)
        normal.e[SW_Z] = -1;
    normal = sw_times(1 / sw_norm(normal), normal);
    for (int a = 0; a < 3; a++) {
        facet->normal[a] = normal.e[a];
        facet->width[a] = sw_block_width(block, a, facet->cell.index[a]);
    }
}

static void place(const sw_surface *surface, sw_facet *facet)
{
    const sw_real phi = surface->phi[facet->cell.at], fraction = surface->fraction[facet->cell.at];
    double slope[3], thickness = 0;
    for (int a = 0; a < 3; a++) {
        slope[a] = facet->normal[a] * facet->width[a];
        thickness += fabs(slope[a]);
    }
    facet->offset = sw_plane_offset(slope, fraction);
    facet->stray = (fabs(phi) > thickness) & ((phi > 0) == (2 * fraction > 1));
}

/* The part of a row from its first mixed cell to its last. */
static sw_extent mixed_span(const sw_real *fraction, sw_row row)
{
    int lo = row.n, hi = 0;
    SW_VECTORISE_WITH(reduction(min : lo) reduction(max : hi))
    for (int i = 0; i < sw_whole_vectors(row.n); i++) {
        const bool mixed = sw_is_mixed(fraction[row.at + i]) & (i < row.n);
        lo = sw_imin(lo, mixed ? i : row.n);
        hi = sw_imax(hi, mixed ? i + 1 : 0);
    }
    return (sw_extent){lo, hi};
}

void sw_surface_reconstruct(sw_surface *surface)
{
    const sw_block *block = surface->block;
    sw_halo_fill(block, surface->fraction, &surface->fraction_bcs, SW_GHOSTS);
    sw_halo_fill(block, surface->phi, &surface->phi_bcs, SW_GHOSTS);
    surface->facets.count = 0;
    SW_FOR_ROWS (row, block, sw_block_grown(block, SW_GHOSTS - 1)) {
        const sw_extent mixed = mixed_span(surface->fraction, row);
        for (int i = mixed.lo; i < mixed.hi; i++) {
            const sw_cell cell = {row.at + i, {row.i + i, row.j, row.k}};
            if (sw_is_mixed(surface->fraction[cell.at]) && surface->cut->volume[cell.at] > 0)
                SW_APPEND(&surface->facets, ((sw_facet){.cell = cell}));
        }
    }
    /* Each stage is a chain of roots and divisions. Separate loops let several overlap. */
    for (size_t f = 0; f < surface->facets.count; f++)
        orient(surface, &surface->facets.items[f]);
    for (size_t f = 0; f < surface->facets.count; f++)
        place(surface, &surface->facets.items[f]);
}

/* The ghosts beyond an outer boundary mirror phi, which would halve its gradient there. */
static double edge_factor(const sw_block *block, int axis, int index)
{
    return (index == 0 && sw_block_at_edge(block, axis, 0)) ||
                   (index == block->n[axis] - 1 && sw_block_at_edge(block, axis, 1))
               ? 2
               : 1;
}

static sw_real fraction_by_phi(const sw_surface *surface, const sw_cell *cell)
{
    const sw_block *block = surface->block;
    sw_vector slope = sw_gradient(block, surface->phi, cell);
    for (int a = 0; a < 3; a++)
        slope.e[a] *=
            sw_block_width(block, a, cell->index[a]) * edge_factor(block, a, cell->index[a]);
    return (sw_real)sw_plane_fraction(slope.e, surface->phi[cell->at]);
}

void sw_fraction_from_phi(const sw_surface *surface, sw_real *fraction)
{
    SW_FOR_ROWS (row, surface->block, surface->block->cells)
        for (int i = 0; i < row.n; i++)
            fraction[row.at + i] =
                fraction_by_phi(surface, &(sw_cell){row.at + i, {i, row.j, row.k}});
}

void sw_surface_extend_phi(sw_surface *surface, int depth)
{
    if (isnan(surface->contact_angle) || !surface->cut->is_cut) {
        sw_extend(&surface->into_hull, surface->phi, depth);
        return;
    }
    sw_extend_at_angle(&surface->into_hull, surface->cut->distance, surface->phi,
                       surface->contact_angle);
    sw_halo_fill(surface->block, surface->phi, &surface->phi_bcs, depth);
}

void sw_surface_extend(sw_surface *surface)
{
    const sw_extension *extension = &surface->into_hull;
    sw_surface_extend_phi(surface, 0);
    for (int l = 0; l < extension->layers; l++)
        for (size_t g = 0; g < extension->layer[l].count; g++) {
            const sw_cell *cell = &extension->layer[l].items[g].cell;
            const double depth =
                surface->phi[cell->at] / sw_block_width(surface->block, SW_Z, cell->index[SW_Z]);
            surface->fraction[cell->at] = isnan(surface->contact_angle)
                                              ? sw_clamp((sw_real)(0.5 + depth), 0, 1)
                                              : fraction_by_phi(surface, cell);
        }
    sw_surface_reconstruct(surface);
}

static bool check_fraction(sw_surface *surface, const sw_case *file)
{
    bool in_range = true;
    for (size_t p = 0; p < surface->block->size; p++) {
        const sw_real bounded = sw_clamp(surface->fraction[p], 0, 1);
        in_range &= sw_abs(surface->fraction[p] - bounded) <= FRACTION_SLACK;
        surface->fraction[p] = bounded;
    }
    return sw_team_agree(in_range ||
                         sw_fail("%s: liquid_fraction is not between 0 and 1; mend the edit that "
                                 "made it",
                                 file->name));
}

bool sw_surface_read(sw_surface *surface, const sw_case *file, bool *new_phi, bool *new_fraction)
{
    const sw_block *block = surface->block;
    if (!sw_block_read(block, file, SW_PHI, surface->phi, new_phi) ||
        !sw_block_read(block, file, SW_LIQUID_FRACTION, surface->fraction, new_fraction) ||
        !check_fraction(surface, file))
        return false;
    sw_surface_reconstruct(surface);
    return true;
}
