/* sw-plot: draws the wave pattern, or cuts through it. */
#include <stdlib.h>

#include "analysis/plot.h"
#include "base/report.h"

int main(int argc, char **argv)
{
    sw_plot_request r = {.view.range = {{-INFINITY, INFINITY}, {-INFINITY, INFINITY}}};
    const sw_option options[] = {
        {"output", 'o', "FILE", sw_option_text, &r.output, "the picture: .png, .svg or .pdf"},
        {"x", 'x', "X[,X...]", sw_option_list, &r.cuts[SW_X], "draw transverse cuts"},
        {"y", 'y', "Y[,Y...]", sw_option_list, &r.cuts[SW_Y], "draw longitudinal cuts"},
        {"hull", 0, NULL, sw_option_flag, &r.hull, "draw the profile along the hull"},
        {"instant", 0, NULL, sw_option_flag, &r.instant, "the last instant, not the time average"},
        {"contours", 0, NULL, sw_option_flag, &r.view.contours, "add contours to the pattern"},
        {"x-range", 0, "LO:HI", sw_option_range, r.view.range[SW_X], "the part of x to show"},
        {"y-range", 0, "LO:HI", sw_option_range, r.view.range[SW_Y], "the part of y to show"},
        {"title", 0, "TEXT", sw_option_text, &r.view.title, "the picture's title"},
        {"points", 0, "FILE", sw_option_text, &r.measured, "add a table's points to the cuts"},
        SW_TABLE_OPTIONS(r.frame),
        {0}};
    sw_command command = {.name = "sw-plot",
                          .usage = "-o FILE [OPTION...] [CASE]",
                          .purpose = "Draw the wave pattern from above, or cuts through it.",
                          .example = "sw-plot run.nc -o waves.png",
                          .options = options,
                          .most_operands = 1};
    sw_case file = {0};
    const bool ok = sw_parse_command(&command, argc, argv) && sw_plot_check(&r) &&
                    sw_case_open(&file, command.operands[0], NULL) && sw_plot(&r, &file);
    sw_case_close(&file);
    free(r.cuts[SW_X].items);
    free(r.cuts[SW_Y].items);
    return sw_finish(ok);
}
