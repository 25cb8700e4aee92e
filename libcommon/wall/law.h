/* The law of the wall, with Coles's (1956) law of the wake:
 *
 *     u / u* = ln(y u* / nu) / kappa + B + 2 Pi / kappa sin^2(pi y / 2 delta),   for y < delta,
 *
 * and the outer speed beyond. A ship's layer is thinner than a cell over much of its length, so the
 * height at which the grid knows the speed may lie in it or outside it. Given the layer's momentum
 * thickness, this profile serves for both. */
#ifndef SW_WALL_LAW_H
#define SW_WALL_LAW_H

/* Von Karman's constant, as Coles and Hirst (1968), and Spalart and Allmaras (1992), take it. */
static const double SW_KAPPA = 0.41;

typedef struct {
    double friction_velocity; /* u*, the root of the wall's stress over the density */
    double outer_speed;
} sw_profile;

/* The profile with this momentum thickness that has `speed`, which is above zero, at `height`. */
sw_profile sw_match_profile(double speed, double height, double momentum_thickness,
                            double viscosity);

#endif
