#include "body/response.h"

#include "base/memory.h"
#include "hull/place.h"

/* A response repeats if no harmonic changes by REPEATS of itself when the span slides back a
 * period. One under SMALL of the largest is judged as if it had that size. Chosen by trial. */
static const double REPEATS = 0.015, SMALL = 0.2;

enum { LAST_PERIODS = 2 };

void sw_signals_at(const sw_seaway *seaway, const sw_record *r, double value[SW_SIGNALS])
{
    const sw_body_numbers *n = &seaway->body->numbers;
    const sw_vector cog = isnan(n->ship_cog_x + n->ship_cog_z) ? SW_MIDSHIPS : sw_cog_of(n);
    const sw_vector now =
        sw_at_drift(sw_at_attitude(sw_at_heel(cog, r->heel), r->sinkage, r->trim), sw_drift_of(n));
    const sw_record *first = seaway->body->history.items;
    const double rest =
        !isnan(n->rest_height) ? n->rest_height
        : sw_is_quasi_static(n)
            ? cog.e[SW_Z]
            : sw_at_attitude(sw_at_heel(cog, first->heel), first->sinkage, first->trim).e[SW_Z];
    value[SW_HEAVE] = now.e[SW_Z] - rest;
    value[SW_PITCH] = r->trim * SW_DEGREE;
    value[SW_ROLL] = r->heel * SW_DEGREE;
    const sw_vector over = sw_at_drift(cog, sw_drift_of(n));
    value[SW_WAVE] =
        sw_sea_elevation(seaway->sea, sw_sea_distance(seaway->sea, over.e[SW_X], over.e[SW_Y]),
                         sw_moment_at(seaway->physics, r->time));
    for (int a = 0; a < 3; a++) {
        value[SW_FORCE + a] = r->load.force.e[a];
        value[SW_MOMENT + a] = r->load.moment.e[a];
    }
}

double sw_seaway_period(const sw_seaway *seaway)
{
    if (seaway->sea->count > 0)
        return 2 * SW_PI / fabs(sw_encounter_frequency(seaway->sea, seaway->physics->stream));
    return 2 * SW_PI / seaway->body->numbers.forced_frequency;
}

/* By the trapezium rule, with the ends of the span cut from their steps. */
static sw_response measure(const sw_seaway *seaway, double from, double to)
{
    const sw_history *history = &seaway->body->history;
    const double omega = 2 * SW_PI / sw_seaway_period(seaway);
    sw_response r = {.from = from, .change = NAN};
    double complex bias = 0;
    for (size_t n = 1; n < history->count; n++) {
        const sw_record *step = &history->items[n - 1];
        const double ends[2] = {fmax(step[0].time, from), fmin(step[1].time, to)},
                     weight = (ends[1] - ends[0]) / (2 * (to - from));
        double value[2][SW_SIGNALS];
        if (!(weight > 0))
            continue;
        for (int e = 0; e < 2; e++)
            sw_signals_at(seaway, &step[e], value[e]);
        for (int e = 0; e < 2; e++) {
            const double complex turn = 2 * weight * cexp(-I * omega * ends[e]);
            bias += turn;
            for (int s = 0; s < SW_SIGNALS; s++) {
                const double v = value[0][s] + (value[1][s] - value[0][s]) *
                                                   (ends[e] - step[0].time) /
                                                   (step[1].time - step[0].time);
                r.mean[s] += weight * v;
                r.deviation[s] += weight * v * v;
                r.harmonic[s] += turn * v;
            }
        }
    }
    for (int s = 0; s < SW_SIGNALS; s++) { /* a large mean would leak into the harmonic */
        r.deviation[s] = sqrt(fmax(0, r.deviation[s] - r.mean[s] * r.mean[s]));
        r.harmonic[s] -= bias * r.mean[s];
    }
    const double complex reference =
        r.harmonic[seaway->sea->count > 0 ? SW_WAVE : (int)seaway->body->numbers.forced_mode];
    for (int s = 0; s < SW_SIGNALS; s++)
        r.harmonic[s] *= cexp(-I * carg(reference));
    return r;
}

/* Motions and loads are each judged against the largest of their kind. Lever arms, over L and
 * chosen by trial, make angles comparable with heave, and moments with the force. */
static double largest_change(const sw_response *now, const sw_response *before)
{
    static const int kinds[][3] = {{SW_HEAVE, SW_PITCH, SW_ROLL},
                                   {SW_FORCE + SW_Z, SW_MOMENT + SW_Y, SW_MOMENT + SW_X}};
    static const double arms[][3] = {{1, 0.25, 0.05}, {1, 4, 20}};
    const bool moves = cabs(now->harmonic[SW_HEAVE]) + cabs(now->harmonic[SW_PITCH]) +
                           cabs(now->harmonic[SW_ROLL]) >
                       1e-9;
    const bool is_forced = cabs(now->harmonic[SW_WAVE]) == 0;
    const int kind = moves && !is_forced ? 0 : 1;
    double largest = kind == 0 ? cabs(now->harmonic[SW_WAVE]) : 0, change = 0;
    for (int m = 0; m < 3; m++)
        largest = fmax(largest, arms[kind][m] * cabs(now->harmonic[kinds[kind][m]]));
    for (int m = 0; m < 3; m++) {
        const int s = kinds[kind][m];
        change = fmax(change, cabs(now->harmonic[s] - before->harmonic[s]) /
                                  fmax(cabs(now->harmonic[s]), SMALL * largest / arms[kind][m]));
    }
    return change;
}

sw_response sw_response_of(const sw_seaway *seaway, double average_from)
{
    const sw_history *history = &seaway->body->history;
    const double period = sw_seaway_period(seaway), end = history->items[history->count - 1].time;
    /* A forced motion grows over its first period. */
    const double first = fmax(history->items[0].time, seaway->body->numbers.forced_from + period);
    const double whole = floor((end - fmax(first, seaway->physics->ramp_time)) / period + 1e-9);
    const double asked = floor((end - average_from) / period + 1e-9);
    const double periods = fmin(whole, asked >= 1                ? asked
                                       : sw_is_irregular(seaway) ? whole
                                                                 : LAST_PERIODS);
    if (!(periods >= 1))
        return (sw_response){.from = NAN, .change = NAN};
    sw_response response = measure(seaway, end - periods * period, end);
    if (whole > periods) {
        const sw_response before = measure(seaway, response.from - period, end - period);
        response.change = largest_change(&response, &before);
    }
    return response;
}

bool sw_response_is_settled(const sw_seaway *seaway, const sw_response *response)
{
    const sw_history *history = &seaway->body->history;
    if (sw_is_irregular(seaway))
        return history->items[history->count - 1].time - response->from >
               (SW_SEA_ENCOUNTERS - 0.5) * sw_seaway_period(seaway);
    return response->change < REPEATS;
}

char *sw_describe_response(const sw_seaway *seaway, const sw_response *response)
{
    if (sw_is_irregular(seaway))
        return sw_format("it has met fewer than %g waves", SW_SEA_ENCOUNTERS);
    return isnan(response->change)
               ? sw_format("%s", "the run is too short to judge")
               : sw_format("the response still changes by %.2g%%", 100 * response->change);
}
