#include "run/course.h"

#include "base/memory.h"
#include "base/report.h"
#include "flow/step.h"
#include "grid/team.h"
#include "motion/step.h"
#include "run/plausible.h"
#include "run/settle.h"
#include "run/watch.h"
#include "ship/loads.h"
#include "start/regrid.h"

/* Seconds of work that are repeated without a word. */
static const double SHORT_REPLAY = 10;

static const double NEVER = 1e4; /* a time; and yet a collapsing step can be seen not to reach it */

/* A step twice as long leaves four times the divergence times the step, for the same work. */
static const double STEADY_TOLERANCE = 2e-3, STRIDING_TOLERANCE = 4 * 2e-3;

static void set_pace(sw_course *course)
{
    sw_flow *flow = &course->state.flow;
    flow->is_striding = sw_schedule_strides(&course->schedule, &course->state);
    if (flow->seeks_steady)
        flow->tolerance = flow->is_striding ? STRIDING_TOLERANCE : STEADY_TOLERANCE;
    if (!isnan(course->schedule.options->tolerance))
        flow->tolerance = course->schedule.options->tolerance;
}

static void set_out(sw_course *course)
{
    sw_flow *flow = &course->state.flow;
    flow->seeks_steady =
        course->schedule.is_coarse || (sw_wants_steady_flow_only(&course->schedule) &&
                                       course->state.taken_over_at > 0 && !sw_is_seaway(flow));
    set_pace(course);
    sw_guards_begin(&course->guards, flow);
    course->saved_steps = flow->steps;
    course->saved_at = sw_clock();
}

bool sw_course_begin(sw_course *course, const sw_run_options *options, const sw_case *source)
{
    *course = (sw_course){.source = source};
    if (!sw_restart_read(&course->state, source, options->given) ||
        !sw_schedule_plan(&course->schedule, options, &course->state))
        return false;
    set_out(course);
    return true;
}

void sw_course_begin_coarse(sw_course *course, const sw_run_options *options)
{
    course->schedule =
        (sw_schedule){options, course->state.flow.time + NEVER, LONG_MAX, .is_coarse = true};
    set_out(course);
}

bool sw_course_take_over(sw_course *course, const char *path)
{
    sw_state *state = &course->state;
    sw_case file;
    const bool ok = sw_case_open(&file, path, NULL) && sw_state_take_over(state, &file);
    sw_case_close(&file);
    sw_wind_clock_back(state);
    sw_average_restart(&state->average, &state->flow.block, NAN);
    course->handed = path;
    if (!ok || !sw_schedule_plan(&course->schedule, course->schedule.options, state))
        return false;
    set_out(course);
    return true;
}

void sw_course_destroy(sw_course *course)
{
    sw_state_destroy(&course->state);
    free(course->saved);
    *course = (sw_course){0};
}

bool sw_course_done(const sw_course *course)
{
    return sw_schedule_done(&course->schedule, &course->state.flow);
}

bool sw_course_step(sw_course *course)
{
    sw_state *state = &course->state;
    sw_flow *flow = &state->flow;
    set_pace(course);
    course->step = sw_stable_timestep(flow);
    if (flow->cut.is_moving)
        sw_body_limit_step(&state->body, flow, &course->step);
    if (!sw_guard_timestep(&course->guards, flow, &course->step, course->schedule.options->dt) ||
        !sw_schedule_step(&course->schedule, flow, &course->step))
        return false;
    course->is_spoiled = flow->cut.is_moving
                             ? !sw_body_step(&state->body, &state->ship, flow, course->step.dt)
                             : !sw_flow_step(flow, course->step.dt);
    if (!sw_guard_step(&course->guards, flow, !course->is_spoiled) ||
        !sw_check_ship_under_way(state))
        return false;
    flow->time = sw_schedule_snap(&course->schedule, flow->time);
    sw_average_add(&state->average, flow);
    if (flow->cut.has_hull)
        sw_ship_record(&state->ship, flow->time,
                       flow->cut.is_moving ? state->body.load : sw_hull_load(flow));
    return sw_settle(&course->schedule, state);
}

bool sw_course_save(sw_course *course, const char *path, bool is_unfinished)
{
    course->state.is_unfinished = is_unfinished;
    if (course->state.flow.cut.is_moving)
        sw_body_show(&course->state.body, &course->state.ship, true);
    if (!is_unfinished && sw_course_done(course))
        sw_check_ship_at_end(&course->state);
    if (!sw_guard_state(&course->guards, &course->state.flow) ||
        !sw_restart_write(&course->state, course->source, NULL, path))
        return false;
    free(course->saved);
    course->saved = path ? sw_format("%s", path) : NULL;
    course->saved_steps = course->state.flow.steps;
    course->saved_at = sw_clock();
    return true;
}

/* A spare copy of the state would cost a quarter more memory in every run. But a run repeats
 * exactly, so a spoiled state is found again from the last one written. */
static bool replay_and_save(sw_course *failed, long steps, const char *path)
{
    const sw_run_options *options = failed->schedule.options;
    const double seconds = sw_clock() - failed->saved_at;
    if (seconds > SHORT_REPLAY)
        sw_warn(
            "the run has broken down; repeating %ld steps, for %.0f s, to keep its last good state",
            steps - failed->saved_steps, seconds);
    sw_state_destroy(&failed->state);

    const sw_verbosity verbosity = sw_set_verbosity(SW_SILENT); /* all has been said once */
    sw_case saved = {0};
    sw_course again = {0};
    bool ok = (!failed->saved || sw_case_open(&saved, failed->saved, NULL)) &&
              sw_course_begin(&again, options, failed->saved ? &saved : failed->source) &&
              (failed->saved || !failed->handed || sw_course_take_over(&again, failed->handed));
    again.source = failed->source;
    while (ok && again.state.flow.steps < steps && !sw_watch_poll(options, INFINITY).stop)
        ok = sw_course_step(&again);
    ok = ok && sw_course_save(&again, path, true);
    failed->guards.good_steps = again.state.flow.steps;
    sw_course_destroy(&again);
    sw_case_close(&saved);
    sw_set_verbosity(verbosity);
    return ok;
}

void sw_course_salvage(sw_course *course)
{
    const sw_error cause = *sw_last_error();
    const char *output = course->schedule.options->output;
    const long steps = course->guards.good_steps;
    char *path =
        sw_path_with_suffix(sw_output_is_stream(output) ? "sw-run.nc" : output, "-last-good");
    const bool is_at_hand = !course->is_spoiled && course->state.flow.steps == steps;
    const bool kept =
        steps > course->saved_steps &&
        (is_at_hand ? sw_course_save(course, path, true) : replay_and_save(course, steps, path));
    const char *earlier = course->saved ? course->saved : "the input";
    sw_error_set(cause.status, "%s. The last good state, of step %ld, is in %s", cause.message,
                 kept                               ? course->guards.good_steps
                 : course->saved || !course->handed ? course->saved_steps
                                                    : 0,
                 kept ? path : earlier);
    free(path);
}
