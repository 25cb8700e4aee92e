/* The hull as a floating body: its attitude, its weight, and the history of the loads on it. */
#ifndef SW_SHIP_SHIP_H
#define SW_SHIP_SHIP_H

#include "ship/history.h"
#include "wall/pressure.h"

/* Each is an attribute, and NAN until it is known. */
typedef struct {
    double hull_sinkage, hull_trim, hull_wetted_area;
    double hull_heel, hull_drift; /* NAN for none */
    double ship_is_free;
    double ship_displacement;      /* the volume of water that it weighs */
    double ship_cog_x, ship_cog_z; /* where its centre of gravity would be with the hull level */
    double ship_cog_y;             /* NAN for the centreplane */
    double ship_tow_x, ship_tow_z; /* likewise the point that it is towed by, if that is another */
} sw_ship_numbers;

typedef struct {
    sw_ship_numbers numbers;
    sw_mesh mesh;
    bool has_moved;
    sw_history history;
} sw_ship;

typedef struct {
    double sinkage, trim;
} sw_attitude;

sw_ship_numbers sw_ship_numbers_unset(void);

sw_option_parser sw_option_cog, sw_option_tow; /* sw_ship_numbers, from X:Z */

/* Refuses a centre of gravity or a towing point that is far from the hull. */
bool sw_check_ship_points(const sw_ship_numbers *given, const sw_bounds *hull);

/* Fills in those that were not given. */
bool sw_ship_numbers_read(sw_ship_numbers *numbers, const sw_case *file);

/* The numbers and the mesh must have been read. Collective. */
bool sw_ship_read(sw_ship *ship, const sw_flow *flow, const sw_case *file, bool moves);

/* Gives it the weight and the centre of gravity that it was not given. They come from the cut
 * cells' own wall, so a ship at rest does not stir. Collective. */
bool sw_ship_weigh(sw_ship *ship, const sw_flow *flow, const sw_case *file, bool must_float);

/* The ship as a file holds it, with no flow. Destroy it whether or not this succeeds. */
bool sw_ship_inspect(sw_ship *ship, const sw_case *file);
void sw_ship_destroy(sw_ship *ship);

static inline bool sw_ship_is_free(const sw_ship *ship)
{
    return ship->numbers.ship_is_free == 1;
}

/* With the hull level. */
static inline sw_vector sw_ship_cog(const sw_ship_numbers *n)
{
    return (sw_vector){{n->ship_cog_x, isnan(n->ship_cog_y) ? 0 : n->ship_cog_y, n->ship_cog_z}};
}

static inline double sw_ship_drift(const sw_ship_numbers *numbers)
{
    return isnan(numbers->hull_drift) ? 0 : numbers->hull_drift;
}

/* Over L: a keel that is nearer than this to the bottom rests on it. */
static const double SW_AGROUND = 1e-5;

/* Whether it runs so near the critical speed of shallow water that it has no steady flow. */
bool sw_ship_is_transcritical(const sw_ship *ship, const sw_physics *physics);

/* Its attitude and its wetted area. */
void sw_ship_write_place(const sw_ship *ship, sw_writer *writer);

/* The history and the numbers; and the triangles, if it has moved. */
void sw_ship_write(const sw_ship *ship, sw_writer *writer);

/* Adds a load, and the present attitude, to the history. */
void sw_ship_record(sw_ship *ship, double time, sw_load load);

/* Its triangles with the hull level and upright. Destroy them. */
sw_mesh sw_ship_level_mesh(const sw_ship *ship);

/* Moves the triangles alone. */
void sw_ship_set_attitude(sw_ship *ship, sw_attitude next);

/* Moves the hull by a change of attitude, but by no more than two cells anywhere, and not through
 * the bottom. Collective. */
void sw_ship_move(sw_ship *ship, sw_flow *flow, sw_attitude change);

#endif
