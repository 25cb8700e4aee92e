#include "analysis/resistance.h"

#include "base/memory.h"

/* Below this the flow is not turbulent, and the line, which has a pole at 100, means nothing. */
static const double LEAST_REYNOLDS = 1e4;

static bool read_loads(sw_case_loads *l, const sw_case *file)
{
    double area = NAN, from = NAN;
    *l = (sw_case_loads){.physics = sw_physics_unset()};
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

bool sw_case_loads_read(sw_case_loads *l, const sw_case *file)
{
    return read_loads(l, file) &&
           (l->history.count > 0 ||
            sw_fail("%s: has no forces; they come from running a hull with sw-run", file->name));
}

static void print_coefficients(FILE *out, const sw_case_loads *l, sw_friction friction)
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
    sw_case_loads l;
    const bool wanted = !isnan(friction.form_factor) || !isnan(friction.reynolds);
    const bool ok =
        (wanted ? sw_case_loads_read : read_loads)(&l, file) &&
        (isnan(friction.form_factor) || !isnan(friction.reynolds) || isfinite(l.physics.reynolds) ||
         sw_fail("the case is inviscid, so it has no friction for --form-factor; add --reynolds"));
    if (ok && l.history.count)
        print_coefficients(out, &l, friction);
    free(l.history.items);
    return ok;
}

bool sw_forces_print(FILE *out, const sw_case *file)
{
    sw_case_loads l;
    const bool ok = sw_case_loads_read(&l, file);
    fputs(SW_RECORD_COLUMNS ",cp\n", out);
    for (const sw_record *r = l.history.items; ok && r < l.history.items + l.history.count; r++) {
        const double *f = r->load.force.e, *m = r->load.moment.e;
        fprintf(out, "%.10g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g\n", r->time, f[0], f[1],
                f[2], m[0], m[1], m[2], r->sinkage, r->trim, f[0] / l.head);
    }
    free(l.history.items);
    return ok;
}
