#include "run/run.h"

#include <stdio.h>
#ifdef __SSE2__
#include <pmmintrin.h>
#endif

#include "base/memory.h"
#include "base/report.h"
#include "grid/team.h"
#include "io/path.h"
#include "run/checks.h"
#include "run/course.h"
#include "run/fit.h"
#include "run/lead_in.h"
#include "run/log.h"
#include "run/monitor.h"
#include "run/plausible.h"
#include "run/watch.h"

static bool write_snapshot_if_due(sw_course *course)
{
    const long number = sw_schedule_snapshot(&course->schedule, course->state.flow.time);
    if (number < 0)
        return true;
    char suffix[32];
    snprintf(suffix, sizeof suffix, "-%04ld", number);
    char *path = sw_path_with_suffix(course->schedule.options->output, suffix);
    if (sw_team_rank() == 0)
        sw_temporaries_sweep(path);
    const bool ok = sw_course_save(course, path, false);
    free(path);
    return ok;
}

/* Steps to the end, or until `*stop` says what has called a halt. Every run takes a step at least,
 * so that a chain of batch jobs always gets on. */
static bool advance(sw_course *course, sw_monitor *monitor, sw_log *log, const char **stop)
{
    const sw_run_options *options = course->schedule.options;
    const sw_flow *flow = &course->state.flow;
    double checkpoint_at = sw_clock();
    for (bool has_stepped = false; write_snapshot_if_due(course); has_stepped = true) {
        if (sw_course_done(course))
            return true;
        const sw_call call = has_stepped ? sw_watch_poll(options, checkpoint_at) : (sw_call){0};
        *stop = call.stop;
        if (call.stop)
            return true;
        if (call.checkpoint) {
            if (!sw_course_save(course, options->output, true))
                return false;
            checkpoint_at = sw_clock();
        }
        if (!sw_course_step(course))
            return false;
        sw_monitor_step(monitor, flow, &course->step);
        sw_log_step(log, flow, &course->step, sw_clock() - monitor->began);
    }
    return false;
}

static bool report_stop(const sw_course *course, const sw_lead_in *lead, const char *reason)
{
    const sw_run_options *options = course->schedule.options;
    const sw_flow *flow = &course->state.flow;
    const bool is_coarse = lead->steps > flow->steps;
    char steps[48] = "";
    if (options->steps >= 0)
        snprintf(steps, sizeof steps, ", and --steps %ld", course->schedule.end_step - flow->steps);
    return sw_fall_short(
        "stopped %s at t = %g, step %ld; to go on, repeat the command with %s as its input%s",
        reason, is_coarse ? lead->time : flow->time, is_coarse ? lead->steps : flow->steps,
        sw_is_standard(options->output) ? "the output" : options->output, steps);
}

static bool run_course(sw_course *course, sw_lead_in *lead)
{
    const sw_run_options *options = course->schedule.options;
    const sw_flow *flow = &course->state.flow;
    sw_check_ship_grid(flow);
    sw_check_drift(&course->state.ship, flow);
    sw_check_ship_at_start(&course->state);
    sw_monitor monitor;
    sw_log log;
    const char *stop = NULL;
    sw_monitor_begin(&monitor, &course->schedule, flow);
    if (!sw_log_open(&log, options->log, lead->steps, lead->time))
        return false;
    const bool ok = sw_lead_in_run(lead, &log, monitor.began, &stop) &&
                    (stop || (advance(course, &monitor, &log, &stop) &&
                              sw_course_save(course, options->output, stop != NULL)));
    if (ok && !stop)
        sw_check_reached(&course->schedule, flow);
    if (ok)
        sw_monitor_summarise(&monitor, flow, course->guards.first_volume);
    else if (sw_last_error()->status == SW_FELL_SHORT)
        sw_course_salvage(course);

    const sw_error cause = *sw_last_error();
    const bool logged = sw_log_close(&log);
    if (!ok)
        *sw_last_error() = cause;
    return ok && logged && (!stop || report_stop(course, lead, stop));
}

static bool run_case(const sw_run_options *options, sw_case *file)
{
    const int launched = sw_team_size(), usable = sw_block_usable_ranks(&file->grid, launched);
    if (usable < launched)
        sw_warn("the grid splits among only %d of the %d ranks; the rest are idle", usable,
                launched);
    if (!sw_team_keep(usable))
        return true;
    if (!sw_check_room(options, file))
        return false;
    sw_case_share(file);
    sw_course course;
    sw_lead_in lead = {0};
    const bool ok = sw_course_begin(&course, options, file) &&
                    sw_check_fit(&course.schedule, &course.state, file) &&
                    sw_lead_in_begin(&lead, &course) && run_course(&course, &lead);
    sw_lead_in_end(&lead);
    sw_course_destroy(&course);
    return ok;
}

bool sw_run(const sw_run_options *options)
{
#ifdef __SSE2__
    /* Still water decays into denormal numbers, which many processors handle very slowly. */
    _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON);
#endif
    const bool to_file = !sw_output_is_stream(options->output);
    sw_temporary mark = {""};
    if (!sw_team_agree(!to_file || sw_team_rank() > 0 ||
                       sw_temporaries_claim(&mark, options->output)))
        return false;
    /* Ranks on other machines must see a spooled pipe, and can see the output's folder. */
    const char *beside = to_file && sw_team_size() > 1 ? options->output : NULL;
    sw_case file = {0};
    bool ok = sw_check_run_options(options) && sw_case_open(&file, options->input, beside);
    sw_watch_listen();
    ok = ok && run_case(options, &file);
    sw_case_close(&file);
    sw_temporary_remove(&mark);
    return ok;
}
