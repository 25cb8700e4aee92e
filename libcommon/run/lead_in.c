#include "run/lead_in.h"

#include <stdio.h>

#include "base/memory.h"
#include "base/report.h"
#include "grid/coarser.h"
#include "grid/team.h"
#include "run/settle.h"
#include "run/watch.h"
#include "start/regrid.h"

/* Far cells are widened to no more than this many of those at the hull. Wider ones spoil the
 * beaches, and leave the water at the wrong level. */
static const double RATIO = 2, WIDEST = 3;

/* A smaller grid has no need of a coarser one. That must have a share of its cells to be worth
 * running, and so many along the hull to tell it anything. */
static const double LEAST_FINE_CELLS = 1e5, LEAST_SAVING = 2;
enum { LEAST_ALONG_HULL = 14 };

static bool is_wanted(const sw_course *fine)
{
    const sw_flow *flow = &fine->state.flow;
    return sw_wants_steady_flow_only(&fine->schedule) && flow->steps == 0 && flow->time == 0 &&
           flow->cut.is_cut && !sw_is_seaway(flow) && !sw_uses_level_set(&flow->methods) &&
           sw_grid_cells(flow->block.grid) >= LEAST_FINE_CELLS;
}

static void plan_grids(sw_lead_in *lead)
{
    const sw_flow *flow = &lead->fine->state.flow;
    const sw_bounds hull = sw_cut_bounds(&flow->cut);
    const sw_grid *own = &lead->fine->source->grid;
    const sw_axis *x = &own->axis[SW_X];
    if (!(hull.high.e[SW_X] > hull.low.e[SW_X]))
        return;
    const int along = sw_axis_locate(x, hull.high.e[SW_X]) - sw_axis_locate(x, hull.low.e[SW_X]);
    const double cell = (hull.high.e[SW_X] - hull.low.e[SW_X]) / along;
    for (double cells = sw_grid_cells(own); lead->count < SW_MOST_COARSE_GRIDS; lead->count++) {
        const double ratio = pow(RATIO, lead->count + 1);
        sw_grid grid =
            sw_grid_coarser(own, ratio, WIDEST * ratio * cell, flow->physics.still_level);
        if (along < LEAST_ALONG_HULL * ratio || sw_grid_cells(&grid) > cells / LEAST_SAVING) {
            sw_grid_destroy(&grid);
            break;
        }
        cells = sw_grid_cells(&grid);
        lead->grid[lead->count] = grid;
    }
}

static bool read_clock(sw_lead_in *lead, const sw_case *file)
{
    double steps = 0;
    const bool ok = sw_case_time(file, &lead->time) && sw_case_number(file, "steps", &steps);
    lead->steps = (long)steps;
    return ok;
}

bool sw_lead_in_begin(sw_lead_in *lead, sw_course *fine)
{
    const sw_run_options *options = fine->schedule.options;
    *lead = (sw_lead_in){.fine = fine,
                         .current = -1,
                         .is_first = true,
                         .time = fine->state.flow.time,
                         .steps = fine->state.flow.steps};
    if (is_wanted(fine))
        plan_grids(lead);
    if (lead->count == 0)
        return true;
    /* Ranks on other machines can see the output's folder. */
    const bool is_shared = sw_team_size() > 1 && !sw_output_is_stream(options->output);
    if (!sw_team_agree(sw_team_rank() > 0 ||
                       sw_temporary_create(&lead->latest, is_shared ? options->output : NULL)) ||
        !sw_team_agree(sw_case_open_coarse(&lead->resumed, fine->source)))
        return false;
    snprintf(lead->latest_path, sizeof lead->latest_path, "%s", lead->latest.path);
    sw_team_broadcast(lead->latest_path, sizeof lead->latest_path);
    for (lead->current = 0; lead->current < lead->count; lead->current++)
        if (sw_grid_cells(&lead->grid[lead->current]) == sw_grid_cells(&lead->resumed.grid))
            return read_clock(lead, &lead->resumed);
    sw_case_close(&lead->resumed);
    lead->current--;
    return true;
}

void sw_lead_in_end(sw_lead_in *lead)
{
    sw_course_destroy(&lead->course);
    sw_case_close(&lead->resumed);
    sw_temporary_remove(&lead->latest);
    for (int g = 0; g < lead->count; g++)
        sw_grid_destroy(&lead->grid[g]);
}

static bool take_latest(const sw_lead_in *lead, sw_state *state)
{
    sw_case file;
    const bool ok =
        sw_case_open(&file, lead->latest_path, NULL) && sw_state_take_over(state, &file);
    sw_case_close(&file);
    return ok;
}

static bool build(sw_lead_in *lead)
{
    const sw_course *fine = lead->fine;
    sw_state *state = &lead->course.state;
    const bool ok =
        lead->is_first && sw_grid_cells(&lead->resumed.grid) > 0
            ? sw_restart_read(state, &lead->resumed, fine->schedule.options->given)
            : sw_state_like(state, &fine->state, fine->source, &lead->grid[lead->current]) &&
                  (lead->is_first ? sw_state_take_over(state, fine->source)
                                  : take_latest(lead, state));
    state->ship.has_moved = true; /* so that its cells are written */
    if (ok)
        sw_course_begin_coarse(&lead->course, fine->schedule.options);
    return ok;
}

/* Steps until this grid has done its part, or the clock or a signal calls, and writes the state. */
static bool advance(sw_lead_in *lead, sw_log *log, double began, double saved_at, sw_call *call)
{
    const sw_run_options *options = lead->fine->schedule.options;
    sw_course *course = &lead->course;
    const sw_flow *flow = &course->state.flow;
    if (!lead->is_built && !build(lead))
        return false;
    while (!call->stop && !call->checkpoint && !sw_is_ready_to_hand_over(&course->state)) {
        if (!sw_course_step(course))
            return false;
        sw_log_step(log, flow, &course->step, sw_clock() - began);
        if (sw_progress_due())
            sw_progress("t %.4g, step %ld, on a coarser grid of %.0f cells", flow->time,
                        flow->steps, sw_grid_cells(flow->block.grid));
        *call = sw_watch_poll(options, saved_at);
    }
    lead->time = flow->time;
    lead->steps = flow->steps;
    return sw_guard_state(&course->guards, flow) &&
           sw_restart_write_alone(&course->state, &lead->grid[lead->current], lead->latest_path);
}

/* A coarse grid may not split among all the ranks. The rest wait, and are told what happened. */
static bool advance_on_some(sw_lead_in *lead, sw_log *log, double began, double saved_at,
                            sw_call *call)
{
    MPI_Comm whole = sw_team_communicator();
    const bool takes_part =
        sw_team_keep(sw_block_usable_ranks(&lead->grid[lead->current], sw_team_size()));
    sw_doubts_ignore(true);
    const bool ok = !takes_part || advance(lead, log, began, saved_at, call);
    sw_doubts_ignore(false);
    sw_team_regather(whole);
    lead->is_built = true;
    sw_watch_share(call);
    sw_team_broadcast(&lead->time, sizeof lead->time);
    sw_team_broadcast(&lead->steps, sizeof lead->steps);
    return sw_team_agree(ok);
}

static bool save(sw_lead_in *lead)
{
    sw_course *fine = lead->fine;
    sw_case coarse;
    fine->state.is_unfinished = true;
    const bool ok =
        sw_case_open(&coarse, lead->latest_path, NULL) &&
        sw_restart_write(&fine->state, fine->source, &coarse, fine->schedule.options->output);
    sw_case_close(&coarse);
    return ok;
}

bool sw_lead_in_run(sw_lead_in *lead, sw_log *log, double began, const char **stop)
{
    if (lead->current < 0)
        return true;
    for (double saved_at = sw_clock(); lead->current >= 0;) {
        sw_call call = {0};
        if (!advance_on_some(lead, log, began, saved_at, &call)) {
            if (sw_last_error()->status != SW_FELL_SHORT)
                return false;
            sw_note("the run on a coarser grid failed, so it starts from rest on its own: %s",
                    sw_last_error()->message);
            sw_course_destroy(&lead->course);
            return true;
        }
        *stop = call.stop;
        if (call.stop || call.checkpoint) {
            const bool saved = save(lead);
            if (!saved || call.stop)
                return saved;
            saved_at = sw_clock();
            continue;
        }
        sw_note("reached t = %.3g on a coarser grid of %.0f cells, after %.1f s", lead->time,
                sw_grid_cells(&lead->grid[lead->current]), sw_clock() - began);
        sw_course_destroy(&lead->course);
        lead->is_built = lead->is_first = false;
        lead->current--;
    }
    return sw_course_take_over(lead->fine, lead->latest_path);
}
