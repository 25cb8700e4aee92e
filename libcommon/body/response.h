/* A hull's response to waves or to a forced oscillation, from its history. */
#ifndef SW_BODY_RESPONSE_H
#define SW_BODY_RESPONSE_H

#include <complex.h>

#include "body/body.h"

/* The signals: the three motions, the undisturbed wave at the centre of gravity, and the loads. */
enum { SW_WAVE = SW_MODES, SW_FORCE, SW_MOMENT = SW_FORCE + 3, SW_SIGNALS = SW_MOMENT + 3 };

typedef struct {
    const sw_body *body;
    const sw_physics *physics;
    const sw_sea *sea;
} sw_seaway;

/* In radians, and over L. */
void sw_signals_at(const sw_seaway *seaway, const sw_record *record, double value[SW_SIGNALS]);

/* The period of encounter with a regular wave or a sea's peak, or else of the forcing; or NAN. */
double sw_seaway_period(const sw_seaway *seaway);

static inline bool sw_is_irregular(const sw_seaway *seaway)
{
    return sw_has_waves(&seaway->physics->waves) && !sw_is_regular(&seaway->physics->waves);
}

typedef struct {
    double from; /* whole periods run from this time to the end; NAN if there are none */
    double mean[SW_SIGNALS], deviation[SW_SIGNALS];
    /* Each first harmonic is the real part of this times exp(i omega t), with the wave's, or else
     * the forced motion's, turned to be real. */
    double complex harmonic[SW_SIGNALS];
    double change; /* the largest relative change of a harmonic over one period; or NAN */
} sw_response;

/* Since `average_from`; or, if that is NAN or less than a period ago, over the last two periods. */
sw_response sw_response_of(const sw_seaway *seaway, double average_from);

/* Whether it repeats; or in an irregular sea, spans enough waves. */
bool sw_response_is_settled(const sw_seaway *seaway, const sw_response *response);

/* Why the response has not settled, as a new string. */
char *sw_describe_response(const sw_seaway *seaway, const sw_response *response);

/* An irregular sea is averaged over this many encounters. Chosen by trial. */
static const double SW_SEA_ENCOUNTERS = 50;

#endif
