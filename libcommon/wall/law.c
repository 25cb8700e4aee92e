#include "wall/law.h"

#include "base/real.h"

/* B of the law of the wall (Coles and Hirst 1968). */
static const double INTERCEPT = 5.0;

/* Where that law meets the viscous sublayer, in wall units. */
static const double SUBLAYER = 10.8;

/* Pi on a flat plate, and the Reynolds number of the momentum thickness at which it vanishes
 * (Coles 1962). */
static const double FULL_WAKE = 0.55, NO_WAKE_REYNOLDS = 425;

/* The least Re_theta of a turbulent layer (Preston 1958). A tank trips its model's layer at the
 * bow, and the layer here is turbulent from there too. */
static const double LEAST_REYNOLDS = 320;

/* Each pass gains a digit, from this guess at the outer speed over u*. Chosen by trial. */
enum { PASSES = 3 };
static const double USUAL_OUTER = 26;

/* Coles's measurements, as Cebeci and Smith (1974) fit them. */
static double wake_strength(double reynolds)
{
    const double z = fmax(reynolds / NO_WAKE_REYNOLDS - 1, 0);
    return FULL_WAKE * (1 - exp(-0.243 * sqrt(z) - 0.298 * z));
}

sw_profile sw_match_profile(double speed, double height, double momentum_thickness,
                            double viscosity)
{
    const double wake = wake_strength(speed * momentum_thickness / viscosity);
    /* The integrals over y / delta of the velocity's defect over u*, and of its square. */
    const double defect = (1 + wake) / SW_KAPPA;
    const double squared = (2 + 3.179 * wake + 1.5 * wake * wake) / (SW_KAPPA * SW_KAPPA);
    double outer = USUAL_OUTER, local = USUAL_OUTER; /* the speeds are over u* */
    for (int pass = 0; pass < PASSES; pass++) {
        const double reynolds = speed * outer / local * momentum_thickness / viscosity;
        const double delta_plus = fmax(reynolds, LEAST_REYNOLDS) / (defect - squared / outer);
        outer = (log(delta_plus) + 2 * wake) / SW_KAPPA + INTERCEPT;
        const double delta = delta_plus * viscosity * local / speed;
        const double eta = fmin(height / delta, 1);
        const double s = eta * eta * (3 - 2 * eta); /* within 0.01 of the squared sine */
        local = eta < 1 ? outer + (log(eta) - 2 * wake * (1 - s)) / SW_KAPPA : outer;
        /* In the viscous sublayer u / u* is y u* / nu. */
        local = fmin(fmax(local, SUBLAYER), sqrt(speed * height / viscosity));
    }
    return (sw_profile){speed / local, speed * fmax(outer / local, 1)};
}
