/* sw-tow: the towing tank in one line. */
#include <string.h>

#include "base/advice.h"
#include "base/memory.h"
#include "base/report.h"
#include "tow/tow.h"

/* Each is in m/s, unless it has a unit. */
static bool option_speeds(const char *text, void *target)
{
    bool ok = true;
    for (const char *next = text; ok && next;
         next = strchr(next, ',') ? strchr(next, ',') + 1 : NULL) {
        char *word = sw_format("%.*s", (int)strcspn(next, ","), next);
        double speed = 0;
        ok = sw_parse_number(word, &speed) || sw_option_speed(word, &speed);
        SW_APPEND((sw_numbers *)target, speed);
        free(word);
    }
    return ok;
}

int main(int argc, char **argv)
{
    sw_tow_request r = {.placing = sw_placing_unset(),
                        .wishes = sw_grid_wishes_unset(),
                        .water = sw_physics_unset(),
                        .ship = sw_body_numbers_unset(),
                        .full_scale = sw_series_unset(),

                        .wave_amplitude = NAN,
                        .heading = NAN,
                        .cores = -1};
    const sw_option options[] = {
        {"output", 'o', "FOLDER", sw_option_text, &r.folder,
         "for the Makefile, the runs and the report"},
        {"froude", 0, "F,...", sw_option_list, &r.froudes, "the speeds, as Froude numbers"},
        {"speed", 0, "U,...", option_speeds, &r.speeds, "or the model's, in m/s or as 4kn"},
        {"unit", 0, "m|mm|cm|ft|in", sw_option_unit, &r.placing.unit,
         "the mesh's (m); IGES and STEP are converted to it (mm)"},
        SW_FILE_UNIT_OPTION(r.placing),
        {"length", 0, "L", sw_option_positive, &r.placing.length,
         "the model's length, in that unit (the waterline's)"},
        SW_FRAME_OPTIONS(r.placing),
        SW_ATTITUDE_OPTIONS(r.placing),
        SW_TANK_OPTIONS(r.wishes),
        {"water", 0, "KIND", sw_option_water, &r.water, "fresh[:T], sea[:T] or RHO:NU (fresh:20)"},
        {"fixed", 0, NULL, sw_option_flag, &r.is_fixed, "do not let the hull sink and trim"},
        {"tow", 0, "X:Z", sw_option_tow, &r.ship,
         "where it is towed, over L (its centre of gravity)"},
        {"cog", 0, "X[:Z]", sw_option_cog, &r.ship, "its centre of gravity, over L (that at rest)"},
        {"wavelength", 0, "L,...", sw_option_list, &r.wavelengths,
         "also tow it in regular waves of these lengths, over L"},
        {"wave-amplitude", 0, "A", sw_option_positive, &r.wave_amplitude, "  over L (1/150)"},
        {"heading", 0, "DEG", sw_option_number, &r.heading, "  (180: from ahead)"},
        {"gyradius", 0, "ROLL:PITCH", sw_option_gyradius, &r.ship,
         "  over L (0.35 of the beam; 0.25)"},
        SW_FULL_SCALE_OPTIONS(r.full_scale),
        {"title", 0, "TEXT", sw_option_text, &r.title, "of the report (the mesh's name)"},
        {"jobs", 'j', "N", sw_option_count, &r.cores, "the cores to use (all)"},
        {0}};
    sw_command command = {
        .name = "sw-tow",
        .usage = "-o FOLDER (--froude F,... | --speed U,...) [OPTION...] MESH...",
        .purpose = "Tow a hull at several speeds, and report its resistance and its power.",
        .example = "sw-tow --unit mm --ship-length 230m --froude 0.15,0.2,0.26 -o kcs kcs.iges",
        .options = options,
        .least_operands = 1,
        .most_operands = argc};
    bool ok = sw_parse_command(&command, argc, argv);
    r.meshes = sw_mesh_paths_of(&command);
    r.placing.keeps_y = !isnan(r.wishes.width);
    char *names = sw_option_names(options);
    setenv(SW_USER_OPTIONS, names, 1);
    free(names);
    ok = ok && sw_tow(&r);
    free(r.froudes.items);
    free(r.speeds.items);
    free(r.wavelengths.items);
    return sw_finish(ok);
}
