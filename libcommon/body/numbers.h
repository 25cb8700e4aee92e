/* The hull's attitude, its weight and how it may move, as a case's attributes and the options give
 * them. */
#ifndef SW_BODY_NUMBERS_H
#define SW_BODY_NUMBERS_H

#include "base/options.h"
#include "io/writer.h"
#include "mesh/mesh.h"

/* Heave is up, pitch is bow up, and roll lowers the side at +y. The angles are about the centre of
 * gravity, and in radians everywhere but in options and results. */
typedef enum { SW_HEAVE, SW_PITCH, SW_ROLL, SW_MODES } sw_mode;

extern const char *const SW_MODE_NAMES[];
static const double SW_DEGREE = SW_PI / 180; /* in radians */

/* A quasi-static mode is moved toward its balance (balance.h). A free one follows Newton's law, and
 * a forced one a given oscillation (dynamics.h); those two are time-accurate. */
typedef enum { SW_FIXED_MODE, SW_QUASI_STATIC_MODE, SW_FREE_MODE, SW_FORCED_MODE } sw_freedom;

/* Each is an attribute of the same name, and NAN until it is known. Lengths are over L. */
typedef struct {
    double hull_sinkage, hull_trim, hull_wetted_area;
    double hull_heel, hull_drift;              /* NAN for none */
    double ship_displacement;                  /* the volume of water that it weighs */
    double ship_cog_x, ship_cog_y, ship_cog_z; /* with the hull level; y is NAN for zero */
    double ship_tow_x, ship_tow_z;             /* the towing point, if not the centre of gravity */
    double roll_gyradius, pitch_gyradius;
    double ship_is_free; /* quasi-static in heave and pitch */
    double heave_is_free, pitch_is_free, roll_is_free;
    double forced_mode, forced_amplitude, forced_frequency;
    double motion_from, forced_from; /* the times at which they began */
    double rest_height;              /* of the centre of gravity, afloat at rest */
} sw_body_numbers;

sw_body_numbers sw_body_numbers_unset(void);

/* Each sets sw_body_numbers. */
sw_option_parser sw_option_cog, sw_option_tow, sw_option_motion, sw_option_gyradius,
    sw_option_oscillate;

/* Refuses a centre of gravity or a towing point that is far from the hull. */
bool sw_check_ship_points(const sw_body_numbers *given, const sw_bounds *hull);

/* Fills in what was not given from the file. */
bool sw_body_numbers_read(sw_body_numbers *numbers, const sw_case *file);
void sw_body_numbers_write(const sw_body_numbers *numbers, sw_writer *writer);

static inline sw_freedom sw_freedom_of(const sw_body_numbers *n, int mode)
{
    const double is_free[SW_MODES] = {n->heave_is_free, n->pitch_is_free, n->roll_is_free};
    return is_free[mode] == 1                        ? SW_FREE_MODE
           : n->forced_mode == mode                  ? SW_FORCED_MODE
           : n->ship_is_free == 1 && mode != SW_ROLL ? SW_QUASI_STATIC_MODE
                                                     : SW_FIXED_MODE;
}

static inline bool sw_is_free_in(const sw_body_numbers *n, int mode)
{
    return sw_freedom_of(n, mode) == SW_FREE_MODE;
}

static inline bool sw_is_any_free(const sw_body_numbers *n)
{
    return sw_is_free_in(n, SW_HEAVE) || sw_is_free_in(n, SW_PITCH) || sw_is_free_in(n, SW_ROLL);
}

static inline bool sw_is_forced(const sw_body_numbers *n)
{
    return !isnan(n->forced_mode);
}

/* Whether the hull moves at every step, in a time-accurate run. */
static inline bool sw_moves(const sw_body_numbers *n)
{
    return sw_is_any_free(n) || sw_is_forced(n);
}

static inline bool sw_is_quasi_static(const sw_body_numbers *n)
{
    return sw_freedom_of(n, SW_HEAVE) == SW_QUASI_STATIC_MODE;
}

/* The centre of gravity, with the hull level. */
static inline sw_vector sw_cog_of(const sw_body_numbers *n)
{
    return (sw_vector){{n->ship_cog_x, isnan(n->ship_cog_y) ? 0 : n->ship_cog_y, n->ship_cog_z}};
}

/* In degrees. */
static inline double sw_heel_of(const sw_body_numbers *n)
{
    return isnan(n->hull_heel) ? 0 : n->hull_heel;
}

static inline double sw_drift_of(const sw_body_numbers *n)
{
    return isnan(n->hull_drift) ? 0 : n->hull_drift;
}

#endif
