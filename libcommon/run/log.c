#include "run/log.h"

#include <errno.h>
#include <string.h>

#include "base/memory.h"
#include "flow/totals.h"
#include "grid/team.h"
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

bool sw_log_open(sw_log *log, const char *path, long steps, double time)
{
    *log = (sw_log){.path = path};
    return sw_team_agree(!path || sw_team_rank() > 0 || open_stream(log, steps, time));
}

void sw_log_step(sw_log *log, const sw_flow *flow, const sw_timestep *step, double seconds)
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

bool sw_log_close(sw_log *log)
{
    if (log->stream && log->stream != stdout && fclose(log->stream) != 0 && !log->error)
        log->error = errno;
    log->stream = NULL;
    return sw_team_agree(!log->error || sw_fail("%s: %s", log->path, strerror(log->error)));
}
