/* sw-grid: writes a grid. */
#include "base/options.h"
#include "base/report.h"
#include "grid/stretch.h"
#include "io/writer.h"

/* One cell of unit width about the centreplane, so that a 2-D case's volumes are areas. */
static const char *const FLAT_Y = "-0.5:0.5:1";

static bool build(sw_grid *grid, const char *const text[3])
{
    for (int a = 0; a < 3; a++) {
        sw_axis_spec spec;
        if (!text[a])
            return sw_fail("-%c is missing; give it as LO:HI:N, or see --help", "xyz"[a]);
        if (!sw_axis_spec_parse(text[a], &spec) || !sw_axis_create(&grid->axis[a], &spec))
            return sw_fail_at("-%c", "xyz"[a]);
    }
    return sw_grid_check(grid);
}

static bool write_grid(const sw_grid *grid, const char *output)
{
    sw_writer writer;
    sw_grid_note(grid);
    sw_writer_begin(&writer, output, grid, NULL, SW_STAGE_GRID);
    return sw_writer_end(&writer, true);
}

int main(int argc, char **argv)
{
    const char *spec[3] = {NULL, FLAT_Y, NULL}, *output = NULL;
    const sw_option options[] = {
        {"x", 'x', "SPEC", sw_option_text, &spec[SW_X], "the axis along the stream"},
        {"y", 'y', "SPEC", sw_option_text, &spec[SW_Y], "the axis across it (without: 2-D)"},
        {"z", 'z', "SPEC", sw_option_text, &spec[SW_Z], "the axis upward"},
        {"output", 'o', "FILE", sw_option_text, &output, "where to write (standard output)"},
        {0}};
    sw_command command = {
        .name = "sw-grid",
        .usage = "-x SPEC [-y SPEC] -z SPEC [-o FILE]",
        .purpose = "Write a grid as a case file. SPEC is one of:\n"
                   "  LO:HI:N                       N equal cells\n"
                   "  LO:HI:N,fine=A:B:H            N cells, H wide from A to B, growing outside\n"
                   "  LO:HI,fine=A:B:H[,growth=R]   as many as a growth of R (1.1) needs",
        .example = "sw-grid -x -1:3,fine=-0.1:1.5:0.02 -y 0:1:32 -z -1:0.2:48 -o grid.nc",
        .options = options};

    sw_grid grid = {0};
    const bool ok = sw_parse_command(&command, argc, argv) && build(&grid, spec) &&
                    sw_output_check_binary(output) && write_grid(&grid, output);
    sw_grid_destroy(&grid);
    return sw_finish(ok);
}
