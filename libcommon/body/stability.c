#include "body/stability.h"

#include "hull/hydrostatics.h"

/* The share of the hull's length that counts as its bow, or its stern. */
static const double END_SHARE = 0.1;

sw_metacentric_heights sw_metacentric_heights_of(const sw_mesh *level, double volume, double cog_z)
{
    const sw_overlaps none = {0};
    double reached = 0;
    const double waterline = sw_level_for_volume(level, &none, volume, &reached);
    sw_mesh afloat = sw_mesh_copy(level);
    sw_mesh_shift(&afloat, SW_Z, -waterline);
    const sw_hydrostatics h = sw_hydrostatics_of(&afloat, &none);
    sw_mesh_destroy(&afloat);
    const double buoyancy_over_gravity = waterline + h.centre_of_buoyancy.e[SW_Z] - cog_z;
    return (sw_metacentric_heights){buoyancy_over_gravity + h.waterplane_inertia[SW_Y] / h.volume,
                                    buoyancy_over_gravity + h.waterplane_inertia[SW_X] / h.volume};
}

bool sw_is_deck_immersed(const sw_mesh *level, const sw_mesh *posed, double still_level)
{
    const sw_bounds box = sw_mesh_bounds(level);
    const double ends[2] = {box.low.e[SW_X], box.high.e[SW_X]};
    for (int end = 0; end < 2; end++) {
        double level_top = -INFINITY, posed_top = -INFINITY;
        for (size_t c = 0; c < 3 * level->count; c++) {
            const sw_vector corner = level->items[c / 3].corner[c % 3];
            if (fabs(corner.e[SW_X] - ends[end]) > END_SHARE * (ends[1] - ends[0]))
                continue;
            level_top = fmax(level_top, corner.e[SW_Z]);
            posed_top = fmax(posed_top, posed->items[c / 3].corner[c % 3].e[SW_Z]);
        }
        if (level_top > still_level && posed_top < still_level)
            return true;
    }
    return false;
}
