#include "start/water.h"

#include <gsl/gsl_poly.h>
#include <string.h>
#include <strings.h>

#include "base/error.h"
#include "base/number.h"

/* In degrees Celsius: the ITTC's standard, and the range of its table for sea water. */
static const double STANDARD = 15, COLDEST = 1, WARMEST = 30, WARMEST_FRESH = 40;

/* Liquids, from petrol to mercury, in SI units. These catch tonnes and centistokes. */
static const double LEAST_DENSITY = 100, MOST_DENSITY = 2e4;
static const double LEAST_VISCOSITY = 1e-8, MOST_VISCOSITY = 0.1;

/* The ITTC's table (procedure 7.5-02-01-03) is that of the IAPWS, which these two fits follow:
 * Tanaka and others' (2001) for the density, and Patek and others' (2009) for the viscosity. */
static void fresh_water(double celsius, sw_physics *physics)
{
    const double t = celsius, ratio = (celsius + 273.15) / 300;
    physics->water_density =
        999.97495 * (1 - pow(t - 3.983035, 2) * (t + 301.797) / (522528.9 * (t + 69.34881)));
    physics->water_viscosity = 1e-6 *
                               (280.68 * pow(ratio, -1.9) + 511.45 * pow(ratio, -7.7) +
                                61.131 * pow(ratio, -19.6) + 0.45903 * pow(ratio, -40)) /
                               physics->water_density;
}

enum { ROWS = 7 };

static double between_rows(const double values[ROWS], double celsius)
{
    static const double temperatures[ROWS] = {1, 5, 10, 15, 20, 25, 30};
    double differences[ROWS];
    gsl_poly_dd_init(differences, temperatures, values, ROWS);
    return gsl_poly_dd_eval(differences, temperatures, ROWS, celsius);
}

/* Rows of the same procedure's table for standard sea water. */
static void sea_water(double celsius, sw_physics *physics)
{
    physics->water_density = between_rows(
        (double[]){1028.0941, 1027.7225, 1027.0000, 1026.0210, 1024.8103, 1023.3873, 1021.7694},
        celsius);
    physics->water_viscosity =
        1e-6 *
        between_rows((double[]){1.7926, 1.5762, 1.3604, 1.1892, 1.0508, 0.93713, 0.84253}, celsius);
}

static bool given_water(const char *text, sw_physics *physics)
{
    double number[2];
    if (!sw_parse_fields(text, 2, number, "fresh[:T], sea[:T] or RHO:NU"))
        return false;
    physics->water_density = number[0];
    physics->water_viscosity = number[1];
    return (number[0] >= LEAST_DENSITY && number[0] <= MOST_DENSITY &&
            number[1] >= LEAST_VISCOSITY && number[1] <= MOST_VISCOSITY) ||
           sw_fail("%s is no liquid's; give kg/m^3 and m^2/s, as in 1025:1.19e-6", text);
}

bool sw_option_water(const char *text, void *target)
{
    const size_t length = strcspn(text, ":");
    const bool is_fresh = length == strlen("fresh") && strncasecmp(text, "fresh", length) == 0;
    if (!is_fresh && !(length == strlen("sea") && strncasecmp(text, "sea", length) == 0))
        return given_water(text, target);
    double celsius = STANDARD;
    const double warmest = is_fresh ? WARMEST_FRESH : WARMEST;
    if (text[length] && !sw_parse_number(text + length + 1, &celsius))
        return false;
    if (celsius < COLDEST || celsius > warmest)
        return sw_fail("the temperature is in Celsius, from %g to %g; or give RHO:NU", COLDEST,
                       warmest);
    (is_fresh ? fresh_water : sea_water)(celsius, target);
    return true;
}
