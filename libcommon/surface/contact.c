#include "surface/contact.h"

#include "base/memory.h"
#include "surface/derivatives.h"

/* Steps of pseudo-time, each of which carries phi one cell. */
enum { SWEEPS = 2 * SW_EXTENSION_LAYERS };

/* First-order upwind, with the pseudo-time step that makes the cell's own value drop out. */
static sw_real upwind_value(const sw_surface *surface, const sw_cell *cell, double cotangent)
{
    const sw_block *block = surface->block;
    const sw_vector into_wall =
        sw_unit_vector(sw_times(-1, sw_gradient(block, surface->cut->distance, cell)));
    const sw_vector normal = sw_gradient(block, surface->phi, cell);
    const sw_vector along_wall =
        sw_unit_vector(sw_minus(normal, sw_times(sw_dot(normal, into_wall), into_wall)));
    const sw_vector velocity = sw_minus(into_wall, sw_times(cotangent, along_wall));
    double sum = 0, total = 0;
    SW_FOR_AXES (a, block) {
        const double weight = fabs(velocity.e[a]) / sw_block_width(block, a, cell->index[a]);
        sum += weight * surface->phi[cell->at + (velocity.e[a] > 0 ? -1 : 1) * block->stride[a]];
        total += weight;
    }
    return total > 0 ? (sw_real)(sum / total) : surface->phi[cell->at];
}

void sw_extend_at_angle(sw_surface *surface)
{
    const sw_extension *extension = &surface->into_hull;
    const sw_real *psi = surface->cut->distance;
    const double angle = surface->contact_angle * SW_PI / 180;
    const sw_real cosine = (sw_real)cos(angle);

    /* The first guess is exact for a flat surface: phi + psi cos(angle) is constant into the wall.
     */
    for (size_t p = 0; p < surface->block->size; p++)
        surface->phi[p] += cosine * psi[p];
    sw_extend(extension, surface->phi, 0);
    for (size_t p = 0; p < surface->block->size; p++)
        surface->phi[p] -= cosine * psi[p];
    sw_halo_fill(surface->block, surface->phi, &surface->phi_edges, 1);

    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        surface->ghost_values.count = 0;
        for (int l = 0; l < extension->layers; l++)
            for (size_t g = 0; g < extension->layer[l].count; g++)
                SW_APPEND(
                    &surface->ghost_values,
                    upwind_value(surface, &extension->layer[l].items[g].cell, 1 / tan(angle)));
        const sw_real *value = surface->ghost_values.items;
        for (int l = 0; l < extension->layers; l++)
            for (size_t g = 0; g < extension->layer[l].count; g++)
                surface->phi[extension->layer[l].items[g].cell.at] = *value++;
        sw_halo_fill(surface->block, surface->phi, &surface->phi_edges, 1);
    }
}
