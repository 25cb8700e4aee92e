#include "analysis/resistance.h"

#include "analysis/pattern.h"
#include "base/memory.h"
#include "base/report.h"

static bool read_loads(sw_case_loads *l, const sw_case *file)
{
    double from = NAN;
    *l = (sw_case_loads){.physics = sw_physics_unset(), .response.from = NAN};
    if (!sw_body_inspect(&l->body, file))
        return false;
    if (l->body.history.count == 0)
        return true;
    if (!sw_physics_read(&l->physics, file) || !sw_case_number(file, "average_from", &from))
        return false;
    l->verdict = sw_judge(&l->body, &l->physics, from);
    sw_physics_sea(&l->physics, &file->grid, &l->sea);
    const sw_seaway seaway = sw_seaway_of(l);
    if (isnan(sw_seaway_period(&seaway)))
        return true;
    l->response = sw_response_of(&seaway, from);
    l->verdict.is_steady = sw_response_is_settled(&seaway, &l->response);
    l->verdict.steady.scatter = NAN;
    if (!isnan(l->response.from)) {
        l->verdict.steady.from = l->response.from;
        l->verdict.steady.mean = sw_history_mean(&l->body.history, l->response.from, INFINITY).load;
    }
    return true;
}

void sw_case_loads_destroy(sw_case_loads *l)
{
    sw_body_destroy(&l->body);
    sw_sea_destroy(&l->sea);
}

char *sw_why_unsettled(const sw_case_loads *l)
{
    const sw_seaway seaway = sw_seaway_of(l);
    return isnan(sw_seaway_period(&seaway)) ? sw_describe_verdict(&l->verdict)
                                            : sw_describe_response(&seaway, &l->response);
}

bool sw_case_loads_read(sw_case_loads *l, const sw_case *file)
{
    return read_loads(l, file) &&
           (l->body.history.count > 0 ||
            sw_fail("%s: has no forces; they come from running a hull with sw-run", file->name));
}

double sw_coefficient(const sw_case_loads *l, double force)
{
    return l->verdict.head > 0 ? force / l->verdict.head : NAN;
}

double sw_pressure_coefficient(const sw_case_loads *l, const sw_load *load)
{
    return sw_coefficient(l, load->force.e[SW_X] - load->drag[SW_FRICTION_PART]);
}

bool sw_wave_resistance(const sw_case_loads *l, const sw_case *file, double *resistance)
{
    const sw_load *mean = &l->verdict.steady.mean;
    return sw_pattern_resistance(file, &l->physics,
                                 mean->force.e[SW_X] - mean->drag[SW_FRICTION_PART], resistance);
}

double sw_ittc_line(double reynolds)
{
    return reynolds >= SW_LEAST_REYNOLDS ? 0.075 / pow(log10(reynolds) - 2, 2) : 0;
}

/* A figure that the case cannot give has no row. */
static void print_row(FILE *out, const char *name, int digits, double value)
{
    if (isfinite(value))
        fprintf(out, "%s %.*g\n", name, digits, value);
}

static void print_loads(FILE *out, const sw_case_loads *l)
{
    const sw_steady_load *steady = &l->verdict.steady;
    for (int a = 0; a < 3; a++)
        fprintf(out, "f%c %.7g\nm%c %.7g\n", "xyz"[a], steady -> mean.force.e[a], "xyz"[a],
                steady -> mean.moment.e[a]);
    print_row(out, "buoyancy", 7, steady->mean.force.e[SW_Z] / sw_gravity(&l->physics));
}

/* A turbulent run goes to another Reynolds number as a tank's model does: its friction changes as
 * the line does, and its form drag by the form factor's share of that. */
static void print_coefficients(FILE *out, const sw_case_loads *l, sw_friction friction)
{
    const sw_physics *physics = &l->physics;
    const sw_steady_load *steady = &l->verdict.steady;
    const double own = sw_ittc_line(physics->reynolds * physics->stream);
    const double line = isnan(friction.reynolds) ? own : sw_ittc_line(friction.reynolds);
    const double k = isnan(friction.form_factor) ? 0 : friction.form_factor;
    const bool is_computed = steady->mean.drag[SW_FRICTION_PART] != 0;
    const double cf = is_computed
                          ? sw_coefficient(l, steady->mean.drag[SW_FRICTION_PART]) + line - own
                          : (1 + k) * line;
    const double cp =
        sw_pressure_coefficient(l, &steady->mean) + (is_computed ? k * (line - own) : 0);
    if (is_computed && k > 0 && isnan(friction.reynolds))
        sw_warn("the turbulent wall has its own form drag, so --form-factor changes nothing; add "
                "--reynolds to scale the run");
    print_row(out, "cp", 6, cp);
    print_row(out, "cf", 6, cf);
    print_row(out, "ct", 6, cp + cf);
    print_row(out, "force_from", 10, steady->from);
    print_row(out, "cp_scatter", 2, sw_coefficient(l, steady->scatter));
    const double newtons = (cp + cf) * l->verdict.head * sw_water_density(physics) *
                           pow(physics->ship_speed * physics->ship_length, 2);
    print_row(out, "resistance_newtons", 6, newtons);
    print_row(out, "power_watts", 6, newtons * physics->ship_speed * physics->stream);
    print_row(out, "cf_ittc", 6, line);
}

/* The run's own cp, by its parts. A release's history has none. */
static void print_parts(FILE *out, const sw_case_loads *l)
{
    static const char *const names[SW_LOAD_PARTS] = {[SW_KUTTA_PART] = "cp_kutta",
                                                     [SW_CUT_CELL_PART] = "cp_cut_cells",
                                                     [SW_WALL_MODEL_PART] = "cp_wall_model",
                                                     [SW_BODY_FORCE_PART] = "cp_body_force"};
    const sw_steady_load *steady = &l->verdict.steady;
    double pressure = steady->mean.force.e[SW_X];
    if (steady->from <= l->body.history.parts_from)
        return;
    for (int part = 0; part < SW_LOAD_PARTS; part++) {
        pressure -= steady->mean.drag[part];
        if (names[part])
            print_row(out, names[part], 6, sw_coefficient(l, steady->mean.drag[part]));
    }
    print_row(out, "cp_pressure", 6, sw_coefficient(l, pressure));
}

static void print_harmonic(FILE *out, const char *name, const char *size, double complex harmonic,
                           double scale)
{
    fprintf(out, "%s_%s %.5g\n%s_phase %.2f\n", name, size, cabs(harmonic) / scale, name,
            carg(harmonic) * 180 / SW_PI);
}

static void print_response(FILE *out, const sw_case_loads *l)
{
    static const char *const loads[] = {"fx", "fy", "fz", "mx", "my", "mz"};
    const sw_seaway seaway = sw_seaway_of(l);
    const sw_response *r = &l->response;
    if (isnan(r->from))
        return;
    const double a = l->physics.waves.wave_amplitude;
    fprintf(out, "period %.7g\n", sw_seaway_period(&seaway));
    for (int m = 0; m < SW_MODES; m++) {
        const double unit = m == SW_HEAVE ? 1 : SW_PI / 180;
        const bool moves = sw_is_free_in(&l->body.numbers, m) || l->body.numbers.forced_mode == m;
        fprintf(out, "%s_mean %.5g\n", SW_MODE_NAMES[m], r->mean[m] / unit);
        if (sw_is_irregular(&seaway))
            fprintf(out, "%s_significant %.5g\n", SW_MODE_NAMES[m],
                    moves ? 2 * r->deviation[m] / unit : 0);
        else
            print_harmonic(out, SW_MODE_NAMES[m], isnan(a) ? "amplitude" : "rao",
                           moves ? r->harmonic[m] : 0,
                           isnan(a)        ? unit
                           : m == SW_HEAVE ? a
                                           : a * l->sea.wave_number);
    }
    if (sw_is_irregular(&seaway))
        fprintf(out, "significant_wave_height %.5g\n", 4 * r->deviation[SW_WAVE]);
    for (int s = 0; s < 6; s++)
        if (sw_is_irregular(&seaway))
            fprintf(out, "%s_significant %.5g\n", loads[s], 2 * r->deviation[SW_FORCE + s]);
        else
            print_harmonic(out, loads[s], "amplitude", r->harmonic[SW_FORCE + s], 1);
}

static void print_verdict(FILE *out, const sw_case_loads *l, const sw_case *file)
{
    fprintf(out, "settled %d\n", sw_is_settled(&l->verdict));
    if (sw_is_settled(&l->verdict) ||
        (isinf(sw_startup_period(&l->physics)) && isnan(l->response.from)))
        return;
    char *reason = sw_why_unsettled(l);
    sw_warn("%s: had not settled: %s%s", file->name, reason,
            l->verdict.fault ? "" : "; go on with sw-run --until and --average-from");
    free(reason);
}

bool sw_resistance_print(FILE *out, const sw_case *file, sw_friction friction)
{
    sw_case_loads l;
    double waves = NAN;
    const bool wanted = !isnan(friction.form_factor) || !isnan(friction.reynolds);
    const bool ok =
        (wanted ? sw_case_loads_read : read_loads)(&l, file) &&
        (isnan(friction.form_factor) || !isnan(friction.reynolds) || isfinite(l.physics.reynolds) ||
         sw_fail(
             "the case is inviscid, so it has no friction for --form-factor; add --reynolds")) &&
        (l.body.history.count == 0 || !isnan(l.response.from) ||
         sw_wave_resistance(&l, file, &waves));
    if (ok && l.body.history.count) {
        print_loads(out, &l);
        print_coefficients(out, &l, friction);
        print_row(out, "cw", 4, sw_coefficient(&l, waves));
        print_parts(out, &l);
        print_response(out, &l);
        print_verdict(out, &l, file);
    }
    sw_case_loads_destroy(&l);
    return ok;
}

bool sw_forces_print(FILE *out, const sw_case *file)
{
    sw_case_loads l;
    const bool ok = sw_case_loads_read(&l, file);
    fputs(SW_RECORD_COLUMNS ",cp\n", out);
    for (size_t n = 0; ok && n < l.body.history.count; n++) {
        const sw_record *r = &l.body.history.items[n];
        const double *f = r->load.force.e, *m = r->load.moment.e,
                     cp = sw_pressure_coefficient(&l, &r->load);
        fprintf(out, "%.10g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,%.7g,", r->time, f[0], f[1], f[2],
                m[0], m[1], m[2], r->sinkage, r->trim);
        if (isfinite(cp))
            fprintf(out, "%.7g", cp);
        fputc('\n', out);
    }
    sw_case_loads_destroy(&l);
    return ok;
}

bool sw_motions_print(FILE *out, const sw_case *file)
{
    sw_case_loads l;
    const bool ok = sw_case_loads_read(&l, file);
    const sw_seaway seaway = sw_seaway_of(&l);
    fputs("time,heave,pitch,roll,wave\n", out);
    for (size_t n = 0; ok && n < l.body.history.count; n++) {
        double v[SW_SIGNALS];
        sw_signals_at(&seaway, &l.body.history.items[n], v);
        fprintf(out, "%.10g,%.7g,%.7g,%.7g,%.7g\n", l.body.history.items[n].time, v[SW_HEAVE],
                v[SW_PITCH] * 180 / SW_PI, v[SW_ROLL] * 180 / SW_PI, v[SW_WAVE]);
    }
    sw_case_loads_destroy(&l);
    return ok;
}
