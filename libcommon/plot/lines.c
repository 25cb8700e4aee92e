#include "plot/lines.h"

#include <stdlib.h>

#include "plot/picture.h"

enum { WIDTH = 1100, HEIGHT = 800, STATIONS = 20, SLICES = 9 };

typedef struct {
    const char *title;
    int across, up;
    double place[4]; /* left, right, bottom and top, as shares of the picture */
} view;

static const view VIEWS[] = {
    {"From the side: the bow should be at the left", SW_X, SW_Z, {0.08, 0.97, 0.68, 0.9}},
    {"From above", SW_X, SW_Y, {0.08, 0.97, 0.38, 0.58}},
    {"From ahead", SW_Y, SW_Z, {0.08, 0.97, 0.07, 0.28}}};

static void write_section(FILE *script, const sw_mesh *hull, const view *v, int axis,
                          double position)
{
    sw_segments section = {0};
    sw_mesh_section(hull, axis, position, &section);
    for (const sw_segment *s = section.items; s < section.items + section.count; s++)
        fprintf(script, "%.5g %.5g %.4g %.4g\n", s->end[0].e[v->across], s->end[0].e[v->up],
                s->end[1].e[v->across] - s->end[0].e[v->across],
                s->end[1].e[v->up] - s->end[0].e[v->up]);
    if (section.count == 0)
        fputs("0 0 0 0\n", script);
    free(section.items);
}

/* At one scale each way, and with still water in sight. */
static void write_frame(FILE *script, const view *v, sw_bounds bounds)
{
    const double *place = v->place;
    const double pixels[2] = {WIDTH * (place[1] - place[0]), HEIGHT * (place[3] - place[2])};
    sw_bounds_include(&bounds, (sw_vector){{bounds.low.e[SW_X], 0, 0}});
    const sw_vector extent = sw_minus(bounds.high, bounds.low);
    const sw_vector middle = sw_between(bounds.low, bounds.high, 0.5);
    const double scale = 0.55 * fmax(extent.e[v->across] / pixels[0], extent.e[v->up] / pixels[1]);
    fprintf(script, "set lmargin at screen %g\nset rmargin at screen %g\n", place[0], place[1]);
    fprintf(script, "set bmargin at screen %g\nset tmargin at screen %g\n", place[2], place[3]);
    for (int d = 0; d < 2; d++) {
        const int axis = d ? v->up : v->across;
        fprintf(script, "set %crange [%.9g:%.9g]\nset %clabel '%c / L' offset 0,0.5\n", "xy"[d],
                middle.e[axis] - scale * pixels[d], middle.e[axis] + scale * pixels[d], "xy"[d],
                "xyz"[axis]);
    }
    fprintf(script, "set title '%s' offset 0,-0.7\n", v->title);
    fprintf(script,
            "set object 1 rectangle from graph 0,0 to graph 1, %s behind fillcolor '#d6e6f5' "
            "fillstyle solid noborder\n",
            v->up == SW_Z ? "first 0" : "graph 1");
}

static void write_view(FILE *script, const sw_mesh *hull, const view *v)
{
    const sw_bounds bounds = sw_mesh_bounds(hull);
    const int depth = 3 - v->across - v->up;
    write_frame(script, v, bounds);
    fputs("$lines << END\n", script);
    for (int axis = 0; axis < 3; axis++) {
        const int count = axis == SW_X ? STATIONS : axis == depth ? SLICES : 0;
        for (int n = 0; n < count; n++) /* from just within one end to just within the other */
            write_section(
                script, hull, v, axis,
                sw_between(bounds.low, bounds.high, 0.002 + 0.995 * n / (count - 1)).e[axis]);
    }
    fputs("END\n$water << END\n", script);
    write_section(script, hull, v, SW_Z, 0);
    fputs("END\nplot $lines with vectors nohead linecolor '#555555', "
          "$water with vectors nohead linewidth 2.5 linecolor '#1f5fa8'\n",
          script);
}

bool sw_lines_draw(const sw_mesh *hull, const char *title, const char *path)
{
    sw_picture picture;
    const bool ok = sw_picture_begin(&picture, path, WIDTH, HEIGHT);
    if (ok) {
        fputs("unset key\nset multiplot title ", picture.script);
        sw_picture_text(&picture, title);
        fputc('\n', picture.script);
        for (size_t v = 0; v < SW_COUNT(VIEWS); v++)
            write_view(picture.script, hull, &VIEWS[v]);
        fputs("unset multiplot\n", picture.script);
    }
    return sw_picture_end(&picture, ok);
}
