#include "run/run.h"

#include "base/memory.h"
#include "base/report.h"
#include "body/dynamics.h"
#include "flow/step.h"
#include "flow/terms.h"
#include "run/plausible.h"
#include "run/settle.h"
#include "run/watch.h"

/* A replay of fewer seconds than this is not announced. */
static const double SHORT_REPLAY = 10;

static const double NEVER = 1e4; /* an end time; finite, so that a collapsing step is noticed */

static void set_out(sw_run *run, sw_phases phases)
{
    run->phases = phases;
    sw_guards_begin(&run->guards, &run->state.flow);
    run->saved_steps = run->state.flow.steps;
    run->saved_at = sw_clock();
}

static bool plan(sw_run *run, const sw_run_options *options)
{
    if (!sw_schedule_plan(&run->schedule, options, &run->state))
        return false;
    set_out(run, sw_phases_of(&run->schedule, &run->state));
    return true;
}

bool sw_run_begin(sw_run *run, const sw_run_options *options, const sw_case *source)
{
    *run = (sw_run){.source = source};
    return sw_restart_read(&run->state, source, &options->given) && plan(run, options);
}

void sw_run_begin_coarse(sw_run *run, const sw_run_options *options)
{
    run->schedule = (sw_schedule){options, run->state.flow.time + NEVER, LONG_MAX, false};
    set_out(run, sw_coarse_phases());
}

bool sw_run_take_over(sw_run *run, const char *path)
{
    sw_state *state = &run->state;
    run->handed = path;
    if (!sw_state_take_over_file(state, path))
        return false;
    sw_wind_clock_back(state);
    sw_average_restart(&state->average, &state->flow.block, NAN);
    return plan(run, run->schedule.options);
}

void sw_run_destroy(sw_run *run)
{
    sw_state_destroy(&run->state);
    free(run->saved);
    *run = (sw_run){0};
}

const sw_phase *sw_run_phase(const sw_run *run)
{
    return sw_schedule_done(&run->schedule, &run->state.flow)
               ? NULL
               : sw_current_phase(&run->phases, &run->state);
}

bool sw_run_step(sw_run *run, const sw_phase *phase)
{
    sw_state *state = &run->state;
    sw_flow *flow = &state->flow;
    flow->numerics = sw_numerics_of(phase, flow, run->schedule.options);
    run->step = sw_stable_timestep(flow);
    if (flow->cut.is_moving)
        sw_body_limit_step(&state->body, flow, &run->step);
    if (!sw_guard_timestep(&run->guards, flow, &run->step, run->schedule.options->dt) ||
        !sw_schedule_step(&run->schedule, flow, &run->step))
        return false;
    run->is_spoiled = flow->cut.is_moving ? !sw_body_step(&state->body, flow, run->step.dt)
                                          : !sw_flow_step(flow, run->step.dt);
    if (!sw_guard_step(&run->guards, flow, !run->is_spoiled) || !sw_check_ship_under_way(state))
        return false;
    flow->time = sw_schedule_snap(&run->schedule, flow->time);
    sw_average_add(&state->average, flow);
    if (flow->cut.has_hull)
        sw_body_record(&state->body, flow->time,
                       flow->cut.is_moving ? state->body.load : sw_hull_load(flow));
    if (phase->is_damped)
        sw_damp_startup(state);
    return sw_settle(&run->schedule, state);
}

bool sw_run_save(sw_run *run, const char *path, bool is_unfinished)
{
    run->state.is_unfinished = is_unfinished;
    if (run->state.flow.cut.is_moving)
        sw_body_pose_mesh(&run->state.body, &run->state.body.level);
    if (!is_unfinished && !sw_run_phase(run))
        sw_check_ship_at_end(&run->state);
    if (!sw_guard_state(&run->guards, &run->state.flow) ||
        !sw_restart_write(&run->state, &run->source->grid, run->source, NULL, path))
        return false;
    free(run->saved);
    run->saved = path ? sw_format("%s", path) : NULL;
    run->saved_steps = run->state.flow.steps;
    run->saved_at = sw_clock();
    return true;
}

/* A spare copy of the state would cost a quarter more memory in every run. But a run repeats
 * exactly, so a spoiled state is found again from the last one written. */
static bool replay_and_save(sw_run *failed, long steps, const char *path)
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
    sw_run again = {0};
    bool ok = (!failed->saved || sw_case_open(&saved, failed->saved, NULL)) &&
              sw_run_begin(&again, options, failed->saved ? &saved : failed->source) &&
              (failed->saved || !failed->handed || sw_run_take_over(&again, failed->handed));
    again.source = failed->source;
    while (ok && again.state.flow.steps < steps && !sw_watch_poll(options, INFINITY).stop)
        ok = sw_run_step(&again, sw_current_phase(&again.phases, &again.state));
    ok = ok && sw_run_save(&again, path, true);
    failed->guards.good_steps = again.state.flow.steps;
    sw_run_destroy(&again);
    sw_case_close(&saved);
    sw_set_verbosity(verbosity);
    return ok;
}

void sw_run_salvage(sw_run *run)
{
    const sw_error cause = *sw_last_error();
    const char *output = run->schedule.options->output;
    const long steps = run->guards.good_steps;
    char *path =
        sw_path_with_suffix(sw_output_is_stream(output) ? "sw-run.nc" : output, "-last-good");
    const bool is_at_hand = !run->is_spoiled && run->state.flow.steps == steps;
    const bool kept = steps > run->saved_steps && (is_at_hand ? sw_run_save(run, path, true)
                                                              : replay_and_save(run, steps, path));
    const char *earlier = run->saved ? run->saved : "the input";
    sw_error_set(cause.status, "%s. The last good state, of step %ld, is in %s", cause.message,
                 kept                         ? run->guards.good_steps
                 : run->saved || !run->handed ? run->saved_steps
                                              : 0,
                 kept ? path : earlier);
    free(path);
}
