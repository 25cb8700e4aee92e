/* The contact angle at the hull, by the paper's extension equation (its section 4.1.1): within the
 * hull, phi is constant along the direction that makes that angle with the wall. */
#ifndef SW_SURFACE_CONTACT_H
#define SW_SURFACE_CONTACT_H

#include "cut/extension.h"

/* Sets phi in the ghost cells of the hull, and fills one layer of its halo. Collective. */
void sw_extend_at_angle(const sw_extension *extension, const sw_real *psi, sw_real *phi,
                        double degrees);

#endif
