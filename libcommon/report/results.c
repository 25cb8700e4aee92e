#include "report/results.h"

#include <string.h>
#include <unistd.h>

#include "analysis/pattern.h"
#include "analysis/resistance.h"
#include "base/memory.h"
#include "base/report.h"
#include "io/doubts.h"
#include "io/text.h"

/* A lid keeps a transom wet. Outside this range the form factor is mostly its dead water, or noise.
 */
static const double LEAST_FORM_FACTOR = -0.02, MOST_FORM_FACTOR = 0.5;

/* The allowances were fitted to ships' trials. */
static const double LEAST_SHIP_REYNOLDS = 1e8;

/* In metres. */
static const double SHORTEST_SHIP = 1, LONGEST_SHIP = 2000, MOST_ROUGHNESS = 0.05;

sw_series sw_series_unset(void)
{
    return (sw_series){.form_factor = NAN, .ship = {NAN, NAN, NAN, sw_physics_unset()}};
}

bool sw_series_check(const sw_series *series)
{
    const sw_full_ship *ship = &series->ship;
    if (isnan(ship->length))
        return (isnan(ship->roughness) && isnan(ship->frontal_area) &&
                isnan(ship->water.water_density) && isnan(series->form_factor) && !series->lid) ||
               sw_fail("the ship's water, roughness, frontal area and form factor are for a "
                       "prediction; add --ship-length");
    if (ship->length < SHORTEST_SHIP || ship->length > LONGEST_SHIP)
        return sw_fail("--ship-length must be from %gm to %gm", SHORTEST_SHIP, LONGEST_SHIP);
    if (ship->roughness > MOST_ROUGHNESS || series->form_factor >= 1)
        return sw_fail("--roughness is at most %gmm; and --form-factor is k, not 1 + k",
                       1e3 * MOST_ROUGHNESS);
    return !(ship->frontal_area > pow(ship->length, 2)) ||
           sw_fail("--frontal-area is in square metres, and that is larger than the ship");
}

/* Takes the text over. */
static void warn(sw_results *results, char *text)
{
    for (size_t w = 0; w < results->warnings.count; w++)
        if (strcmp(results->warnings.items[w], text) == 0) {
            free(text);
            return;
        }
    SW_APPEND(&results->warnings, text);
}

/* Those about the mesh name it, and are the same in every run. */
static void pass_on(const sw_case *file, const char *line, void *results)
{
    char *own = NULL;
    const bool is_of_hull = sw_case_text(file, "hull_warnings", &own) && own && strstr(own, line);
    warn(results, is_of_hull ? sw_format("%s", line) : sw_format("%s: %s", file->name, line));
    free(own);
}

static bool measure(sw_result *r, const sw_case_loads *loads, const sw_case *file)
{
    const sw_physics *physics = &loads->physics;
    const sw_load *mean = &loads->verdict.steady.mean;
    double waves = NAN;
    if (!sw_has_waves(&physics->waves) && !sw_wave_resistance(loads, file, &waves))
        return false;
    r->froude = physics->froude * physics->stream;
    r->speed = physics->ship_speed * physics->stream;
    r->reynolds = physics->reynolds * physics->stream;
    r->cp = sw_pressure_coefficient(loads, mean);
    r->cf = mean->friction != 0 ? sw_coefficient(loads, mean->friction) : sw_ittc_line(r->reynolds);
    r->ct = r->cp + r->cf;
    r->cw = sw_coefficient(loads, waves);
    r->resistance = r->ct * loads->verdict.head * sw_water_density(physics) *
                    pow(physics->ship_speed * physics->ship_length, 2);
    r->sinkage = loads->ship.numbers.hull_sinkage;
    r->trim = loads->ship.numbers.hull_trim;
    r->heel = isnan(loads->ship.numbers.hull_heel) ? 0 : loads->ship.numbers.hull_heel;
    r->drift = sw_ship_drift(&loads->ship.numbers);
    r->wetted_area = loads->ship.numbers.hull_wetted_area;
    r->wavelength = physics->waves.wave_length;
    r->wave_amplitude = physics->waves.wave_amplitude;
    r->heading = physics->waves.wave_heading;
    for (int m = 0; m < SW_MODES; m++)
        r->rao[m] = sw_is_free_in(&loads->freedoms, (sw_mode)m) && !isnan(loads->response.from)
                        ? cabs(loads->response.harmonic[m]) / r->wave_amplitude /
                              (m == SW_HEAVE ? 1 : loads->sea.wave_number)
                        : NAN;
    if (sw_has_waves(&physics->waves) && !sw_is_regular(&physics->waves))
        return sw_fail(
            "%s: is in an irregular sea; sw-probe --summary gives its significant values",
            file->name);
    r->is_free = sw_ship_is_free(&loads->ship);
    r->is_settled = sw_is_settled(&loads->verdict);
    return (physics->stream > 0 && r->wetted_area > 0) ||
           sw_fail("%s: is not of a hull in a stream", file->name);
}

static bool read_run(sw_results *results, const char *path, bool is_lid, sw_result *r)
{
    *r = (sw_result){.path = path, .ct = NAN, .added_resistance = NAN};
    if (!sw_is_standard(path) && access(path, F_OK) != 0) {
        warn(results, sw_format("%s is missing: its run failed, so %s is left out", path,
                                is_lid ? "the full-scale prediction" : "its result"));
        return true;
    }
    sw_case file;
    sw_case_loads loads = {0};
    const bool ok =
        sw_case_open(&file, path, NULL) && sw_case_loads_read(&loads, &file) &&
        measure(r, &loads, &file) && sw_doubts_visit(&file, pass_on, results) &&
        (sw_has_lid(&loads.physics) == is_lid ||
         sw_fail(is_lid ? "%s: has no lid; run it from sw-init --lid"
                        : "%s: has a lid; give it with --lid",
                 path)) &&
        (is_lid || !isnan(r->speed) ||
         sw_fail("%s: has no dimensions; give sw-init --length", path)) &&
        (is_lid || isnan(results->physics.ship_length) ||
         results->physics.ship_length == loads.physics.ship_length ||
         sw_fail("%s: is of another length than the rest; report one model at a time", path));
    if (ok && !r->is_settled) {
        char *doubt = sw_case_doubt(&loads);
        warn(results, sw_format("%s: had not settled: %s", path, doubt));
        free(doubt);
    }
    if (!is_lid)
        results->physics = loads.physics;
    sw_case_loads_destroy(&loads);
    sw_case_close(&file);
    return ok;
}

double sw_hull_figure(const sw_results *results, const char *name)
{
    for (const char *line = results->hull; line; line = strchr(line + 1, '\n')) {
        line += *line == '\n';
        if (strncmp(line, name, strlen(name)) == 0 && line[strlen(name)] == ' ')
            return strtod(line + strlen(name), NULL);
        if (!*line)
            break;
    }
    return NAN;
}

static bool read_hull(sw_results *results, const char *path)
{
    sw_bytes bytes = {0};
    const bool ok = sw_text_read(path, &bytes);
    results->hull = bytes.data;
    return ok && (sw_hull_figure(results, "reference_length") > 0 ||
                  sw_fail("%s: is not what sw-hull --info prints", path));
}

static void predict(sw_results *results, double form_factor)
{
    sw_full_ship *ship = &results->ship;
    const double length = sw_hull_figure(results, "reference_length");
    const double waterline = results->hull ? sw_hull_figure(results, "length") / length : 1;
    results->form_factor = form_factor;
    results->is_frontal_area_given = !isnan(ship->frontal_area);
    if (isnan(ship->frontal_area))
        ship->frontal_area =
            fmax(0, sw_hull_figure(results, "frontal_area") * pow(ship->length / length, 2));
    if (isnan(ship->roughness))
        ship->roughness = SW_STANDARD_ROUGHNESS;
    if (isnan(ship->water.water_density))
        sw_option_water("sea", &ship->water);
    for (sw_result *r = results->items; r < results->items + results->count; r++)
        r->ship =
            sw_predict(ship, &(sw_model_result){r->froude, r->reynolds, r->ct, results->form_factor,
                                                r->wetted_area, waterline});
    if (results->form_factor < LEAST_FORM_FACTOR || results->form_factor > MOST_FORM_FACTOR)
        warn(results, sw_format("the form factor, %.2f, is unlikely for a ship, and the prediction "
                                "with it: a lid keeps a "
                                "transom wet, and a coarse grid adds drag; try --form-factor, or a "
                                "higher --resolution",
                                results->form_factor));
    if (results->items[results->count - 1].ship.reynolds < LEAST_SHIP_REYNOLDS)
        warn(results,
             sw_format("%s",
                       "the ship is smaller than those that the ITTC's allowances were fitted to"));
}

static int by_speed(const void *a, const void *b)
{
    const sw_result *p = a, *q = b;
    const double order =
        p->froude != q->froude ? p->froude - q->froude : p->wavelength - q->wavelength;
    return (order > 0) - (order < 0);
}

static bool add_resistance(sw_results *results, const sw_paths *calm)
{
    sw_result *seas = results->seas.items, run;
    if (results->seas.count > 0)
        qsort(seas, results->seas.count, sizeof *seas, by_speed);
    const double beam =
        sw_hull_figure(results, "beam") / sw_hull_figure(results, "reference_length");
    for (size_t c = 0; c < calm->count; c++) {
        if (!read_run(results, calm->items[c], false, &run))
            return false;
        for (size_t s = 0; s < results->seas.count && !isnan(run.ct); s++)
            if (fabs(seas[s].froude / run.froude - 1) < 1e-6) {
                seas[s].added_resistance = (seas[s].ct - run.ct) * run.wetted_area / 2 *
                                           pow(run.froude / (seas[s].wave_amplitude * beam), 2);
                seas[s].is_settled &= run.is_settled;
            }
    }
    return true;
}

bool sw_results_read(sw_results *results, const sw_series *series)
{
    *results =
        (sw_results){.ship = series->ship, .physics = sw_physics_unset(), .form_factor = NAN};
    sw_result run;
    for (int c = 0; c < series->case_count; c++) {
        if (!read_run(results, series->cases[c], false, &run))
            return false;
        if (!isnan(run.ct) && isnan(run.wavelength))
            SW_APPEND(results, run);
        else if (!isnan(run.ct))
            SW_APPEND(&results->seas, run);
    }
    if ((series->wants_seas ? results->seas.count : results->count) == 0)
        return sw_fall_short("none of the runs in %s exists, so there is nothing to report",
                             series->wants_seas ? "waves" : "calm water");
    if (results->count)
        qsort(results->items, results->count, sizeof *results->items, by_speed);
    if ((series->hull && !read_hull(results, series->hull)) ||
        !add_resistance(results, &series->calm) ||
        (series->lid && !read_run(results, series->lid, true, &run)))
        return false;
    if (!isnan(series->form_factor))
        predict(results, series->form_factor);
    else if (series->lid && !isnan(run.ct))
        predict(results, run.ct / sw_ittc_line(run.reynolds) - 1);
    return true;
}

void sw_results_destroy(sw_results *results)
{
    for (size_t w = 0; w < results->warnings.count; w++)
        free(results->warnings.items[w]);
    free(results->warnings.items);
    free(results->seas.items);
    free(results->items);
    free(results->hull);
}

void sw_results_write_csv(FILE *out, const sw_results *results)
{
    fprintf(out, "froude,speed,reynolds,ct,cf,cp,cw,resistance,sinkage,trim,settled%s\n",
            sw_has_prediction(results) ? ",form_factor,ship_knots,ship_resistance,effective_power"
                                       : "");
    for (const sw_result *r = results->items; r < results->items + results->count; r++) {
        fprintf(out, "%.6g,%.6g,%.6g,%.6g,%.6g,%.6g,", r->froude, r->speed, r->reynolds, r->ct,
                r->cf, r->cp);
        if (!isnan(r->cw))
            fprintf(out, "%.4g", r->cw);
        fprintf(out, ",%.6g,%.6g,%.6g,%d", r->resistance, r->sinkage, r->trim, r->is_settled);
        if (sw_has_prediction(results))
            fprintf(out, ",%.4g,%.6g,%.6g,%.6g", results->form_factor, r->ship.speed / SW_KNOT,
                    r->ship.resistance, r->ship.power);
        fputc('\n', out);
    }
}

static void write_cell(FILE *out, double value)
{
    fputc(',', out);
    if (!isnan(value))
        fprintf(out, "%.5g", value);
}

void sw_seakeeping_write_csv(FILE *out, const sw_results *results)
{
    const bool rolls = !isnan(results->seas.items->rao[SW_ROLL]);
    fprintf(out, "froude,wavelength,heave_rao,pitch_rao,added_resistance%s\n",
            rolls ? ",roll_rao" : "");
    for (const sw_result *r = results->seas.items; r < results->seas.items + results->seas.count;
         r++) {
        fprintf(out, "%.6g,%.6g", r->froude, r->wavelength);
        write_cell(out, r->rao[SW_HEAVE]);
        write_cell(out, r->rao[SW_PITCH]);
        write_cell(out, r->added_resistance);
        if (rolls)
            write_cell(out, r->rao[SW_ROLL]);
        fputc('\n', out);
    }
}
