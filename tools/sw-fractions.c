/* sw-fractions: adds the open shares of cells and faces. */
#include "base/options.h"
#include "base/report.h"
#include "cut/fractions.h"
#include "io/warnings.h"

static bool add_fractions(const sw_case *file, const char *output)
{
    sw_writer writer;
    sw_hull_volume volume;
    sw_writer_begin(&writer, output, &file->grid, file, SW_STAGE_FRACTIONS);
    const bool ok = sw_fractions_write(file, &writer, &volume);
    if (ok && volume.whole == 0)
        sw_warn_and_keep(
            "the hull fills no part of any cell; refine the grid, or check its placing");
    sw_warnings_write(&writer, SW_STAGE_FRACTIONS);
    if (!sw_writer_end(&writer, ok))
        return false;
    if (volume.pockets)
        sw_note("repair: sealed off %zu pocket%s of fluid with no way out, of volume %.3g",
                volume.pockets, volume.pockets > 1 ? "s" : "", volume.pocket_volume);
    sw_note("on the grid the hull's volume is %.6g, of which %.6g is under water", volume.whole,
            volume.displaced);
    return true;
}

int main(int argc, char **argv)
{
    const char *output = NULL;
    const sw_option options[] = {
        {"output", 'o', "FILE", sw_option_text, &output, "where to write (standard output)"}, {0}};
    sw_command command = {.name = "sw-fractions",
                          .usage = "[-o FILE] [CASE]",
                          .purpose =
                              "Add the share of each cell and face that is outside the hull.",
                          .example = "sw-panel2sdf wigley.stl | sw-fractions -o cut.nc",
                          .options = options,
                          .most_operands = 1};
    sw_case file = {0};
    const bool ok = sw_parse_command(&command, argc, argv) && sw_output_check_binary(output) &&
                    sw_case_open(&file, command.operands[0], NULL) && add_fractions(&file, output);
    sw_case_close(&file);
    return sw_finish(ok);
}
