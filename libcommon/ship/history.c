#include "ship/history.h"

enum { COLUMNS = sizeof(sw_record) / sizeof(double), SLIDES = 16 };

bool sw_history_read(sw_history *history, const sw_case *file)
{
    double *values = NULL;
    const bool ok = sw_case_records(file, "load_history", COLUMNS, &values, &history->count);
    history->items = (sw_record *)values;
    history->capacity = history->count;
    return ok;
}

void sw_history_write(const sw_history *history, sw_writer *writer)
{
    if (history->count)
        sw_writer_history(writer, SW_RECORD_COLUMNS, &history->items->time, history->count,
                          COLUMNS);
}

sw_record sw_history_mean(const sw_history *history, double from, double to)
{
    const sw_record *records = history->items;
    sw_record mean = records[history->count - 1];
    double total = 0;
    for (const sw_record *r = records + history->count - 1; r > records && r->time > from; r--) {
        const double duration = fmin(r->time, to) - fmax(r[-1].time, from);
        if (duration <= 0)
            continue;
        total += duration;
        const double share = duration / total;
        mean.load.force = sw_between(mean.load.force, r->load.force, share);
        mean.load.moment = sw_between(mean.load.moment, r->load.moment, share);
        mean.sinkage += share * (r->sinkage - mean.sinkage);
        mean.trim += share * (r->trim - mean.trim);
    }
    return mean;
}

double sw_startup_period(const sw_physics *physics)
{
    if (sw_has_lid(physics))
        return 1 / physics->stream;
    return physics->stream > 0 ? 8 * SW_PI * physics->stream / sw_gravity(physics) : INFINITY;
}

sw_steady_load sw_history_steady(const sw_history *history, const sw_physics *physics,
                                 double average_from)
{
    const double end = history->items[history->count - 1].time, period = sw_startup_period(physics);
    const double started = fmax(history->items[0].time, physics->ramp_time);
    double span = end > average_from ? end - average_from : end - started >= period ? period : 0;
    if (span > period)
        span = period * floor(span / period + 1e-9);

    sw_steady_load steady = {sw_history_mean(history, end - span, end).load, end - span, NAN};
    if (span > 0 && end - 1.25 * span >= started) {
        double low = INFINITY, high = -INFINITY;
        for (int slide = 0; slide <= SLIDES; slide++) {
            const double last = end - span / 4 * slide / SLIDES;
            const double drag = sw_history_mean(history, last - span, last).load.force.e[SW_X];
            low = fmin(low, drag);
            high = fmax(high, drag);
        }
        steady.scatter = (high - low) / 2;
    }
    return steady;
}
