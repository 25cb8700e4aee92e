/* Wave resistance from the pattern astern, by transverse cuts (Eggers, Sharma and Ward 1967).
 *
 * Each cut is taken apart into transverse wave numbers v. In a steady pattern each runs along x
 * with one wave number k, where k^4 = k0^2 (k^2 + v^2) and k0 = g / U^2, so its amplitude A is
 * fitted to many cuts at once. The energy left behind in a unit of length is then
 *
 *     R = rho g / 2 pi  Integral over v > 0 of  |A|^2 (1 - k0^2 / 2 k^2) dv.
 *
 * That is for deep, open water. In a finite depth k and the last factor follow from its dispersion
 * relation, and in a canal the integral is a sum over the modes between the walls. Waves that have
 * broken, or are too short for the grid, are missed.
 */
#ifndef SW_ANALYSIS_PATTERN_H
#define SW_ANALYSIS_PATTERN_H

#include "flow/physics.h"

/* Over rho U^2 L^2, for the whole ship. Zero for a double body. NAN if there is no such pattern, or
 * no room astern to measure it; and, with a warning, if it is more than the hull's pressure drag.
 */
bool sw_pattern_resistance(const sw_case *file, const sw_physics *physics, double pressure_drag,
                           double *resistance);

#endif
