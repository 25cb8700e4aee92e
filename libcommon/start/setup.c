#include "start/setup.h"

#include "base/error.h"

/* Below this Reynolds number the law of the wall has no meaning. */
static const double LEAST_TURBULENT_REYNOLDS = 1e4;

typedef struct {
    bool is_broken;
    const char *message;
} rule;

static bool check(const rule *rules)
{
    for (; rules->message; rules++)
        if (rules->is_broken)
            return sw_fail("%s", rules->message);
    return true;
}

static bool check_methods(const sw_setup *s, const sw_methods *given, bool has_hull)
{
    const bool is_level_set = sw_uses_level_set(&s->methods),
               is_force = s->methods.body.index == SW_BODY_FORCE;
    const double reynolds = s->physics.reynolds;
    return check((const rule[]){
        {!is_level_set && (given->stepper.index == SW_RK3 || !isnan(given->interface_thickness) ||
                           !isnan(given->reinit_every) || !isnan(given->reinit_degree)),
         "--stepper rk3, --thickness and --reinit-* are for the level set; add --interface ls"},
        {given->reinit_every == 0 && !isnan(given->reinit_degree),
         "--reinit-degree does nothing with --reinit-every 0; drop it"},
        {!is_force && !(isnan(given->body_friction) && isnan(given->body_width) &&
                        isnan(given->body_adjustment_time)),
         "--friction, --body-width and --adjustment-time are for --body force; add it"},
        {is_force && !has_hull, "the case has no hull for --body force to act in"},
        {given->wall.index >= 0 && (is_force || !has_hull),
         "--wall is for a hull of cut cells, and this run has none; drop it"},
        {sw_is_turbulent(given) && !(isfinite(reynolds) && reynolds >= LEAST_TURBULENT_REYNOLDS),
         "--wall turbulent needs a finite Reynolds number of 10000 or more; give sw-init "
         "--reynolds"},
        {sw_has_waves(&s->physics.waves) && (is_level_set || is_force),
         "incoming waves need the coupled method and cut cells; drop --interface ls and --body "
         "force"},
        {!isnan(s->physics.contact_angle) && is_force,
         "a contact angle needs a wall to act on; use --body cut-cell"},
        {sw_is_double_body(&s->physics) && is_level_set,
         "a double-body run (sw-init --lid) has no surface for the level set; drop --interface ls"},
        {0}});
}

static bool check_freedoms(const sw_setup *s, const sw_setup *given, const sw_case *file)
{
    const sw_body_numbers *f = &s->body;
    const bool is_cut = sw_case_has(file, SW_PSI) && s->methods.body.index == SW_CUT_CELL;
    const bool moves = sw_moves(f), is_free = sw_is_quasi_static(f);
    const bool rolls = sw_is_free_in(f, SW_ROLL) || f->forced_mode == SW_ROLL;
    return check((const rule[]){
        {sw_is_forced(f) && sw_is_free_in(f, (int)f->forced_mode),
         "a motion cannot be both free and forced; drop it from --motion"},
        {!isnan(given->body.roll_gyradius) && !sw_is_free_in(f, SW_PITCH) &&
             !sw_is_free_in(f, SW_ROLL),
         "--gyradius is for a hull that is free to turn; add --motion pitch or roll"},
        {moves && given->body.ship_is_free == 1, "--free finds a steady attitude, and --motion and "
                                                 "--oscillate are time-accurate; give one kind"},
        {moves && (!is_cut || sw_uses_level_set(&s->methods) ||
                   isnan(s->body.hull_sinkage + s->body.hull_trim)),
         "--motion and --oscillate need a hull's triangles, cut cells and the coupled method"},
        {moves && sw_is_double_body(&s->physics),
         "a double body (sw-init --lid) is held fixed; drop --motion and --oscillate"},
        {rolls && sw_grid_is_2d(&file->grid),
         "a 2-D case turns only in x and z; give pitch, and not roll"},
        {rolls && sw_grid_is_half(&file->grid),
         "the case holds half of the ship, which cannot roll; give sw-panel2sdf --whole"},
        {!moves && fabs(given->body.ship_cog_y) > 0,
         "a centre of gravity off the centreplane would heel the hull; add --motion roll"},
        {is_free && (!is_cut || isinf(s->physics.froude)),
         "--free needs gravity, and a hull of cut cells"},
        {is_free && sw_is_double_body(&s->physics),
         "a double body (sw-init --lid) is held fixed; drop --free"},
        {is_free && sw_has_waves(&s->physics.waves),
         "--free finds a steady attitude, and in waves there is none; give --motion heave,pitch"},
        {!moves && !is_free && !isnan(given->body.ship_tow_x),
         "--tow trims a free ship; add --free"},
        {!moves && !is_free &&
             !(isnan(given->body.ship_displacement) && isnan(given->body.ship_cog_x)),
         "--displacement and --cog weigh a free ship; add --free or --motion"},
        {!isnan(given->body.ship_tow_x) && s->physics.stream == 0,
         "--tow does nothing without a stream; drop it"},
        {0}});
}

sw_setup sw_setup_unset(void)
{
    return (sw_setup){sw_physics_unset(), sw_methods_unset(), sw_body_numbers_unset()};
}

bool sw_setup_complete(sw_setup *setup, const sw_setup *given, const sw_case *file)
{
    *setup = *given;
    return sw_physics_read(&setup->physics, file) && sw_methods_complete(&setup->methods, file) &&
           sw_methods_choose_wall(&setup->methods, &setup->physics, file) &&
           sw_body_numbers_read(&setup->body, file) &&
           check_methods(setup, &given->methods, sw_case_has(file, SW_PSI)) &&
           check_freedoms(setup, given, file);
}
