#include "ship/history.h"

#include <string.h>

#include "base/memory.h"

enum { COLUMNS = 9, SLIDES = 16 };

/* In lengths of travel: a short mean must slide this far to show a drift. */
static const double LEAST_SLIDE = 0.25;

static sw_record record_of(const double row[COLUMNS], double friction, double heel)
{
    const sw_load load = {
        {{row[1], row[2], row[3]}}, {{row[4], row[5], row[6]}}, {[SW_FRICTION_PART] = friction}};
    return (sw_record){row[0], load, row[7], row[8], heel};
}

static double checksum_of(const double *rows, size_t count)
{
    double sum = 0;
    for (int n = 0; n < (int)count; n++) {
        sw_real row[COLUMNS];
        for (int c = 0; c < COLUMNS; c++)
            row[c] = (sw_real)rows[(size_t)n * COLUMNS + (size_t)c];
        sum += sw_checksum(row, (sw_box){{0, n % 1000, 0}, {COLUMNS, n % 1000 + 1, 1}});
    }
    return sum;
}

/* Packing and unpacking, or rounding, leaves no other trace. A user may cut rows away. */
static bool check_rows(const sw_case *file, const double *rows, size_t count)
{
    double written = 0, checksum = NAN;
    if (!sw_case_number(file, "load_records", &written) ||
        !sw_case_number(file, "checksum_load_history", &checksum))
        return false;
    if (count > 0 && (double)count == written && !isnan(checksum) &&
        checksum != checksum_of(rows, count))
        return sw_fail("%s: load_history has been rounded, reordered or edited; use the file as "
                       "shipwave wrote it, or remove the attribute checksum_load_history",
                       file->name);
    for (size_t r = 1; r < count; r++)
        if (rows[r * COLUMNS] < rows[(r - 1) * COLUMNS])
            return sw_fail("%s: the times in load_history do not rise; put its rows and columns "
                           "back in order",
                           file->name);
    return true;
}

static bool check_friction(const sw_case *file, size_t count, size_t frictions)
{
    if (frictions == 0 && count > 0 && sw_case_has_attribute(file, "has_friction"))
        return sw_case_lacks(file, "friction_history", NULL);
    return frictions == 0 || count == 0 || frictions == count ||
           sw_fail("%s: friction_history and load_history differ in length", file->name);
}

bool sw_history_read(sw_history *history, const sw_case *file)
{
    double *rows = NULL, *friction = NULL, *heel = NULL;
    size_t count = 0, frictions = 0, heels = 0;
    *history = (sw_history){0};
    bool ok = sw_case_records(file, "load_history", COLUMNS, &rows, &count) &&
              sw_case_records(file, "friction_history", 1, &friction, &frictions) &&
              check_rows(file, rows, count) && check_friction(file, count, frictions) &&
              sw_case_records(file, "heel_history", 1, &heel, &heels) &&
              (heels == 0 || heels == count ||
               sw_fail("%s: heel_history and load_history differ in length", file->name));
    for (size_t r = 0; ok && r < count; r++)
        SW_APPEND(history,
                  record_of(rows + r * COLUMNS, frictions ? friction[r] : 0, heels ? heel[r] : 0));
    free(heel);
    free(rows);
    free(friction);
    return ok;
}

void sw_history_write(const sw_history *history, sw_writer *writer)
{
    const size_t count = history->count;
    double *rows = SW_NEW(double, count *COLUMNS), *friction = SW_NEW(double, count);
    double *heel = SW_NEW(double, count);
    bool has_friction = false, has_heel = false;
    for (size_t n = 0; n < count; n++) {
        const sw_record *r = &history->items[n];
        const double *f = r->load.force.e, *m = r->load.moment.e;
        const double row[COLUMNS] = {r->time, f[0], f[1],       f[2],   m[0],
                                     m[1],    m[2], r->sinkage, r->trim};
        memcpy(rows + n * COLUMNS, row, sizeof row);
        friction[n] = r->load.drag[SW_FRICTION_PART];
        heel[n] = r->heel;
        has_heel |= heel[n] != 0;
        has_friction |= friction[n] != 0;
    }
    if (count) {
        sw_writer_history(writer, SW_RECORD_COLUMNS, rows, count, COLUMNS);
        sw_writer_number(writer, "load_records", (double)count);
        sw_writer_number(writer, "checksum_load_history", checksum_of(rows, count));
    }
    if (has_friction) {
        sw_writer_column(writer, "friction_history",
                         "the part of fx that is friction, at each step", friction, count);
        sw_writer_number(writer, "has_friction", 1);
    }
    if (has_heel)
        sw_writer_column(writer, "heel_history", "the hull's heel at each step, in degrees", heel,
                         count);
    free(heel);
    free(rows);
    free(friction);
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
        mean.load.drag[SW_FRICTION_PART] +=
            share * (r->load.drag[SW_FRICTION_PART] - mean.load.drag[SW_FRICTION_PART]);
        mean.sinkage += share * (r->sinkage - mean.sinkage);
        mean.trim += share * (r->trim - mean.trim);
    }
    return mean;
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
    const double slide_by =
        fmax(span / 4, span < period && isfinite(period) ? LEAST_SLIDE / physics->stream : 0);
    if (span > 0 && end - span - slide_by >= started) {
        double low = INFINITY, high = -INFINITY;
        for (int slide = 0; slide <= SLIDES; slide++) {
            const double last = end - slide_by * slide / SLIDES;
            const double drag = sw_history_mean(history, last - span, last).load.force.e[SW_X];
            low = fmin(low, drag);
            high = fmax(high, drag);
        }
        steady.scatter = (high - low) / 2;
    }
    return steady;
}
