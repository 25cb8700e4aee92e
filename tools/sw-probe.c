/* sw-probe: prints the free surface's elevation, or a summary of a case. */
#include <stdlib.h>

#include "analysis/probe.h"
#include "analysis/resistance.h"
#include "analysis/summary.h"
#include "analysis/wake.h"
#include "base/report.h"
#include "io/output.h"
#include "io/path.h"
#include "io/warnings.h"

typedef struct {
    sw_numbers cuts[2];
    bool hull, map, summary, forces, motions, instant;
    double wake;
    sw_friction friction;
    const char *at, *output;
    sw_table_frame frame;
} settings;

static bool check(const settings *s, const char *input)
{
    const bool cuts = s->cuts[SW_X].count || s->cuts[SW_Y].count;
    if (cuts + s->hull + s->map + s->summary + s->forces + s->motions + (s->at != NULL) +
            !isnan(s->wake) !=
        1)
        return sw_fail("choose one of -x and -y, --hull, --map, --at, --wake, --forces, --motions "
                       "and --summary");
    if ((s->summary || s->forces || s->motions) && s->instant)
        return sw_fail("--instant is for the surface or the wake; drop it");
    if (!s->summary && !(isnan(s->friction.form_factor) && isnan(s->friction.reynolds)))
        return sw_fail("--form-factor and --reynolds are for the friction in --summary");
    if (s->friction.reynolds < SW_LEAST_REYNOLDS)
        return sw_fail("--reynolds is under %g, where the friction line does not hold",
                       SW_LEAST_REYNOLDS);
    if (!s->at && sw_table_frame_is_set(&s->frame))
        return sw_fail("the options for a table need --at");
    if (s->at && sw_is_standard(s->at) && sw_is_standard(input))
        return sw_fail("the points and the case cannot both come from standard input");
    return true;
}

static bool probe_table(const settings *s, const sw_probe *probe, sw_points *points)
{
    if (!sw_points_read_path(points, s->at, &s->frame, SW_READ_POSITIONS))
        return false;
    const size_t asked = points->count;
    points->count = 0;
    for (size_t p = 0; p < asked; p++) {
        sw_point point = points->items[p];
        point.eta = sw_probe_at(probe, point.at[SW_X], point.at[SW_Y]);
        if (!isnan(point.eta))
            points->items[points->count++] = point;
    }
    if (points->count < asked)
        sw_warn("%zu of %zu points are outside the grid or have no free surface, and have no row",
                asked - points->count, asked);
    return true;
}

static bool print_surface(FILE *out, const settings *s, const sw_case *file)
{
    sw_probe probe;
    sw_points points = {0};
    const bool ok =
        sw_probe_create(&probe, file, s->instant) && sw_probe_cuts(&probe, s->cuts, &points) &&
        (!s->hull || sw_probe_hull(&probe, &points)) && (!s->at || probe_table(s, &probe, &points));
    if (ok && s->map)
        sw_probe_map(&probe, &points);
    sw_points_print(out, &points);
    free(points.items);
    sw_probe_destroy(&probe);
    return ok;
}

static bool print_wake(FILE *out, const settings *s, const sw_case *file)
{
    sw_wake wake;
    const bool ok = sw_wake_create(&wake, file, s->wake, s->instant);
    if (ok)
        sw_wake_print(out, &wake);
    sw_wake_destroy(&wake);
    return ok;
}

static bool print(FILE *out, const settings *s, const sw_case *file)
{
    if (s->summary)
        return sw_summary_print(out, file) && sw_resistance_print(out, file, s->friction);
    if (!isnan(s->wake))
        return print_wake(out, s, file);
    if (s->motions)
        return sw_motions_print(out, file);
    return s->forces ? sw_forces_print(out, file) : print_surface(out, s, file);
}

int main(int argc, char **argv)
{
    settings s = {.wake = NAN, .friction = {NAN, NAN}};
    const sw_option options[] = {
        SW_HEADING("Wave elevation, as x,y,eta"),
        {"x", 'x', "X[,X...]", sw_option_list, &s.cuts[SW_X], "transverse wave cuts"},
        {"y", 'y', "Y[,Y...]", sw_option_list, &s.cuts[SW_Y], "longitudinal wave cuts"},
        {"hull", 0, NULL, sw_option_flag, &s.hull, "the wave profile along the hull"},
        {"map", 0, NULL, sw_option_flag, &s.map, "every column of the grid"},
        {"at", 0, "FILE", sw_option_text, &s.at, "at the points x, y of a table"},
        SW_HEADING("Other results"),
        {"summary", 0, NULL, sw_option_flag, &s.summary,
         "resistance, attitude and more, as `name value` lines"},
        {"forces", 0, NULL, sw_option_flag, &s.forces,
         "the loads on the hull at each step, as CSV"},
        {"motions", 0, NULL, sw_option_flag, &s.motions,
         "the motions at each step: time,heave,pitch,roll,wave"},
        {"wake", 0, "X", sw_option_number, &s.wake, "the velocity in a cross plane: y,z,u,v,w"},
        SW_HEADING("With --summary"),
        {"reynolds", 0, "R", sw_option_positive, &s.friction.reynolds,
         "scale the resistance to this Reynolds number"},
        {"form-factor", 0, "K", sw_option_not_negative, &s.friction.form_factor,
         "form factor k, as in (1 + k) CF (0)"},
        SW_HEADING("Reading the table of --at"),
        SW_POSITION_OPTIONS(s.frame),
        SW_HEADING("Output"),
        {"instant", 0, NULL, sw_option_flag, &s.instant, "the last instant, not the time average"},
        {"output", 'o', "FILE", sw_option_text, &s.output, "where to write (standard output)"},
        {0}};
    sw_command command = {.name = "sw-probe",
                          .usage = "OPTION... [CASE]",
                          .purpose = "Print a run's waves, resistance, loads, motions or wake.",
                          .example = "sw-probe -y 0.082,0.172 run.nc > cuts.csv",
                          .options = options,
                          .most_operands = 1};
    sw_case file = {0};
    sw_output output = {0};
    bool ok = sw_parse_command(&command, argc, argv) && check(&s, command.operands[0]) &&
              sw_output_open(&output, s.output) && sw_case_open(&file, command.operands[0], NULL) &&
              print(output.stream, &s, &file) && sw_warnings_repeat(&file);
    ok = sw_output_end(&output, ok);
    sw_case_close(&file);
    free(s.cuts[SW_X].items);
    free(s.cuts[SW_Y].items);
    return sw_finish(ok);
}
