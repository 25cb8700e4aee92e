/* sw-hull: writes an analytic hull as STL. */
#include <strings.h>

#include "base/options.h"
#include "base/report.h"
#include "hull/analytic.h"
#include "hull/stl.h"
#include "io/output.h"

enum { LEAST_STATIONS = 4, MOST_STATIONS = 2000 };

/* Beam, draught and freeboard are the defaults, over the length. */
typedef struct {
    const char *name;
    void (*build)(sw_mesh *, const sw_proportions *);
    double beam, draught, freeboard;
} hull_kind;

static const hull_kind KINDS[] = {
    {"wigley", sw_hull_wigley, 0.1, 0.0625, 0.0625},
    {"ellipsoid", sw_hull_ellipsoid, 1, 0.5, NAN},
};

static bool build(const char *name, sw_proportions size, sw_mesh *mesh)
{
    const hull_kind *kind = KINDS;
    while (strcasecmp(kind->name, name) != 0)
        if (++kind == KINDS + SW_COUNT(KINDS))
            return sw_fail("no hull is called '%s'; choose wigley or ellipsoid", name);
    if (size.stations < LEAST_STATIONS || size.stations > MOST_STATIONS)
        return sw_fail("--stations must be from %d to %d", LEAST_STATIONS, MOST_STATIONS);
    if (isnan(kind->freeboard) && !isnan(size.freeboard))
        return sw_fail("the %s has no deck; drop --freeboard", kind->name);

    size.beam = isnan(size.beam) ? kind->beam * size.length : size.beam;
    size.draught = isnan(size.draught) ? kind->draught * size.length : size.draught;
    size.freeboard = isnan(size.freeboard) ? kind->freeboard * size.length : size.freeboard;
    kind->build(mesh, &size);
    return true;
}

static bool write_hull(const sw_mesh *mesh, const char *name, bool binary, const char *path)
{
    sw_output output = {0};
    const bool ok = (!binary || sw_output_check_binary(path)) && sw_output_open(&output, path);
    if (ok)
        (binary ? sw_stl_write_binary : sw_stl_write_ascii)(output.stream, mesh, name);
    return sw_output_end(&output, ok);
}

int main(int argc, char **argv)
{
    sw_proportions size = {1, NAN, NAN, NAN, 128};
    const char *output = NULL;
    bool binary = false;
    const sw_option options[] = {
        {"length", 0, "L", sw_option_positive, &size.length, "length (1)"},
        {"beam", 0, "B", sw_option_positive, &size.beam, "beam (Wigley: L/10)"},
        {"draught", 0, "T", sw_option_positive, &size.draught, "draught (Wigley: L/16)"},
        {"freeboard", 0, "H", sw_option_positive, &size.freeboard, "deck height (Wigley: L/16)"},
        {"stations", 0, "N", sw_option_count, &size.stations, "panels along the length (128)"},
        {"binary", 0, NULL, sw_option_flag, &binary, "write binary STL"},
        {"output", 'o', "FILE", sw_option_text, &output, "where to write (standard output)"},
        {0}};
    sw_command command = {.name = "sw-hull",
                          .usage = "[OPTION...] wigley|ellipsoid",
                          .purpose = "Write an analytic hull as STL.",
                          .example = "sw-hull wigley > wigley.stl",
                          .options = options,
                          .least_operands = 1,
                          .most_operands = 1};

    sw_mesh mesh = {0};
    const bool ok = sw_parse_command(&command, argc, argv) &&
                    build(command.operands[0], size, &mesh) &&
                    write_hull(&mesh, command.operands[0], binary, output);
    sw_mesh_destroy(&mesh);
    return sw_finish(ok);
}
