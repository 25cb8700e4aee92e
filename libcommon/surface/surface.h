/* The free surface as a coupled level set and volume of fluid (the paper's section 4.1).
 *
 * F holds the volume and phi the shape: each surface cell has a plane, its facet, with the normal
 * of phi and the volume of F, and phi is reset to the distance from the facets. In a cut cell the
 * plane spans the whole cell, as if the hull were not there. */
#ifndef SW_SURFACE_SURFACE_H
#define SW_SURFACE_SURFACE_H

#include "hull/extension.h"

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
    sw_edges fraction_edges, phi_edges;
    sw_extension into_hull;
    struct {
        sw_facet *items;
        size_t count, capacity;
    } facets; /* of the block and two layers of ghosts, in the order of their cells */
} sw_surface;

/* Beyond each side marked `outside_is_still`, water stands at `still_level`. Collective. */
void sw_surface_create(sw_surface *surface, const sw_cut *cut, const bool outside_is_still[3][2],
                       double still_level);
void sw_surface_destroy(sw_surface *surface);

/* Reads F and phi. If a user has edited just one, the other is made to agree. Collective. */
bool sw_surface_load(sw_surface *surface, const sw_case *file, bool *edited);

/* Exchanges the halos of F and phi, and rebuilds the facets. Collective. */
void sw_surface_reconstruct(sw_surface *surface);

/* Extends phi and F into the hull, then reconstructs. Collective. */
void sw_surface_extend(sw_surface *surface);

/* Sets F from phi, which need not be a distance. Collective. */
void sw_surface_fraction_from_phi(sw_surface *surface);

static inline bool sw_is_mixed(sw_real fraction)
{
    return (fraction > 0) & (fraction < 1);
}

#endif
