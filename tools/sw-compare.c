/* sw-compare: scores a result against a reference. */
#include "base/report.h"
#include "io/output.h"
#include "plot/comparison.h"
#include "plot/picture.h"

int main(int argc, char **argv)
{
    sw_comparison c = {
        .range = {-INFINITY, INFINITY}, .tolerance = NAN, .draw = sw_comparison_draw};
    const char *path = NULL;
    const sw_option options[] = {
        SW_HEADING("The score"),
        {"range", 0, "LO:HI", sw_option_range, c.range, "score only this part of the abscissa"},
        {"tolerance", 0, "T", sw_option_not_negative, &c.tolerance,
         "exit with 1 if nrms, the relative rms error, is above T"},
        {"instant", 0, NULL, sw_option_flag, &c.instant, "a case's last instant, not its average"},
        SW_HEADING("Reading a table"),
        SW_TABLE_OPTIONS(c.frame),
        SW_HEADING("Output"),
        {"output", 'o', "FILE", sw_option_text, &path, "where to write (standard output)"},
        {"plot", 0, "FILE", sw_option_text, &c.plot, "draw both: .png, .svg or .pdf"},
        {"title", 0, "TEXT", sw_option_text, &c.title, "the picture's title"},
        {"label", 0, "TEXT", sw_option_text, &c.label, "the reference's name in the picture"},
        {0}};
    sw_command command = {
        .name = "sw-compare",
        .usage = "[OPTION...] REFERENCE [RESULT]",
        .purpose = "Compare a result with a reference, at the reference's points. Each is a table\n"
                   "or a case file; two case files are compared field by field.",
        .example =
            "sw-probe --hull run.nc | sw-compare --range 0.02:0.98 --tolerance 0.06 tank.csv",
        .options = options,
        .least_operands = 1,
        .most_operands = 2};
    if (!sw_parse_command(&command, argc, argv) || (c.plot && !sw_picture_check(c.plot)))
        return sw_finish(false);
    c.reference = command.operands[0];
    c.result = command.operands[1];

    sw_output output;
    const bool opened = sw_output_open(&output, path), ok = opened && sw_compare(&c, output.stream);
    /* Scores outside the tolerance are still scores. */
    const bool scored = ok || (opened && sw_last_error()->status == SW_FELL_SHORT);
    return sw_finish(sw_output_end(&output, scored) && ok);
}
