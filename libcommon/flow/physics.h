/* The physical parameters and outer boundaries of a case, kept as its global attributes. */
#ifndef SW_FLOW_PHYSICS_H
#define SW_FLOW_PHYSICS_H

#include "base/options.h"
#include "io/writer.h"
#include "sea/sea.h"
#include "surface/surface.h"

/* For cases with dimensions, by default: fresh water at 20 C, in SI units. */
static const double SW_GRAVITY = 9.80665, SW_WATER_DENSITY = 998.2;
static const double SW_WATER_VISCOSITY = 1.004e-6, SW_WATER_TENSION = 0.0728;

typedef enum {
    SW_UNSET,
    SW_SLIP,
    SW_NO_SLIP,
    SW_PERIODIC,
    SW_INFLOW,  /* the stream, and still water's level */
    SW_OUTFLOW, /* no dynamic pressure, and whatever arrives leaves */
    SW_OPEN,    /* no dynamic pressure, with still water and air outside */
} sw_boundary;

typedef struct {
    sw_boundary at[3][2];
} sw_boundaries;

typedef struct {
    double froude, reynolds, weber; /* each may be infinite */
    double contact_angle;           /* in degrees; NAN if not given */
    double density_ratio, viscosity_ratio;
    double stream, ramp_time;
    double still_level;
    double damping;                 /* the relaxation zones' share of the room beyond the hull */
    double ship_speed, ship_length; /* in m/s and m; NAN for a case without dimensions */
    double water_density, water_viscosity; /* in SI units; NAN for the default */
    double lid;                            /* 1 for a double-body flow; else NAN */
    double tank_depth, tank_width; /* NAN unless the grid ends at a real bottom, or real walls */
    sw_waves waves;
    sw_boundaries boundary;
} sw_physics;

/* Every number NAN, and no boundary set. */
sw_physics sw_physics_unset(void);

sw_option_parser sw_option_boundary; /* sw_boundaries, from AXIS=KIND[:KIND] */

/* Refuses values out of range, and boundaries that cannot work together. */
bool sw_physics_check(const sw_physics *physics, const sw_grid *grid);

/* Fills in the boundaries, and the numbers that have no value yet. */
bool sw_physics_read(sw_physics *physics, const sw_case *file);
void sw_physics_write(const sw_physics *physics, sw_writer *writer);

void sw_physics_periodic(const sw_physics *physics, bool periodic[3]);

sw_surroundings sw_physics_surroundings(const sw_physics *physics, const sw_grid *grid);

/* Sets a number that was not given. */
static inline void sw_by_default(double *number, double value)
{
    *number = isnan(*number) ? value : *number;
}

static inline bool sw_sets_pressure(sw_boundary kind)
{
    return kind == SW_OUTFLOW || kind == SW_OPEN;
}

static inline bool sw_is_double_body(const sw_physics *physics)
{
    return physics->lid == 1;
}

static inline double sw_water_density(const sw_physics *physics)
{
    return isnan(physics->water_density) ? SW_WATER_DENSITY : physics->water_density;
}

static inline double sw_gravity(const sw_physics *physics)
{
    return 1 / (physics->froude * physics->froude);
}

/* The stream's speed, which rises smoothly from rest. */
double sw_stream_at(const sw_physics *physics, double time);

/* The time, with the distance that the stream has carried the water by then. */
sw_moment sw_moment_at(const sw_physics *physics, double time);

static inline double sw_water_depth(const sw_physics *physics, const sw_grid *grid)
{
    return physics->still_level - grid->axis[SW_Z].face[0];
}

/* The incoming waves' harmonics; none in calm water. */
void sw_physics_sea(const sw_physics *physics, const sw_grid *grid, sw_sea *sea);

#endif
