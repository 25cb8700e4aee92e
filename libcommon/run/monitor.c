#include "run/monitor.h"

#include <errno.h>
#include <string.h>
#include <sys/resource.h>

#include "base/memory.h"
#include "base/report.h"
#include "flow/totals.h"
#include "io/output.h"
#include "io/path.h"

#define HEADER "step,time,dt,limit,iterations,residual,liquid_volume,max_speed,seconds\n"
#define ROW_START "%ld,%.10g,"

/* Copies a log of ours up to the row of this step. False if it has no such row. */
static bool copy_earlier_rows(FILE *to, const char *path, long steps, double time)
{
    FILE *old = fopen(path, "r");
    char line[256] = "", *last = sw_format(ROW_START, steps, time);
    bool found = false;
    if (old && fgets(line, sizeof line, old) && strcmp(line, HEADER) == 0) {
        while (!found && fgets(line, sizeof line, old))
            found = strncmp(line, last, strlen(last)) == 0 && strchr(line, '\n');
        const long end = found ? ftell(old) : 0;
        rewind(old);
        for (long at = 0; at < end; at++)
            fputc(fgetc(old), to);
    }
    if (old)
        fclose(old);
    free(last);
    return found;
}

static bool start_file(const char *path, long steps, double time)
{
    sw_output output;
    const bool opened = sw_output_open(&output, path);
    if (opened && !copy_earlier_rows(output.stream, path, steps, time))
        fputs(HEADER, output.stream);
    return sw_output_end(&output, opened);
}

static bool open_stream(sw_log *log, long steps, double time)
{
    const bool is_stream = sw_output_is_stream(log->path);
    if (!is_stream && !start_file(log->path, steps, time))
        return false;
    log->stream = sw_is_standard(log->path) ? stdout : fopen(log->path, "a");
    if (!log->stream)
        return sw_fail("%s: %s", log->path, strerror(errno));
    if (is_stream)
        fputs(HEADER, log->stream);
    return true;
}

static void log_step(sw_log *log, const sw_flow *flow, const sw_timestep *step, double seconds)
{
    if (!log->path)
        return;
    const double volume = sw_liquid_volume(&flow->surface), speed = sw_largest_speed(flow);
    if (!log->stream || log->error)
        return;
    fprintf(log->stream, ROW_START "%.6g,%s,%d,%.3g,%.10g,%.6g,%.4f\n", flow->steps, flow->time,
            step->dt, step->limit, flow->solve.iterations, flow->solve.residual, volume, speed,
            seconds);
    if (fflush(log->stream) != 0)
        log->error = errno;
}

bool sw_monitor_begin(sw_monitor *monitor, const sw_schedule *schedule, const sw_flow *flow,
                      long steps, double time)
{
    const char *path = schedule->options->log;
    *monitor = (sw_monitor){.schedule = schedule, .log.path = path, .began = sw_clock()};
    const sw_block *block = &flow->block;
    sw_note("%.0f cells on %d x %d rank%s", sw_grid_cells(block->grid), block->parts[SW_X],
            block->parts[SW_Y], sw_team_size() > 1 ? "s" : "");
    return sw_team_agree(!path || sw_team_rank() > 0 || open_stream(&monitor->log, steps, time));
}

/* The first step is left out: it also starts the flow, and touches all the memory. */
static double cell_steps_a_second(const sw_monitor *monitor, const sw_flow *flow)
{
    const double cells = sw_grid_cells(flow->block.grid);
    return monitor->steps > 1 ? cells * (double)(monitor->steps - 1) /
                                    (monitor->last_step_ended - monitor->first_step_ended)
                              : cells / (monitor->last_step_ended - monitor->began);
}

static void show_progress(const sw_monitor *monitor, const sw_flow *flow, const sw_timestep *step)
{
    const sw_schedule *schedule = monitor->schedule;
    const double rate = cell_steps_a_second(monitor, flow);
    const double steps_left = fmin((double)(schedule->end_step - flow->steps),
                                   (schedule->end_time - flow->time) / step->dt);
    const double seconds = round(fmax(0, steps_left) * sw_grid_cells(flow->block.grid) / rate);
    sw_progress("t %.4g, step %ld, %.1f million cell-steps/s, %.0f:%02.0f:%02.0f left", flow->time,
                flow->steps, rate / 1e6, floor(seconds / 3600), fmod(floor(seconds / 60), 60),
                fmod(seconds, 60));
}

void sw_monitor_step(sw_monitor *monitor, const sw_flow *flow, const sw_timestep *step,
                     bool is_coarse)
{
    log_step(&monitor->log, flow, step, sw_clock() - monitor->began);
    if (is_coarse) {
        if (sw_progress_due())
            sw_progress("t %.4g, step %ld, on a coarser grid of %.0f cells", flow->time,
                        flow->steps, sw_grid_cells(flow->block.grid));
        return;
    }
    monitor->last_step_ended = sw_clock();
    if (monitor->steps++ == 0) {
        monitor->first_step_ended = monitor->last_step_ended;
        monitor->first_traffic = sw_team_traffic();
    }
    monitor->iterations += flow->solve.iterations;
    if (flow->solve.iterations > monitor->most_iterations)
        monitor->most_iterations = flow->solve.iterations;
    if (monitor->steps > 1 && sw_progress_due())
        show_progress(monitor, flow, step);
}

/* Each is the most of any rank. */
static void summarise_resources(const sw_monitor *monitor)
{
    const sw_traffic now = sw_team_traffic(), *first = &monitor->first_traffic;
    const double steps = fmax(1, (double)monitor->steps - 1);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    double most[] = {(double)usage.ru_maxrss * 1024, (now.messages - first->messages) / steps,
                     (now.bytes - first->bytes) / steps,
                     (now.reductions - first->reductions) / steps};
    sw_team_max(most, SW_COUNT(most));
    if (sw_team_size() == 1)
        sw_note("memory %.0f MB", most[0] / 1e6);
    else
        sw_note("memory %.0f MB a rank; each step %.0f messages of %.0f kB in all, and %.0f global "
                "sums",
                most[0] / 1e6, most[1], most[2] / 1e3, most[3]);
}

void sw_monitor_summarise(const sw_monitor *monitor, const sw_flow *flow, double first_volume)
{
    if (monitor->steps == 0)
        return;
    const double volume = sw_liquid_volume(&flow->surface), *task = flow->stopwatch.seconds;
    sw_note("reached t = %.6g in %ld steps and %.1f s, at %.2f million cell-steps/s", flow->time,
            monitor->steps, monitor->last_step_ended - monitor->began,
            cell_steps_a_second(monitor, flow) / 1e6);
    summarise_resources(monitor);
    sw_note("seconds: surface %.2f, momentum %.2f, forces %.2f, pressure %.2f",
            task[SW_TASK_SURFACE], task[SW_TASK_MOMENTUM], task[SW_TASK_FORCES],
            task[SW_TASK_PRESSURE]);
    sw_note("pressure iterations a step: mean %.1f, most %ld; liquid volume changed by %.1e",
            (double)monitor->iterations / (double)monitor->steps, monitor->most_iterations,
            first_volume > 0 ? volume / first_volume - 1 : volume);
}

bool sw_monitor_end(sw_monitor *monitor)
{
    sw_log *log = &monitor->log;
    if (log->stream && log->stream != stdout && fclose(log->stream) != 0 && !log->error)
        log->error = errno;
    log->stream = NULL;
    return sw_team_agree(!log->error || sw_fail("%s: %s", log->path, strerror(log->error)));
}
