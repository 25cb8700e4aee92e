#include "surface/contact.h"

#include "base/memory.h"
#include "surface/derivatives.h"

/* Steps of pseudo-time, each of which carries phi one cell. */
enum { SWEEPS = 2 * SW_EXTENSION_LAYERS };

/* First-order upwind, with the pseudo-time step that makes the cell's own value drop out. */
static sw_real upwind_value(const sw_block *block, const sw_real *psi, const sw_real *phi,
                            const sw_cell *cell, double cotangent)
{
    const sw_vector into_wall = sw_unit_vector(sw_times(-1, sw_gradient(block, psi, cell)));
    const sw_vector normal = sw_gradient(block, phi, cell);
    const sw_vector along_wall =
        sw_unit_vector(sw_minus(normal, sw_times(sw_dot(normal, into_wall), into_wall)));
    const sw_vector velocity = sw_minus(into_wall, sw_times(cotangent, along_wall));
    double sum = 0, total = 0;
    SW_FOR_AXES (a, block) {
        const double weight = fabs(velocity.e[a]) / sw_block_width(block, a, cell->index[a]);
        sum += weight * phi[cell->at + (velocity.e[a] > 0 ? -1 : 1) * block->stride[a]];
        total += weight;
    }
    return total > 0 ? (sw_real)(sum / total) : phi[cell->at];
}

void sw_extend_at_angle(const sw_extension *extension, const sw_real *psi, sw_real *phi,
                        double degrees)
{
    const sw_block *block = extension->block;
    const double angle = degrees * SW_PI / 180;
    const sw_real cosine = (sw_real)cos(angle);

    /* The first guess, a constant phi + psi cos(angle), is exact for a flat surface. */
    for (size_t p = 0; p < block->size; p++)
        phi[p] += cosine * psi[p];
    sw_extend(extension, phi, 0);
    for (size_t p = 0; p < block->size; p++)
        phi[p] -= cosine * psi[p];
    sw_halo_fill(block, phi, &extension->bcs, 1);

    struct {
        sw_real *items;
        size_t count, capacity;
    } values = {0};
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        values.count = 0;
        for (int l = 0; l < extension->layers; l++)
            for (size_t g = 0; g < extension->layer[l].count; g++)
                SW_APPEND(&values, upwind_value(block, psi, phi, &extension->layer[l].items[g].cell,
                                                1 / tan(angle)));
        const sw_real *value = values.items;
        for (int l = 0; l < extension->layers; l++)
            for (size_t g = 0; g < extension->layer[l].count; g++)
                phi[extension->layer[l].items[g].cell.at] = *value++;
        sw_halo_fill(block, phi, &extension->bcs, 1);
    }
    free(values.items);
}
