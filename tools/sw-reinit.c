/* sw-reinit: rebuilds phi as a distance. */
#include "base/options.h"
#include "base/report.h"
#include "io/output.h"
#include "start/rebuild.h"

enum { MOST_BAND = 64 };

static bool run(const sw_rebuild *how, const char *input, const char *output)
{
    if (how->band < 1 || how->band > MOST_BAND)
        return sw_fail("--band must be from 1 to %d cells", MOST_BAND);
    if (how->degree != 1 && how->degree != 3)
        return sw_fail("--degree is 1 for linear crossings, or 3 for cubic ones");
    if (how->thickness > how->band)
        return sw_fail("the profile is thicker than the band; raise --band");

    sw_case file = {0};
    sw_rebuild_report report = {{0}, {0}};
    const bool ok = sw_output_check_binary(output) && sw_case_open(&file, input, NULL) &&
                    sw_rebuild_case(how, &file, output, &report);
    sw_case_close(&file);
    if (ok) {
        sw_note("liquid volume %.8g before and %.8g after, a change of %.2e", report.volume[0],
                report.volume[1],
                report.volume[0] > 0 ? report.volume[1] / report.volume[0] - 1 : 0);
        sw_note("mean error in |grad phi| at the surface %.3g before and %.3g after",
                report.gradient_error[0], report.gradient_error[1]);
    }
    return ok;
}

int main(int argc, char **argv)
{
    sw_rebuild how = {.band = 6, .degree = 3, .thickness = NAN};
    sw_choice method = {(const char *const[]){"planes", "vof", NULL}, 0};
    const char *output = NULL;
    const sw_option options[] = {
        {"method", 0, "planes|vof", sw_option_choice, &method,
         "from phi's zero crossings, or from F (planes)"},
        {"band", 0, "CELLS", sw_option_count, &how.band, "how far to each side (6)"},
        {"degree", 0, "1|3", sw_option_count, &how.degree, "linear or cubic crossings (3)"},
        {"thickness", 0, "CELLS", sw_option_positive, &how.thickness,
         "give F the sine profile (sharp)"},
        {"output", 'o', "FILE", sw_option_text, &output, "where to write (standard output)"},
        {0}};
    sw_command command = {.name = "sw-reinit",
                          .usage = "[OPTION...] [CASE]",
                          .purpose = "Rebuild phi as the distance to the free surface.",
                          .example = "sw-reinit --band 8 edited.nc -o start.nc",
                          .options = options,
                          .most_operands = 1};
    if (!sw_parse_command(&command, argc, argv))
        return sw_finish(false);
    how.from_fraction = method.index == 1;
    return sw_finish(run(&how, command.operands[0], output));
}
