#include "run/run.h"

#include <string.h>
#ifdef __SSE3__
#include <pmmintrin.h>
#endif

#include "base/memory.h"
#include "base/report.h"
#include "flow/restart.h"
#include "grid/team.h"
#include "io/terminal.h"
#include "run/monitor.h"
#include "run/settle.h"

static bool check_options(const sw_run_options *options)
{
    if (!isnan(options->dt) && !isnan(options->cfl))
        return sw_fail("--dt fixes the step, so --cfl cannot scale it; give one or the other");
    if (!isnan(options->snapshot_every) && sw_is_standard(options->output))
        return sw_fail("snapshots are named after the output; give -o FILE");
    if (options->log && sw_is_standard(options->log) && sw_is_standard(options->output))
        return sw_fail("the log and the case cannot both go to standard output; give -o FILE");
    return sw_team_agree(sw_team_rank() > 0 || sw_output_check_binary(options->output));
}

/* run.nc becomes run-0003.nc. */
static char *snapshot_path(const char *output, long number)
{
    const char *dot = strrchr(output, '.');
    if (!dot || strchr(dot, '/'))
        dot = output + strlen(output);
    return sw_format("%.*s-%04ld%s", (int)(dot - output), output, number, dot);
}

static bool write_snapshot_if_due(const sw_schedule *schedule, const sw_state *state,
                                  const sw_case *source)
{
    const long number = sw_schedule_snapshot(schedule, state->flow.time);
    if (number < 0)
        return true;
    char *path = snapshot_path(schedule->options->output, number);
    const bool ok = sw_restart_write(state, source, path);
    free(path);
    return ok;
}

static bool take_step(sw_schedule *schedule, sw_state *state, sw_monitor *monitor)
{
    sw_flow *flow = &state->flow;
    sw_timestep step;
    if (!sw_schedule_step(schedule, flow, &step) || !sw_flow_step(flow, step.dt))
        return false;
    flow->time = sw_schedule_snap(schedule, flow->time);
    sw_average_add(&state->average, flow);
    sw_ship_record(&state->ship, flow);
    sw_monitor_step(monitor, flow, &step);
    return sw_settle(schedule, state);
}

static bool advance(sw_schedule *schedule, sw_state *state, const sw_case *source)
{
    sw_monitor monitor;
    bool ok = sw_monitor_begin(&monitor, schedule, &state->flow) &&
              write_snapshot_if_due(schedule, state, source);
    while (ok && !sw_schedule_done(schedule, &state->flow))
        ok = take_step(schedule, state, &monitor) && write_snapshot_if_due(schedule, state, source);
    ok = ok && sw_restart_write(state, source, schedule->options->output);
    return sw_monitor_end(&monitor, &state->flow, ok);
}

static bool run_case(const sw_run_options *options, sw_case *file)
{
    const int launched = sw_team_size(), usable = sw_block_usable_ranks(&file->grid, launched);
    if (usable < launched)
        sw_warn("the grid splits among only %d of the %d ranks; the rest are idle", usable,
                launched);
    if (!sw_team_keep(usable))
        return true;
    sw_case_share(file);

    sw_state state;
    sw_schedule schedule;
    bool ok = sw_restart_read(&state, file, options->given) &&
              sw_schedule_plan(&schedule, options, &state.flow, &state.average);
    if (!isnan(options->tolerance))
        state.flow.tolerance = options->tolerance;
    ok = ok && advance(&schedule, &state, file);
    sw_state_destroy(&state);
    return ok;
}

bool sw_run(const sw_run_options *options)
{
#ifdef __SSE3__
    /* Still water decays into denormal numbers, which many processors handle very slowly. */
    _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON);
#endif
    /* Ranks on other machines must see a spooled pipe, and can see the output's folder. */
    const char *beside = sw_team_size() > 1 && !sw_is_standard(options->output) &&
                                 strncmp(options->output, "/dev/", strlen("/dev/")) != 0
                             ? options->output
                             : NULL;
    sw_case file = {0};
    const bool ok = check_options(options) && sw_case_open(&file, options->input, beside) &&
                    run_case(options, &file);
    sw_case_close(&file);
    return ok;
}
