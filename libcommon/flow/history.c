#include "flow/history.h"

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

sw_load sw_history_mean(const sw_history *history, double from, double to)
{
    const sw_record *records = history->items;
    sw_load sum = {{{0}}, {{0}}};
    double total = 0;
    for (size_t r = history->count - 1; r > 0 && records[r].time > from; r--) {
        const double duration =
            fmax(0, fmin(records[r].time, to) - fmax(records[r - 1].time, from));
        sum.force = sw_plus(sum.force, sw_times(duration, records[r].load.force));
        sum.moment = sw_plus(sum.moment, sw_times(duration, records[r].load.moment));
        total += duration;
    }
    return total > 0 ? (sw_load){sw_times(1 / total, sum.force), sw_times(1 / total, sum.moment)}
                     : records[history->count - 1].load;
}

double sw_startup_period(const sw_physics *physics)
{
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

    sw_steady_load steady = {sw_history_mean(history, end - span, end), end - span, NAN};
    if (span > 0 && end - 1.25 * span >= started) {
        double low = INFINITY, high = -INFINITY;
        for (int slide = 0; slide <= SLIDES; slide++) {
            const double last = end - span / 4 * slide / SLIDES;
            const double drag = sw_history_mean(history, last - span, last).force.e[SW_X];
            low = fmin(low, drag);
            high = fmax(high, drag);
        }
        steady.scatter = (high - low) / 2;
    }
    return steady;
}
