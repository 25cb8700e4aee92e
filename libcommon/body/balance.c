#include "body/balance.h"

#include "base/memory.h"
#include "flow/flow.h"
#include "hull/hydrostatics.h"
#include "hull/place.h"

/* The drag has settled if its scatter is under this share of it, or under this coefficient, which
 * is 1% of a model's friction. The tolerances here were all chosen by trial. */
static const double SCATTER_SHARE = 0.01, NEGLIGIBLE_COEFFICIENT = 3e-5;

/* A hull is in balance within this share of its attitude, or these limits over L and in degrees. */
static const double ATTITUDE_SHARE = 0.03, SINKAGE_TOLERANCE = 5e-5, TRIM_TOLERANCE = 0.015;

/* The mean attitude may be this many tolerances from the last one, as the drag feels it little. */
static const double LEEWAY = 3;

/* The largest move: in cells, as the flow is extended a cell further than this into the hull; and
 * in degrees, so that a hull that pitches over is stopped before its trim passes 90. */
static const double MOST_CELLS = 2, MOST_TURN = 9;

/* Over L: how far ahead of the waterline's end the transom's section is taken. */
static const double TRANSOM_INSET = 0.02;

static sw_vector carried(sw_record at, double x, double z)
{
    return sw_minus(sw_at_attitude((sw_vector){{x, 0, z}}, at.sinkage, at.trim), SW_MIDSHIPS);
}

/* The added mass of the transom's section, pi c^2 / 2. The water piles up under it, and wets it to
 * pi / 2 of its draught (Wagner 1932); c is its half-breadth to there. */
static double transom_mass(const sw_mesh *mesh, double level)
{
    sw_segments plane = {0}, section = {0};
    sw_bounds waterline = sw_bounds_empty(), wet = sw_bounds_empty();
    sw_mesh_section(mesh, SW_Z, level, &plane);
    for (size_t s = 0; s < plane.count; s++)
        sw_bounds_include(&waterline, plane.items[s].end[0]);
    sw_mesh_section(mesh, SW_X, waterline.high.e[SW_X] - TRANSOM_INSET, &section);
    double keel = level;
    for (size_t s = 0; s < section.count; s++)
        keel = fmin(keel, section.items[s].end[0].e[SW_Z]);
    const double top = keel + SW_PI / 2 * (level - keel);
    for (const sw_segment *s = section.items; s < section.items + section.count; s++)
        for (int e = 0; e < 2; e++) {
            const double own = s->end[e].e[SW_Z], other = s->end[1 - e].e[SW_Z];
            if (own < top)
                sw_bounds_include(&wet, sw_between(s->end[e], s->end[1 - e],
                                                   other > top ? (top - own) / (other - own) : 1));
        }
    free(plane.items);
    free(section.items);
    return SW_PI / 8 * pow(fmax(wet.high.e[SW_Y] - wet.low.e[SW_Y], 0), 2);
}

static sw_vector without_drift(sw_vector direction, double drift)
{
    return sw_minus(sw_at_drift(sw_plus(SW_MIDSHIPS, direction), -drift), SW_MIDSHIPS);
}

sw_attitude sw_imbalance(const sw_body *body, const sw_physics *physics, sw_record mean)
{
    const sw_body_numbers *n = &body->numbers;
    if (sw_drift_of(n) != 0) { /* it trims about its own axis */
        mean.load.force = without_drift(mean.load.force, n->hull_drift);
        mean.load.moment = without_drift(mean.load.moment, n->hull_drift);
    }
    const double g = sw_gravity(physics), weight = g * n->ship_displacement;
    const sw_vector cog = carried(mean, n->ship_cog_x, n->ship_cog_z);
    const sw_vector tow =
        isnan(n->ship_tow_x + n->ship_tow_z) ? cog : carried(mean, n->ship_tow_x, n->ship_tow_z);
    const double lift = mean.load.force.e[SW_Z] - weight;
    const double pitch =
        mean.load.moment.e[SW_Y] + cog.e[SW_X] * weight - tow.e[SW_Z] * mean.load.force.e[SW_X];

    /* Sinking by s and turning bow up by a immerses the waterplane by s + a x. By slender-body
     * theory a transom of added mass m also lifts by U^2 m a, and raises the bow by U^2 m s. */
    const sw_waterplane w =
        sw_waterplane_of(&body->mesh, physics->still_level, SW_MIDSHIPS.e[SW_X]);
    if (!(w.area > 0))
        return (sw_attitude){NAN, NAN};
    const double planing =
        pow(physics->stream, 2) * transom_mass(&body->mesh, physics->still_level) / g;
    const double lift_by_trim = w.moment + planing, pitch_by_sinkage = w.moment - planing;
    const double scale = g * (w.area * w.inertia - lift_by_trim * pitch_by_sinkage);
    return (sw_attitude){mean.sinkage - n->hull_sinkage -
                             (lift * w.inertia + pitch * lift_by_trim) / scale,
                         mean.trim - n->hull_trim +
                             (pitch * w.area + lift * pitch_by_sinkage) / scale * 180 / SW_PI};
}

double sw_change_size(const sw_body *body, sw_attitude change)
{
    /* A hull that trims much has a large rise at its ends, even if it has none amidships. */
    const double sinkage = fabs(body->numbers.hull_sinkage), trim = fabs(body->numbers.hull_trim);
    const double rise = fmax(sinkage, trim * SW_PI / 180 / 4);
    return fmax(fabs(change.sinkage) / fmax(SINKAGE_TOLERANCE, ATTITUDE_SHARE * rise),
                fabs(change.trim) / fmax(TRIM_TOLERANCE, ATTITUDE_SHARE * trim));
}

void sw_step_toward_balance(sw_body *body, sw_flow *flow, sw_attitude change)
{
    const sw_body_numbers *n = &body->numbers;
    const double travel = fabs(change.sinkage) + fabs(change.trim) * SW_DEGREE / 2;
    double share = fmin(fmin(1, MOST_TURN / fabs(change.trim)),
                        MOST_CELLS * sw_axis_least_width(&flow->block.grid->axis[SW_Z]) / travel);
    const double bottom = flow->block.grid->axis[SW_Z].face[0];
    for (size_t c = 0; c < 3 * body->mesh.count; c++) {
        const sw_vector corner = body->mesh.items[c / 3].corner[c % 3];
        const double fall = change.sinkage + change.trim * SW_DEGREE *
                                                 (sw_at_drift(corner, -sw_drift_of(n)).e[SW_X] -
                                                  SW_MIDSHIPS.e[SW_X]);
        if (fall > 0)
            share = fmin(share, fmax(corner.e[SW_Z] - bottom, 0) / fall);
    }
    sw_body_set_attitude(body, (sw_attitude){n->hull_sinkage + share * change.sinkage,
                                             n->hull_trim + share * change.trim});
    sw_body_move(body, flow);
    /* If this solve fails, so will the next step's, which reports it. */
    sw_flow_reproject(flow, flow->previous_dt);
    sw_flow_forget_trend(flow);
    sw_time_task(&flow->stopwatch, SW_TASK_OUTSIDE);
}

static bool is_balanced(const sw_body *body, const sw_physics *physics, double from)
{
    const sw_record mean = sw_history_mean(&body->history, from, INFINITY);
    const sw_attitude lag = {mean.sinkage - body->numbers.hull_sinkage,
                             mean.trim - body->numbers.hull_trim};
    return sw_change_size(body, lag) < LEEWAY &&
           sw_change_size(body, sw_imbalance(body, physics, mean)) < 1;
}

bool sw_body_is_transcritical(const sw_body *body, const sw_physics *physics)
{
    return sw_depth_froude(physics) > 0 && body->mesh.count > 0 &&
           sw_is_transcritical(physics,
                               sw_hydrostatics_of(&body->mesh, &(sw_overlaps){0}).largest_section);
}

static const char *fault_of(const sw_body *body, const sw_physics *physics)
{
    if (sw_is_quasi_static(&body->numbers) &&
        sw_mesh_bounds(&body->mesh).low.e[SW_Z] <
            physics->still_level - physics->tank_depth + SW_AGROUND)
        return "the hull is aground";
    return sw_body_is_transcritical(body, physics)
               ? "near the critical speed there is no steady flow"
               : NULL;
}

sw_verdict sw_judge(const sw_body *body, const sw_physics *physics, double average_from)
{
    const sw_history *history = &body->history;
    const double speed = physics->stream > 0 ? physics->stream : 1;
    sw_verdict verdict = {sw_history_steady(history, physics, average_from),
                          body->numbers.hull_wetted_area * speed * speed / 2, false, true,
                          fault_of(body, physics)};
    sw_steady_load *steady = &verdict.steady;
    /* With no period to average over, the last quarter of the run must be steady. */
    const double scatter =
        isnan(steady->scatter) && isinf(sw_startup_period(physics))
            ? sw_history_steady(history, physics, 0.75 * history->items[history->count - 1].time)
                  .scatter
            : steady->scatter;
    verdict.is_steady = scatter <= fmax(SCATTER_SHARE * fabs(steady->mean.force.e[SW_X]),
                                        NEGLIGIBLE_COEFFICIENT * verdict.head);
    verdict.is_balanced =
        !sw_is_quasi_static(&body->numbers) || is_balanced(body, physics, steady->from);
    return verdict;
}

char *sw_describe_verdict(const sw_verdict *verdict)
{
    if (verdict->fault)
        return sw_format("%s", verdict->fault);
    if (isnan(verdict->steady.scatter))
        return sw_format("%s", "the run is too short to judge");
    if (!verdict->is_balanced)
        return sw_format("%s", "the hull is out of balance");
    return sw_format("the mean drag still varies by %.2g%%",
                     100 * verdict->steady.scatter /
                         fmax(fabs(verdict->steady.mean.force.e[SW_X]), verdict->steady.scatter));
}
