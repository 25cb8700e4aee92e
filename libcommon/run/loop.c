#include "run/loop.h"

#include <stdio.h>
#ifdef __SSE2__
#include <pmmintrin.h>
#endif

#include "base/memory.h"
#include "base/report.h"
#include "grid/team.h"
#include "io/path.h"
#include "run/checks.h"
#include "run/monitor.h"
#include "run/plausible.h"
#include "run/run.h"
#include "run/sequencing.h"
#include "run/watch.h"

static bool write_snapshot_if_due(sw_run *run)
{
    const long number = sw_schedule_snapshot(&run->schedule, run->state.flow.time);
    if (number < 0)
        return true;
    char suffix[32];
    snprintf(suffix, sizeof suffix, "-%04ld", number);
    char *path = sw_path_with_suffix(run->schedule.options->output, suffix);
    if (sw_team_rank() == 0)
        sw_temporaries_sweep(path);
    const bool ok = sw_run_save(run, path, false);
    free(path);
    return ok;
}

typedef struct {
    const sw_run_options *options;
    sw_run own; /* on the case's own grid */
    sw_sequence sequence;
    sw_monitor monitor;
    double saved_at; /* on the wall clock */
    sw_call call;    /* what has last interrupted the steps */
} loop;

/* The time loop. It steps a run through its phases, until they end or the wall clock or a signal
 * interrupts. It takes one step at least, so that a chain of batch jobs always makes progress. */
static bool advance(loop *l, sw_run *run)
{
    const sw_flow *flow = &run->state.flow;
    for (const sw_phase *phase = sw_run_phase(run);
         phase && !l->call.stop && !l->call.checkpoint;) {
        if (phase->numerics->name != flow->numerics.name)
            sw_note("from t = %.3g, on %.0f cells, the numerics are %s", flow->time,
                    sw_grid_cells(flow->block.grid), phase->numerics->name);
        if (!sw_run_step(run, phase))
            return false;
        sw_monitor_step(&l->monitor, flow, &run->step, run != &l->own);
        if (!write_snapshot_if_due(run))
            return false;
        phase = sw_run_phase(run);
        if (phase)
            l->call = sw_watch_poll(l->options, l->saved_at);
    }
    return true;
}

/* A coarse grid may not split among all the ranks. The rest wait, and are told what happened. */
static bool advance_coarse(loop *l)
{
    sw_sequence *s = &l->sequence;
    MPI_Comm whole = sw_team_communicator();
    const bool takes_part =
        sw_team_keep(sw_block_usable_ranks(&s->grid[s->current], sw_team_size()));
    sw_warnings_ignore(true);
    const bool ok =
        !takes_part || (sw_sequence_enter(s) && advance(l, &s->run) && sw_sequence_keep(s));
    sw_warnings_ignore(false);
    sw_team_regather(whole);
    sw_watch_share(&l->call);
    sw_team_broadcast(&s->time, sizeof s->time);
    sw_team_broadcast(&s->steps, sizeof s->steps);
    return sw_team_agree(ok);
}

/* Runs the current grid until it ends or is interrupted, and then saves it or hands it over. */
static bool take_turn(loop *l)
{
    sw_sequence *s = &l->sequence;
    if (s->current < 0)
        return advance(l, &l->own) &&
               sw_run_save(&l->own, l->options->output, l->call.stop || l->call.checkpoint);
    if (!advance_coarse(l)) {
        if (sw_last_error()->status != SW_FELL_SHORT)
            return false;
        sw_note("the run on a coarser grid failed, so it starts from rest on its own: %s",
                sw_last_error()->message);
        sw_run_destroy(&s->run);
        s->current = -1;
        s->steps = 0;
        return true;
    }
    if (l->call.stop || l->call.checkpoint)
        return sw_sequence_save(s);
    sw_note("reached t = %.3g on a coarser grid of %.0f cells, after %.1f s", s->time,
            sw_grid_cells(&s->grid[s->current]), sw_clock() - l->monitor.began);
    return sw_sequence_next(s);
}

static bool take_turns(loop *l)
{
    l->saved_at = sw_clock();
    for (bool has_ended = false; !has_ended;) {
        const bool is_own_grid = l->sequence.current < 0;
        l->call = (sw_call){0};
        if (!take_turn(l))
            return false;
        if (l->call.checkpoint)
            l->saved_at = sw_clock();
        has_ended = l->call.stop || (is_own_grid && !l->call.checkpoint);
    }
    return true;
}

static bool report_stop(const loop *l)
{
    const sw_flow *flow = &l->own.state.flow;
    const bool is_coarse = l->sequence.steps > flow->steps;
    char steps[48] = "";
    if (l->options->steps >= 0)
        snprintf(steps, sizeof steps, ", and --steps %ld", l->own.schedule.end_step - flow->steps);
    return sw_fall_short(
        "stopped %s at t = %g, step %ld; to go on, repeat the command with %s as its input%s",
        l->call.stop, is_coarse ? l->sequence.time : flow->time,
        is_coarse ? l->sequence.steps : flow->steps,
        sw_is_standard(l->options->output) ? "the output" : l->options->output, steps);
}

static bool run_all(loop *l)
{
    sw_run *own = &l->own;
    const sw_flow *flow = &own->state.flow;
    sw_check_ship_at_start(&own->state);
    if (!sw_monitor_begin(&l->monitor, &own->schedule, flow, l->sequence.steps, l->sequence.time))
        return false;
    const bool ok = write_snapshot_if_due(own) && take_turns(l);
    if (ok && !l->call.stop && l->options->average_from >= flow->time)
        sw_warn("the run ended at t = %.3g, before --average-from, so it holds no average yet",
                flow->time);
    if (ok)
        sw_monitor_summarise(&l->monitor, flow, own->guards.first_volume);
    else if (sw_last_error()->status == SW_FELL_SHORT)
        sw_run_salvage(own);
    const sw_error cause = *sw_last_error();
    const bool logged = sw_monitor_end(&l->monitor);
    if (!ok)
        *sw_last_error() = cause;
    return ok && logged && (!l->call.stop || report_stop(l));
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
    loop l = {.options = options};
    const bool ok = sw_run_begin(&l.own, options, file) &&
                    sw_check_fit(&l.own.schedule, &l.own.state, file) &&
                    sw_sequence_begin(&l.sequence, &l.own) && run_all(&l);
    sw_sequence_end(&l.sequence);
    sw_run_destroy(&l.own);
    return ok;
}

bool sw_run_to_end(const sw_run_options *options)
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
