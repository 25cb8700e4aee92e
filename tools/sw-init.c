/* sw-init: adds the flow and the physics. */
#include "base/report.h"
#include "start/attitude.h"
#include "start/initial.h"
#include "start/water.h"

static bool option_lid(const char *text, void *target)
{
    (void)text;
    ((sw_physics *)target)->lid = 1;
    return true;
}

static bool add_flow(const sw_initial *initial, const sw_case *file, const char *output)
{
    const sw_physics *p = &initial->physics;
    sw_writer writer;
    sw_writer_begin(&writer, output, &file->grid, file, SW_STAGE_FLOW);
    if (!sw_writer_end(&writer, sw_initial_write(initial, &writer)))
        return false;
    sw_note("Froude number %.4g, Reynolds number %.4g, Weber number %.4g, stream %g", p->froude,
            p->reynolds, p->weber, p->stream);
    return true;
}

int main(int argc, char **argv)
{
    sw_initial initial = {.physics = sw_physics_unset(),
                          .liquid_velocity = NAN,
                          .turbulence = NAN,
                          .eddy_size = NAN,
                          .seed = -1};
    sw_physics *p = &initial.physics;
    const char *output = NULL, *from = NULL;
    const sw_option options[] = {
        SW_HEADING("Speed and scale"),
        {"froude", 0, "F", sw_option_positive_or_inf, &p->froude,
         "Froude number, U / sqrt(g L); may be inf"},
        {"reynolds", 0, "R", sw_option_positive_or_inf, &p->reynolds,
         "Reynolds number, U L / nu (inf)"},
        {"weber", 0, "W", sw_option_positive_or_inf, &p->weber,
         "Weber number, rho U^2 L / sigma (inf)"},
        {"length", 0, "L", sw_option_length, &p->ship_length,
         "length, as 5.72m or 18.8ft; with a speed it sets all three"},
        {"speed", 0, "U", sw_option_speed, &p->ship_speed,
         "speed, as 6.02kn or 3.1m/s, in place of --froude"},
        {"water", 0, "KIND", sw_option_water, p,
         "fresh[:T], sea[:T] or RHO:NU; T in Celsius (fresh:20)"},
        SW_HEADING("The two fluids"),
        {"density-ratio", 0, "R", sw_option_positive, &p->density_ratio,
         "gas density over the liquid's (0.0012)"},
        {"viscosity-ratio", 0, "R", sw_option_positive, &p->viscosity_ratio,
         "gas dynamic viscosity over the liquid's (0.018)"},
        {"contact-angle", 0, "DEG", sw_option_positive, &p->contact_angle,
         "contact angle at the hull, through the liquid"},
        SW_HEADING("Stream, waves and boundaries"),
        {"stream", 0, "U", sw_option_not_negative, &p->stream, "speed of the stream, over U (1)"},
        {"ramp", 0, "T", sw_option_not_negative, &p->ramp_time,
         "time over which the stream starts (0.2)"},
        {"waves", 0, "SEA", sw_option_waves, &p->waves, "incoming waves"},
        {"lid", 0, NULL, option_lid, p, "double-body flow: still water is a flat lid"},
        {"tank", 0, NULL, sw_option_flag, &initial.tank,
         "a closed tank: slip walls all round, and no stream"},
        {"bc", 0, "AXIS=KIND[:KIND]", sw_option_boundary, &p->boundary,
         "slip, no-slip, periodic, inflow, outflow or open"},
        {"damping", 0, "SHARE", sw_option_not_negative, &p->damping,
         "relaxation zones' share of the room round the hull (0.35)"},
        SW_HEADING("Initial flow"),
        {"from", 0, "CASE", sw_option_text, &from,
         "interpolate the flow of this run, from any grid"},
        {"liquid", 0, "SHAPE", sw_option_shape, &initial.filling.liquid,
         "fill this shape in place of z < 0; repeats"},
        {"gas", 0, "SHAPE", sw_option_shape, &initial.filling.gas,
         "cut this shape from the liquid; repeats"},
        {"velocity", 0, "U", sw_option_number, &initial.liquid_velocity,
         "set the liquid moving along x"},
        {"turbulence", 0, "RMS", sw_option_positive, &initial.turbulence,
         "add random eddies of this rms velocity"},
        {"eddy-size", 0, "L", sw_option_positive, &initial.eddy_size,
         "their main wavelength (1/32 of the length in x)"},
        {"seed", 0, "N", sw_option_count, &initial.seed,
         "random seed of the eddies, or of a sea (1)"},
        SW_HEADING("Output"),
        {"output", 'o', "FILE", sw_option_text, &output, "where to write (standard output)"},
        {0}};
    sw_command command = {
        .name = "sw-init",
        .usage = "[OPTION...] [CASE]",
        .purpose = "Add the flow and the physics. SHAPE is level:Z, box:X0:X1:Y0:Y1:Z0:Z1,\n"
                   "sphere:X:Y:Z:R or wave:AMPLITUDE:WAVELENGTH. SEA is\n" SW_WAVES_HELP ".",
        .example = "sw-init --froude 0.316 cut.nc -o start.nc",
        .options = options,
        .most_operands = 1};

    sw_case file = {0}, other = {0};
    sw_seed seed = {0};
    sw_temporary moved = {""};
    bool ok = sw_parse_command(&command, argc, argv) && sw_output_check_binary(output) &&
              sw_case_open(&file, command.operands[0], NULL) &&
              (!from || (sw_case_open(&other, from, NULL) && sw_seed_of(&seed, &other)));
    initial.from = from ? &seed : NULL;
    ok = ok && sw_initial_complete(&initial, &file) &&
         (!from || sw_take_attitude(&file, &other, &moved)) && add_flow(&initial, &file, output);
    sw_case_close(&other);
    sw_case_close(&file);
    sw_temporary_remove(&moved);
    sw_filling_destroy(&initial.filling);
    return sw_finish(ok);
}
