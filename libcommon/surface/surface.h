/* The free surface as a coupled level set and volume of fluid (the paper's section 4.1).
 *
 * F holds the volume and phi the shape: each surface cell has a plane, its facet, with the normal
 * of phi and the volume of F, and phi is reset to the distance from the facets. In a cut cell the
 * plane spans the whole cell, as if the hull were not there. */
#ifndef SW_SURFACE_SURFACE_H
#define SW_SURFACE_SURFACE_H

#include "cut/extension.h"

typedef struct {
    sw_cell cell;
    double normal[3]; /* of unit length, into the liquid */
    double width[3];
    double offset; /* the signed distance of the cell's centre */
    /* A stray drop or bubble, away from the surface that phi describes. The paper deletes these;
     * we keep their volume, but let them shape neither phi nor the waves. */
    bool stray;
} sw_facet;

typedef struct {
    const sw_block *block;
    const sw_cut *cut;
    sw_real *fraction, *phi;
    sw_bcs fraction_bcs, phi_bcs;
    double contact_angle; /* in degrees; NAN to extend the surface level */
    sw_extension into_hull;
    struct {
        sw_facet *items;
        size_t count, capacity;
    } facets; /* of the block and two layers of ghosts, in the order of their cells */
} sw_surface;

typedef struct {
    bool outside_is_still[3][2]; /* beyond these sides, water stands at the still level */
    double still_level, contact_angle;
} sw_surroundings;

/* All of these are collective. */

void sw_surface_create(sw_surface *surface, const sw_cut *cut, const sw_surroundings *surroundings);
void sw_surface_destroy(sw_surface *surface);

/* Plans the extension again, after the hull has moved. */
void sw_surface_follow_cut(sw_surface *surface);

/* Reads F and phi, with their halos, and tells which of them a user has edited. */
bool sw_surface_read(sw_surface *surface, const sw_case *file, bool *new_phi, bool *new_fraction);

/* Exchanges the halos of F and phi, and rebuilds the facets. */
void sw_surface_reconstruct(sw_surface *surface);

/* Extends phi into the hull, and fills `depth` layers of its halo. */
void sw_surface_extend_phi(sw_surface *surface, int depth);

/* Extends phi and F into the hull, then reconstructs. */
void sw_surface_extend(sw_surface *surface);

/* The sharp F that goes with phi, which needs its halo but need not be a distance. */
void sw_fraction_from_phi(const sw_surface *surface, sw_real *fraction);

static inline bool sw_is_mixed(sw_real fraction)
{
    return (fraction > 0) & (fraction < 1);
}

#endif
