/* sw-plot: draws the wave pattern, cuts through it, or a slice of a field. */
#include <stdlib.h>

#include "base/report.h"
#include "plot/plot.h"

int main(int argc, char **argv)
{
    sw_plot_request r = {
        .range = {{-INFINITY, INFINITY}, {-INFINITY, INFINITY}, {-INFINITY, INFINITY}},
        .limits = {-INFINITY, INFINITY},
        .plane.axis = -1,
        .wake = NAN};
    const sw_option options[] = {
        SW_HEADING("What to draw, in place of the wave pattern"),
        {"x", 'x', "X[,X...]", sw_option_list, &r.cuts[SW_X], "transverse wave cuts"},
        {"y", 'y', "Y[,Y...]", sw_option_list, &r.cuts[SW_Y], "longitudinal wave cuts"},
        {"hull", 0, NULL, sw_option_flag, &r.hull, "the wave profile along the hull"},
        {"forces", 0, NULL, sw_option_flag, &r.forces, "the history of the forces"},
        {"motions", 0, NULL, sw_option_flag, &r.motions, "the history of the wave and the motions"},
        {"pressure", 0, NULL, sw_option_flag, &r.pressure, "the pressure on the hull"},
        {"wake", 0, "X", sw_option_number, &r.wake, "the velocity in a cross plane"},
        {"field", 0, "NAME", sw_option_text, &r.field,
         "a slice of a field, or of vorticity or speed"},
        SW_HEADING("The view"),
        {"slice", 0, "AXIS=AT", sw_option_plane, &r.plane, "the slice's plane (y=0)"},
        {"instant", 0, NULL, sw_option_flag, &r.instant, "the last instant, not the time average"},
        {"contours", 0, NULL, sw_option_flag, &r.contours, "add contour lines"},
        {"limits", 0, "LO:HI", sw_option_range, r.limits, "the range of the colour scale"},
        {"x-range", 0, "LO:HI", sw_option_range, r.range[SW_X], "the part of x to show"},
        {"y-range", 0, "LO:HI", sw_option_range, r.range[SW_Y], "the part of y to show"},
        {"z-range", 0, "LO:HI", sw_option_range, r.range[SW_Z], "the part of z to show"},
        SW_HEADING("Measured points"),
        {"points", 0, "FILE", sw_option_text, &r.measured, "add a table's points to the cuts"},
        SW_TABLE_OPTIONS(r.frame),
        SW_HEADING("Output"),
        {"output", 'o', "FILE", sw_option_text, &r.output, "the picture: .png, .svg or .pdf"},
        {"title", 0, "TEXT", sw_option_text, &r.title, "the picture's title"},
        {0}};
    sw_command command = {
        .name = "sw-plot",
        .usage = "-o FILE [OPTION...] [CASE...]",
        .purpose = "Draw the wave pattern from above, cuts through it, or a slice of a field.\n"
                   "Several cases, such as snapshots, make a series.",
        .example = "sw-plot run.nc -o waves.png",
        .options = options,
        .most_operands = argc};
    bool ok = sw_parse_command(&command, argc, argv);
    r.cases = command.given ? command.all_operands : command.operands;
    r.case_count = sw_imax(command.given, 1);
    ok = ok && sw_plot(&r);
    free(r.cuts[SW_X].items);
    free(r.cuts[SW_Y].items);
    return sw_finish(ok);
}
