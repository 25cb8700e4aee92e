#include "report/form.h"

#include <string.h>

#include "base/memory.h"
#include "hull/hydrostatics.h"

/* As a share of a figure, or over L for a position. sw-hull prints five digits at least. */
static const double TOLERANCE = 1e-4;

/* Over L. A face that lies in the waterplane stays dry, whatever the rounding of its corners. */
static const double LIFT = 1e-8;

static const struct {
    const char *name, *unit;
    bool is_position;
} FIGURES[SW_FORM_FIGURES] = {{"displaced volume", "L^3", false},
                              {"wetted area", "L^2", false},
                              {"draught", "L", false},
                              {"KB", "L", false},
                              {"BM", "L", false},
                              {"longitudinal BM", "L", false},
                              {"LCB from the bow", "L", true},
                              {"LCB less its LCF", "L", true}};

sw_form sw_form_unknown(void)
{
    sw_form form = {.whole_area = NAN};
    for (int f = 0; f < SW_FORM_FIGURES; f++)
        form.figure[f] = NAN;
    return form;
}

/* Undoes the turns and the sinkage of sw_placed_point. */
static sw_vector levelled(sw_vector point, const sw_placing *attitude)
{
    point = sw_at_drift(point, -attitude->drift);
    point.e[SW_Z] += attitude->sinkage;
    point = sw_at_heel(sw_at_attitude(point, 0, -attitude->trim), -attitude->heel);
    point.e[SW_Z] += LIFT;
    return point;
}

sw_form sw_form_of_mesh(const sw_mesh *mesh, const sw_placing *attitude)
{
    sw_mesh level = sw_mesh_copy(mesh);
    sw_form form = sw_form_unknown();
    form.whole_area = 0;
    for (sw_triangle *t = level.items; t < level.items + level.count; t++) {
        for (int c = 0; c < 3; c++)
            t->corner[c] = levelled(t->corner[c], attitude);
        form.whole_area += sw_norm(sw_triangle_area(t));
    }
    const bool pierces = sw_mesh_bounds(&level).high.e[SW_Z] > 2 * LIFT;
    const double bow = (pierces ? sw_mesh_waterline(&level) : sw_mesh_bounds(&level)).low.e[SW_X];
    const sw_hydrostatics h = sw_hydrostatics_of(&level, &(sw_overlaps){0});
    sw_mesh_destroy(&level);
    if (!(h.volume > 0))
        return form;
    form.figure[SW_FORM_VOLUME] = h.volume;
    form.figure[SW_FORM_WETTED_AREA] = h.wetted_area;
    form.figure[SW_FORM_DRAUGHT] = h.draught;
    form.figure[SW_FORM_KB] = h.draught + h.centre_of_buoyancy.e[SW_Z];
    form.figure[SW_FORM_LCB] = h.centre_of_buoyancy.e[SW_X] - bow;
    if (pierces) {
        form.figure[SW_FORM_BM] = h.waterplane_inertia[SW_Y] / h.volume;
        form.figure[SW_FORM_BML] = h.waterplane_inertia[SW_X] / h.volume;
        form.figure[SW_FORM_LCB_LCF] = h.centre_of_buoyancy.e[SW_X] - h.centre_of_flotation.e[SW_X];
    }
    return form;
}

/* A hull that moves turns about its centre of gravity, so its case also holds it level. */
bool sw_form_of_case(sw_form *form, const sw_case *file)
{
    sw_placing attitude = {0};
    sw_mesh mesh = {0};
    double *level = NULL;
    bool ok = sw_case_corners(file, "level_triangles", &level, &mesh.count);
    mesh.items = (sw_triangle *)level;
    if (ok && mesh.count == 0) {
        sw_mesh_destroy(&mesh);
        ok = sw_case_number(file, "hull_sinkage", &attitude.sinkage) &&
             sw_case_number(file, "hull_trim", &attitude.trim) &&
             sw_case_number(file, "hull_heel", &attitude.heel) &&
             sw_case_number(file, "hull_drift", &attitude.drift) && sw_mesh_from_case(&mesh, file);
    }
    *form = ok && mesh.count ? sw_form_of_mesh(&mesh, &attitude) : sw_form_unknown();
    sw_mesh_destroy(&mesh);
    return ok;
}

double sw_info_figure(const char *info, const char *name)
{
    for (const char *line = info; line; line = strchr(line + 1, '\n')) {
        line += *line == '\n';
        if (strncmp(line, name, strlen(name)) == 0 && line[strlen(name)] == ' ')
            return strtod(line + strlen(name), NULL);
        if (!*line)
            break;
    }
    return NAN;
}

sw_form sw_form_of_info(const char *info)
{
    const double length = sw_info_figure(info, "reference_length");
    sw_form form = sw_form_unknown();
    form.figure[SW_FORM_DRAUGHT] = sw_info_figure(info, "draught") / length;
    /* sw-hull leaves out what one part buries in another, and a case does not say what that is. */
    if (sw_info_figure(info, "parts") > 1)
        return form;
    form.figure[SW_FORM_VOLUME] = sw_info_figure(info, "volume") / pow(length, 3);
    form.figure[SW_FORM_WETTED_AREA] = sw_info_figure(info, "wetted_area") / pow(length, 2);
    form.figure[SW_FORM_KB] = sw_info_figure(info, "kb") / length;
    form.figure[SW_FORM_BM] = sw_info_figure(info, "bm") / length;
    form.figure[SW_FORM_BML] = sw_info_figure(info, "bml") / length;
    form.figure[SW_FORM_LCB_LCF] = sw_info_figure(info, "lcb") - sw_info_figure(info, "lcf");
    return form;
}

char *sw_form_difference(const sw_form *form, const sw_form *other)
{
    for (int f = 0; f < SW_FORM_FIGURES; f++) {
        const double own = form->figure[f], others = other->figure[f];
        if (fabs(own - others) > TOLERANCE * (FIGURES[f].is_position ? 1 : fabs(others)))
            return sw_format("its %s is %.5g %s, against %.5g", FIGURES[f].name, own,
                             FIGURES[f].unit, others);
    }
    return NULL;
}

bool sw_topsides_differ(const sw_form *form, const sw_form *other)
{
    return fabs(form->whole_area - other->whole_area) > TOLERANCE * other->whole_area;
}
