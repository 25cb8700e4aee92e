/* Whether a hull floats as a ship should: stable, afloat and at an attitude that a ship can have.
 */
#ifndef SW_BODY_STABILITY_H
#define SW_BODY_STABILITY_H

#include "mesh/mesh.h"

/* Over L. */
typedef struct {
    double transverse, longitudinal;
} sw_metacentric_heights;

/* GM of a level hull that displaces `volume`, with its centre of gravity at the height `cog_z`. */
sw_metacentric_heights sw_metacentric_heights_of(const sw_mesh *level, double volume, double cog_z);

/* Whether the hull's top, at the bow or the stern, lies under still water although it does not with
 * the hull level. The two meshes have the same triangles. */
bool sw_is_deck_immersed(const sw_mesh *level, const sw_mesh *posed, double still_level);

#endif
