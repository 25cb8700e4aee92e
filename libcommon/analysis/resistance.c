#include "analysis/resistance.h"

#include "analysis/chart.h"
#include "base/memory.h"
#include "flow/history.h"

/* Below this the flow is not turbulent, and the line, which has a pole at 100, means nothing. */
static const double LEAST_REYNOLDS = 1e4;

typedef struct {
    sw_physics physics;
    sw_history history;
    double head; /* the force that a coefficient of one stands for */
    sw_steady_load steady;
} loads;

static bool read_loads(loads *l, const sw_case *file)
{
    double area = NAN, from = NAN;
    *l = (loads){.physics = sw_physics_unset()};
    if (!sw_history_read(&l->history, file))
        return false;
    if (l->history.count == 0)
        return true;
    if (!sw_physics_read(&l->physics, file) || !sw_case_number(file, "hull_wetted_area", &area) ||
        !sw_case_number(file, "average_from", &from))
        return false;
    l->head = area / 2 * (l->physics.stream > 0 ? l->physics.stream * l->physics.stream : 1);
    l->steady = sw_history_steady(&l->history, &l->physics, from);
    return true;
}

static bool read_some_loads(loads *l, const sw_case *file)
{
    return read_loads(l, file) &&
           (l->history.count > 0 ||
            sw_fail("%s: has no forces; they come from running a hull with sw-run", file->name));
}

static void print_coefficients(FILE *out, const loads *l, sw_friction friction)
{
    const sw_physics *physics = &l->physics;
    const sw_load *mean = &l->steady.mean;
    for (int a = 0; a < 3; a++)
        fprintf(out, "f%c %.7g\nm%c %.7g\n", "xyz"[a], mean -> force.e[a], "xyz"[a],
                mean -> moment.e[a]);
    if (isfinite(physics->froude))
        fprintf(out, "buoyancy %.7g\n", mean->force.e[SW_Z] / sw_gravity(physics));

    const double reynolds =
        isnan(friction.reynolds) ? physics->reynolds * physics->stream : friction.reynolds;
    const double line = reynolds >= LEAST_REYNOLDS ? 0.075 / pow(log10(reynolds) - 2, 2) : 0;
    const double cf = line * (isnan(friction.form_factor) ? 1 : 1 + friction.form_factor);
    const double cp = mean->force.e[SW_X] / l->head;
    fprintf(out, "cp %.6g\ncf %.6g\nct %.6g\nforce_from %.10g\n", cp, cf, cp + cf, l->steady.from);
    if (!isnan(l->steady.scatter))
        fprintf(out, "cp_scatter %.2g\n", l->steady.scatter / l->head);
    if (!isnan(physics->ship_speed + physics->ship_length)) {
        const double newtons = (cp + cf) * l->head * SW_WATER_DENSITY *
                               pow(physics->ship_speed * physics->ship_length, 2);
        fprintf(out, "resistance_newtons %.6g\npower_watts %.6g\n", newtons,
                newtons * physics->ship_speed * physics->stream);
    }
}

bool sw_resistance_print(FILE *out, const sw_case *file, sw_friction friction)
{
    loads l;
    const bool wanted = !isnan(friction.form_factor) || !isnan(friction.reynolds);
    const bool ok =
        (wanted ? read_some_loads : read_loads)(&l, file) &&
        (isnan(friction.form_factor) || !isnan(friction.reynolds) || isfinite(l.physics.reynolds) ||
         sw_fail("the case is inviscid, so it has no friction for --form-factor; add --reynolds"));
    if (ok && l.history.count)
        print_coefficients(out, &l, friction);
    free(l.history.items);
    return ok;
}

bool sw_forces_print(FILE *out, const sw_case *file)
{
    loads l;
    const bool ok = read_some_loads(&l, file);
    fputs(SW_RECORD_COLUMNS ",cp\n", out);
    for (const sw_record *r = l.history.items; ok && r < l.history.items + l.history.count; r++) {
        const double *f = r->load.force.e, *m = r->load.moment.e;
        fprintf(out, "%.10g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g\n", r->time, f[0], f[1],
                f[2], m[0], m[1], m[2], r->sinkage, r->trim, f[0] / l.head);
    }
    free(l.history.items);
    return ok;
}

static bool draw(const loads *l, const char *title, const char *path)
{
    enum { QUANTITIES = 3 };
    const size_t count = l->history.count;
    const sw_record *first = l->history.items, *last = first + count - 1;
    const bool moved = first->sinkage != last->sinkage;
    sw_point *points = SW_NEW(sw_point, QUANTITIES * count);
    sw_curve curves[QUANTITIES];
    sw_panel panels[QUANTITIES];
    for (size_t q = 0; q < QUANTITIES; q++) {
        for (size_t r = 0; r < count; r++) {
            const sw_load *load = &first[r].load;
            const double values[2][QUANTITIES] = {
                {load->force.e[SW_X] / l->head, load->force.e[SW_Z], load->moment.e[SW_Y]},
                {load->force.e[SW_X] / l->head, first[r].sinkage, first[r].trim}};
            points[q * count + r] = (sw_point){{first[r].time, NAN}, values[moved][q]};
        }
        static const char *const labels[2][QUANTITIES] = {{"cp", "fz", "my"},
                                                          {"cp", "sinkage / L", "trim, degrees"}};
        curves[q] = (sw_curve){SW_X, NAN, points + q * count, count};
        panels[q] =
            (sw_panel){.line = &curves[q], .nrms = NAN, .across = "t", .up = labels[moved][q]};
    }
    const double cp = l->steady.mean.force.e[SW_X] / l->head;
    const sw_point span[2] = {{{l->steady.from, NAN}, cp}, {{last->time, NAN}, cp}};
    const sw_curve mean = {SW_X, NAN, span, 2};
    panels[0].marks = &mean;

    /* The start's push is far larger than the drag, and would flatten the rest. */
    const double from =
        last->time > 4 * l->physics.ramp_time ? 2 * l->physics.ramp_time : -INFINITY;
    const sw_chart chart = {.title = title,
                            .line_label = "",
                            .marks_label = "the mean and its span",
                            .range = {from, INFINITY},
                            .panels = panels,
                            .count = QUANTITIES};
    const bool ok = sw_chart_draw(&chart, path);
    free(points);
    return ok;
}

bool sw_forces_draw(const sw_case *file, const char *title, const char *path)
{
    loads l;
    const bool ok = read_some_loads(&l, file) && draw(&l, title, path);
    free(l.history.items);
    return ok;
}
