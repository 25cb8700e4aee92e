#include "hull/frame.h"

#include "base/memory.h"
#include "base/report.h"
#include "hull/shape.h"

/* A ship is this many times as long as it is broad or tall, at least. A platform or a buoy is not,
 * and has no bow to judge. */
static const double SHIP_LENGTH = 1.8;

/* By how much the aft end must be more like a stem than the forward one. */
static const double STEM_MARGIN = 0.1;

/* How like a stem a blunt bow is, at least. By trial: a semicircle has 0.66, and the sterns of a
 * yacht and a warship have 0.39 and 0.36. */
static const double ROUND_BOW = 0.45;

/* Over the length: how far the centre of buoyancy lies toward an end that is plainly the fuller. By
 * trial: that of Series 60 is 0.003 toward its cruiser stern. */
static const double FULLER = 0.01;

/* An upturned hull is flatter below than above by the first. Its sloping faces look up, by the
 * second as a factor, and cover the third as a share of its plan. */
static const double DECK_MARGIN = 0.03, UPTURNED = 3, LEAST_SLOPING = 0.02;

/* The share of a ship's volume that is under water. */
static const double LEAST_IMMERSED = 0.03, MOST_IMMERSED = 0.97;

static const double FLAT_DECK = 0.9; /* its flatness */

/* Over their length: how far apart a catamaran's hulls may be. */
static const double WIDEST_CATAMARAN = 2;

/* A placed hull's length overall, and how far it may lie from its perpendiculars, over L. */
static const double SHORTEST = 0.5, LONGEST = 2.5, FURTHEST = 0.2;

typedef struct {
    const sw_hull *hull;
    const sw_mesh *mesh;
    sw_tree tree;
    sw_bounds bounds, body; /* of all of it, and of a ship without its appendages */
    sw_vector extent, middle;
    double top;      /* of the hull proper, below any superstructure */
    double immersed; /* the share of its volume */
} survey;

typedef struct {
    char text[3];
} direction_name;

/* As an option takes it, in the file's axes. */
static direction_name named(const survey *s, int axis, int sign)
{
    const sw_direction way = sw_file_direction(&s->hull->placing, axis);
    return (direction_name){{way.sign * sign > 0 ? '+' : '-', "xyz"[way.axis], '\0'}};
}

static bool is_symmetric(const survey *s, int axis, double position)
{
    return sw_is_mirror_image(&s->tree, s->mesh, axis, position);
}

static bool is_long(const survey *s, int axis)
{
    const double *e = s->extent.e;
    return e[axis] > SHIP_LENGTH * fmin(e[(axis + 1) % 3], e[(axis + 2) % 3]) &&
           e[axis] >= fmax(e[(axis + 1) % 3], e[(axis + 2) % 3]);
}

static bool is_to_one_side(const survey *s)
{
    return fabs(s->middle.e[SW_Y]) > 0.49 * s->extent.e[SW_Y];
}

/* The side, -1 or 1, on which it is cut off flat as a half is; or 0. A whole rudder or keel may
 * stand out beyond the cut. */
static int cut_side(const survey *s)
{
    sw_mesh abreast = {0};
    const double slack = 1e-3 * s->extent.e[SW_Y];
    for (sw_triangle *t = s->mesh->items; t < s->mesh->items + s->mesh->count; t++) {
        const sw_bounds own = sw_mesh_bounds(&(sw_mesh){t, 1, 1});
        if (own.low.e[SW_Y] > s->body.low.e[SW_Y] - slack &&
            own.high.e[SW_Y] < s->body.high.e[SW_Y] + slack)
            SW_APPEND(&abreast, *t);
    }
    const double share[2] = {sw_share_at_side(&abreast, SW_Y, -1),
                             sw_share_at_side(&abreast, SW_Y, 1)};
    sw_mesh_destroy(&abreast);
    const int side = share[1] > share[0];
    return share[side] > SW_FLAT_SIDE && !is_symmetric(s, SW_Y, s->middle.e[SW_Y]) ? 2 * side - 1
                                                                                   : 0;
}

static double side_position(const survey *s, int side)
{
    const double y = (side > 0 ? s->body.high : s->body.low).e[SW_Y];
    return fabs(y) < 1e-3 * s->extent.e[SW_Y] ? 0 : y;
}

/* Its plane of symmetry is the water's, or it stands on end. */
static bool is_on_its_side(const survey *s)
{
    if (is_long(s, SW_Z))
        return is_symmetric(s, SW_X, s->middle.e[SW_X]) && !is_symmetric(s, SW_Y, 0) &&
               s->extent.e[SW_Z] > SHIP_LENGTH * fmax(s->extent.e[SW_X], s->extent.e[SW_Y]);
    if (!is_symmetric(s, SW_Z, 0) ||
        (!is_long(s, SW_X) && is_symmetric(s, SW_Y, s->middle.e[SW_Y])))
        return false;
    if (s->hull->repairs.mirrored) /* its open waterplane was taken for a centreplane */
        return fabs(s->extent.e[SW_Y] / s->extent.e[SW_Z] - 1) > 0.05 &&
               sw_share_at_side(s->mesh, SW_Z, 1) < SW_FLAT_SIDE;
    const int cut = cut_side(s);
    return !is_symmetric(s, SW_Y, 0) && !(cut && side_position(s, cut) == 0) &&
           !(is_to_one_side(s) && is_symmetric(s, SW_Y, s->middle.e[SW_Y]));
}

static bool is_upside_down(const survey *s)
{
    double sloping[2];
    sw_sloping_areas(s->mesh, s->top, sloping);
    return (is_long(s, SW_X) || is_long(s, SW_Y)) &&
           sw_flatness(s->mesh, SW_Z, -1) > sw_flatness(s->mesh, SW_Z, 1) + DECK_MARGIN &&
           sloping[1] > UPTURNED * sloping[0] &&
           sloping[1] > LEAST_SLOPING * s->extent.e[SW_X] * s->extent.e[SW_Y];
}

static bool check_up(const survey *s)
{
    const char *name = s->hull->name;
    if (is_on_its_side(s)) {
        const int usual = sw_file_direction(&s->hull->placing, SW_Y).sign;
        const int sign =
            sw_flatness(s->mesh, SW_Y, -usual) > sw_flatness(s->mesh, SW_Y, usual) + DECK_MARGIN
                ? -usual
                : usual;
        sw_warn_and_keep(
            "%s looks as if %c is up: it is not symmetric across the ship; give --up %s%s, or "
            "--up +z if this is meant",
            name, named(s, SW_Y, sign).text[1], named(s, SW_Y, sign).text,
            is_long(s, SW_Z) ? " with --bow +z or -z" : "");
        return false;
    }
    if (!is_upside_down(s))
        return true;
    sw_warn_and_keep(
        "%s looks upside down: it is flat below and narrows upward; give --up -z, or --up +z if "
        "this is meant",
        name);
    return false;
}

/* Positive if the end toward +axis is the more like a stem. */
static double stem_bias(const survey *s, int axis)
{
    return sw_stem_likeness(s->mesh, axis, 1, s->top) - sw_stem_likeness(s->mesh, axis, -1, s->top);
}

/* A foil under water may lie so. */
static bool is_broadside(const survey *s)
{
    return s->extent.e[SW_Y] > SHIP_LENGTH * s->extent.e[SW_X] && s->immersed < 1;
}

/* A full ship's run may be finer than its entrance. A stern that is the fuller end, though, has a
 * transom or a counter, and does not part the water sideways. */
static bool has_round_bow(const survey *s)
{
    const sw_hydrostatics h = sw_hydrostatics_of(s->mesh, &(sw_overlaps){0});
    return h.volume > 0 &&
           h.centre_of_buoyancy.e[SW_X] < s->middle.e[SW_X] - FULLER * s->extent.e[SW_X] &&
           sw_stem_likeness(s->mesh, SW_X, -1, s->top) > ROUND_BOW;
}

static bool is_stern_first(const survey *s)
{
    return !is_broadside(s) && is_long(s, SW_X) && s->immersed < 1 &&
           stem_bias(s, SW_X) > STEM_MARGIN && !has_round_bow(s);
}

static void check_bow(const survey *s)
{
    const char *name = s->hull->name;
    if (is_broadside(s))
        sw_warn_and_keep(
            "%s looks broadside on: it is %.2g times as broad as it is long; give --bow %s, or "
            "--bow +x if this is meant",
            name, s->extent.e[SW_Y] / s->extent.e[SW_X],
            named(s, SW_Y, stem_bias(s, SW_Y) > 0 ? 1 : -1).text);
    else if (is_stern_first(s))
        sw_warn_and_keep(
            "%s looks stern first: its aft end is more like a stem than its forward end; give "
            "--bow -x, or --bow +x if this is meant",
            name);
}

static void check_draught(const survey *s)
{
    const int axis = s->hull->placing.up.axis;
    const double low = s->hull->files.bounds.low.e[axis], high = s->hull->files.bounds.high.e[axis];
    const bool has_deck = sw_flatness(s->mesh, SW_Z, 1) > FLAT_DECK;
    const bool is_dry = s->bounds.low.e[SW_Z] >= 0; /* which is refused */
    if ((s->immersed < LEAST_IMMERSED && !is_dry) || (s->immersed > MOST_IMMERSED && has_deck))
        sw_warn_and_keep(
            "%s floats at an unlikely draught, with %.2g%% of its volume under water: it spans "
            "%c = %.4g to %.4g; give --waterline, or --waterline 0 if this is meant",
            s->hull->name, 100 * s->immersed, "xyz"[axis], low, high);
}

static void check_whole(const survey *s)
{
    const sw_direction across = sw_file_direction(&s->hull->placing, SW_Y);
    const int cut = cut_side(s);
    const double apart = 2 * fabs(s->hull->centred_from);
    if (cut)
        sw_warn_and_keep(
            "%s looks like half a hull, closed flat at %c = %.7g; give --mirror %.7g to make it "
            "whole, or --mirror none if this is meant",
            s->hull->name, "xyz"[across.axis], 0 + across.sign * side_position(s, cut),
            0 + across.sign * side_position(s, cut));
    else if (apart > 1.02 * s->extent.e[SW_Y] && apart < WIDEST_CATAMARAN * s->extent.e[SW_X])
        sw_warn_and_keep(
            "%s lies clear of %c = 0, like half a catamaran, and is taken as a single hull; "
            "give --mirror 0 to add the other, or --mirror none if there is none",
            s->hull->name, "xyz"[across.axis]);
    else if (is_to_one_side(s) &&
             (is_long(s, SW_X) || fabs(s->middle.e[SW_Y]) > 0.51 * s->extent.e[SW_Y]))
        sw_warn_and_keep(
            "%s lies to one side of %c = 0, like half a hull or half a catamaran; give --mirror "
            "0 to add the other half, or --mirror none if it is whole",
            s->hull->name, "xyz"[across.axis]);
}

static survey survey_of(const sw_hull *hull)
{
    survey s = {.hull = hull, .mesh = &hull->mesh, .bounds = sw_mesh_bounds(&hull->mesh)};
    s.extent = sw_minus(s.bounds.high, s.bounds.low);
    s.body = hull->parts.count > 1 && is_long(&s, SW_X) ? sw_parts_largest(&hull->parts)->bounds
                                                        : s.bounds;
    s.middle = sw_between(s.bounds.low, s.bounds.high, 0.5);
    s.top = fmax(-s.bounds.low.e[SW_Z], s.middle.e[SW_Z]);
    s.immersed =
        s.bounds.high.e[SW_Z] <= 0
            ? 1
            : sw_mesh_volume_below(s.mesh, 0) / sw_mesh_volume_below(s.mesh, s.bounds.high.e[SW_Z]);
    return s;
}

bool sw_hull_looks_stern_first(const sw_hull *hull)
{
    const survey s = survey_of(hull);
    return is_stern_first(&s);
}

void sw_hull_check_frame(const sw_hull *hull)
{
    const sw_placing *stated = &hull->stated;
    if (stated->raw)
        return;
    survey s = survey_of(hull);
    sw_tree_create(&s.tree, s.mesh);
    if (stated->up.sign || check_up(&s)) {
        if (!stated->bow.sign)
            check_bow(&s);
        if (isnan(stated->mirror) && !is_broadside(&s) && (isnan(stated->twin) || cut_side(&s)))
            check_whole(&s);
        if (isnan(stated->waterline))
            check_draught(&s);
    }
    sw_tree_destroy(&s.tree);
}

void sw_hull_check_scale(const sw_hull *hull)
{
    const sw_bounds bounds = sw_mesh_bounds(&hull->mesh);
    const double low = bounds.low.e[SW_X], high = bounds.high.e[SW_X];
    if (!isnan(hull->stated.length) && (high - low < SHORTEST || high - low > LONGEST))
        sw_warn_and_keep(
            "%s is %.3g times as long as --length says; give that in the mesh's own unit",
            hull->name, high - low);
    else if (!isnan(hull->stated.forward_perpendicular) && (high < -FURTHEST || low > 1 + FURTHEST))
        sw_warn_and_keep(
            "%s spans x = %.3g to %.3g, where a ship spans 0 to 1; give --fp in the mesh's own "
            "unit and axes",
            hull->name, low, high);
}
