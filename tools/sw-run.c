/* sw-run: advances a flow, alone or under mpirun. */
#include "base/report.h"
#include "grid/team.h"
#include "run/loop.h"
#include "run/watch.h"

static bool option_free(const char *text, void *target)
{
    (void)text;
    ((sw_body_numbers *)target)->ship_is_free = 1;
    return true;
}

int main(int argc, char **argv)
{
    sw_run_options o = {.until = NAN,
                        .dt = NAN,
                        .cfl = NAN,
                        .tolerance = NAN,
                        .average_from = NAN,
                        .snapshot_every = NAN,
                        .checkpoint_every = NAN,
                        .wall_time = NAN,
                        .steps = -1,
                        .given = sw_setup_unset()};
    sw_body_numbers *ship = &o.given.body;
    sw_methods *m = &o.given.methods;
    const sw_option options[] = {
        SW_HEADING("Length of the run, in units of L/U"),
        {"until", 0, "T", sw_option_not_negative, &o.until,
         "stop at this time (when the flow has settled)"},
        {"steps", 0, "N", sw_option_count, &o.steps, "stop after N more steps"},
        {"average-from", 0, "T", sw_option_not_negative, &o.average_from,
         "average the waves and the loads from this time"},
        SW_HEADING("Sinkage, trim and motions"),
        {"free", 0, NULL, option_free, ship, "let the hull sink and trim to its steady attitude"},
        {"motion", 0, "MODES", sw_option_motion, ship,
         "free it in any of heave,pitch,roll; time-accurate"},
        {"oscillate", 0, "MODE:A:OMEGA", sw_option_oscillate, ship,
         "force one mode; A is over L, or in degrees"},
        {"displacement", 0, "V", sw_option_positive, &ship->ship_displacement,
         "displaced volume, over L^3 (that at rest)"},
        {"cog", 0, "X[[:Y]:Z]", sw_option_cog, ship,
         "centre of gravity, over L (above that of buoyancy)"},
        {"tow", 0, "X:Z", sw_option_tow, ship, "towing point, over L (the centre of gravity)"},
        {"gyradius", 0, "ROLL:PITCH", sw_option_gyradius, ship,
         "radii of gyration, over L (0.35 of the beam; 0.25)"},
        SW_HEADING("Physical models"),
        {"wall", 0, "turbulent|slip", sw_option_choice, &m->wall,
         "RANS and wall function, or slip (turbulent from Re 1e5)"},
        {"smagorinsky", 0, "C", sw_option_not_negative, &m->smagorinsky,
         "constant of the subgrid model, as 0.17 (0: none)"},
        {"contact-angle", 0, "DEG", sw_option_positive, &o.given.physics.contact_angle,
         "contact angle at the hull, through the liquid"},
        SW_HEADING("Numerical methods"),
        {"dt", 0, "DT", sw_option_positive, &o.dt, "fix the time step"},
        {"cfl", 0, "FACTOR", sw_option_positive, &o.cfl, "scale the automatic time step (1)"},
        {"tolerance", 0, "TOL", sw_option_positive, &o.tolerance,
         "largest divergence times the step (1e-4; 2e-3 if steady)"},
        {"interface", 0, "cls|ls", sw_option_choice, &m->interface,
         "coupled level set and VOF, or level set alone (cls)"},
        {"body", 0, "cut-cell|force", sw_option_choice, &m->body,
         "the hull as cut cells, or as a body force (cut-cell)"},
        SW_HEADING("With --interface ls"),
        {"stepper", 0, "one-step|rk3", sw_option_choice, &m->stepper, "time scheme (one-step)"},
        {"thickness", 0, "CELLS", sw_option_positive, &m->interface_thickness,
         "half-thickness of the smoothed interface (1.5)"},
        {"reinit-every", 0, "N", sw_option_not_negative, &m->reinit_every,
         "steps between reinitialisations; 0 for none (20)"},
        {"reinit-degree", 0, "1|3", sw_option_positive, &m->reinit_degree,
         "linear or cubic reinitialisation (3)"},
        SW_HEADING("With --body force"),
        {"friction", 0, "C", sw_option_positive, &m->body_friction,
         "coefficient of the body force (500)"},
        {"body-width", 0, "CELLS", sw_option_positive, &m->body_width,
         "depth in the hull over which it builds up (0.5)"},
        {"adjustment-time", 0, "T", sw_option_positive, &m->body_adjustment_time,
         "time over which it builds up (0.02)"},
        SW_HEADING("Output"),
        {"output", 'o', "FILE", sw_option_text, &o.output, "where to write (standard output)"},
        {"log", 0, "FILE", sw_option_text, &o.log, "write a CSV row for each step"},
        {"snapshot-every", 0, "T", sw_option_positive, &o.snapshot_every,
         "also write FILE-0000.nc, FILE-0001.nc, ..."},
        {"checkpoint-every", 0, "DURATION", sw_option_duration, &o.checkpoint_every,
         "write the output this often, as 30m or 2h"},
        {"wall-time", 0, "DURATION", sw_option_duration, &o.wall_time,
         "save and stop after this long, as 23h30m"},
        {0}};
    sw_command command = {
        .name = "sw-run",
        .usage = "[OPTION...] [CASE]",
        .purpose = "Advance a flow. Without --until or --steps, a ship runs until its waves have\n"
                   "settled, and averages them. Every output is a restart file.",
        .example = "mpirun -n 4 sw-run start.nc -o run.nc",
        .options = options,
        .most_operands = 1};

    sw_team_choose_speaker();
    const bool parsed = sw_parse_command(&command, argc, argv);
    o.input = command.operands[0];
    sw_watch_start(&o);
    sw_case_start_library();
    const int status = sw_finish(sw_team_start() && parsed && sw_run_to_end(&o));
    sw_team_stop();
    return status;
}
