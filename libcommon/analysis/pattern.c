#include "analysis/pattern.h"

#include <gsl/gsl_statistics_double.h>

#include "analysis/picture.h"
#include "base/memory.h"

enum { SAMPLES = 640 /* along the longer side */, PLOT_PIXELS = 960, CONTOURS = 8 /* each way */ };

/* The colours span all but this share of the surface, so a tall bow wave does not wash out the
 * wake. */
static const double SATURATED_SHARE = 0.002;

/* The view of a ship, in its lengths from the bow, the stern and the side. */
static const double AHEAD = 0.3, ASTERN = 1.3, ABEAM = 0.8;

typedef struct {
    double range[2][2];
    int n[2];
    double *eta;
} raster;

static void frame_view(raster *view, const sw_pattern *pattern, const sw_probe *probe)
{
    const bool mirrored = sw_grid_is_half(probe->grid) && probe->hull.count;
    const sw_bounds hull = sw_mesh_bounds(&probe->hull);
    const double length = hull.high.e[SW_X] - hull.low.e[SW_X];
    const double room[2][2] = {{AHEAD, ASTERN}, {ABEAM, ABEAM}};
    for (int a = 0; a < 2; a++) {
        const sw_axis *axis = &probe->grid->axis[a];
        double *range = view->range[a];
        range[1] = axis->face[axis->n];
        range[0] = a == SW_Y && mirrored ? -range[1] : axis->face[0];
        if (probe->hull.count && hull.low.e[a] < range[1] && hull.high.e[a] > range[0]) {
            range[0] = fmax(range[0], hull.low.e[a] - room[a][0] * length);
            range[1] = fmin(range[1], hull.high.e[a] + room[a][1] * length);
        }
        for (int end = 0; end < 2 && isfinite(pattern->range[a][end]); end++)
            range[end] = pattern->range[a][end];
    }
    const double span[2] = {view->range[0][1] - view->range[0][0],
                            view->range[1][1] - view->range[1][0]};
    for (int a = 0; a < 2; a++)
        view->n[a] = sw_imax(SAMPLES / 8, (int)(SAMPLES * span[a] / fmax(span[0], span[1])));
}

static double position(const raster *view, int axis, int i)
{
    return view->range[axis][0] +
           (view->range[axis][1] - view->range[axis][0]) * (i + 0.5) / view->n[axis];
}

/* Samples the surface, and finds the heights that the colours should span. */
static bool sample(raster *view, const sw_probe *probe, double colours[2])
{
    const size_t size = (size_t)view->n[0] * (size_t)view->n[1];
    double *found = SW_NEW(double, size), *next = view->eta;
    size_t count = 0;
    for (int j = 0; j < view->n[1]; j++)
        for (int i = 0; i < view->n[0]; i++, next++) {
            *next = sw_probe_at(probe, position(view, 0, i), position(view, 1, j));
            if (!isnan(*next))
                found[count++] = *next;
        }
    if (count) {
        const size_t spared = (size_t)(SATURATED_SHARE * (double)count);
        colours[0] = gsl_stats_select(found, 1, count, spared);
        colours[1] = gsl_stats_select(found, 1, count, count - 1 - spared);
        /* Waves about still water get white for zero, and flat water is not shown as rough. */
        const double middle = colours[0] * colours[1] < 0 ? 0 : (colours[0] + colours[1]) / 2;
        const double half = fmax(fmax(colours[1] - middle, middle - colours[0]),
                                 1e-2 * sw_axis_least_width(&probe->grid->axis[SW_Z]));
        colours[0] = middle - half;
        colours[1] = middle + half;
    }
    free(found);
    return count > 0 || sw_fail("there is no free surface within the view; change the ranges");
}

static void write_data(FILE *script, const raster *view, const sw_mesh *hull)
{
    const double *eta = view->eta;
    fputs("$eta << END\n", script);
    for (int j = 0; j < view->n[1]; j++, fputc('\n', script))
        for (int i = 0; i < view->n[0]; i++)
            fprintf(script, "%.7g %.7g %.6g\n", position(view, 0, i), position(view, 1, j), *eta++);
    fputs("END\n$outline << END\nNaN NaN\n\n", script);
    sw_segments waterline = {0};
    sw_mesh_section(hull, SW_Z, 0, &waterline);
    for (const sw_segment *s = waterline.items; s < waterline.items + waterline.count; s++)
        fprintf(script, "%.6g %.6g\n%.6g %.6g\n\n", s->end[0].e[SW_X], s->end[0].e[SW_Y],
                s->end[1].e[SW_X], s->end[1].e[SW_Y]);
    fprintf(script, "END\nhas_outline = %d\n", waterline.count > 0);
    free(waterline.items);
}

static void write_script(const sw_picture *picture, const sw_pattern *pattern, const raster *view,
                         const double colours[2])
{
    FILE *script = picture->script;
    if (pattern->contours)
        fprintf(script,
                "set contour base\nunset surface\nset cntrparam levels incremental %g,%g,%g\n"
                "set table $contours\nsplot $eta\nunset table\n",
                colours[0] + (colours[1] - colours[0]) / (4 * CONTOURS),
                (colours[1] - colours[0]) / (2 * CONTOURS), colours[1]);
    fputs("set title ", script);
    sw_picture_text(picture, pattern->title);
    fprintf(
        script,
        "\nset xrange [%.9g:%.9g]\nset yrange [%.9g:%.9g]\nset cbrange [%.9g:%.9g]\n"
        "set size ratio %g\nset xlabel 'x / L'\nset ylabel 'y / L'\nset cblabel '\u03B7 / L'\n"
        "set palette defined (0 '#0b3a6e', 1 '#4393c3', 2 '#f7f7f7', 3 '#e08a4c', 4 '#7f2704')\n"
        "unset key\n"
        /* The surface is drawn over grey, which shows through where it has no value. */
        "set object rectangle from graph 0,0 to graph 1,1 behind fillcolor 'gray55'\n"
        "plot $eta with image%s, for [once = 1:has_outline] $outline with lines linecolor "
        "'black'\n",
        view->range[0][0], view->range[0][1], view->range[1][0], view->range[1][1], colours[0],
        colours[1], (double)view->n[1] / view->n[0],
        pattern->contours ? ", $contours with lines linewidth 0.5 linecolor 'gray20'" : "");
}

bool sw_pattern_draw(const sw_pattern *pattern, const sw_probe *probe, const char *path)
{
    raster view;
    frame_view(&view, pattern, probe);
    view.eta = SW_NEW(double, view.n[0] * view.n[1]);
    double colours[2] = {0};
    sw_picture picture = {0};
    const bool ok = sample(&view, probe, colours) &&
                    sw_picture_begin(&picture, path, 240 + view.n[0] * PLOT_PIXELS / SAMPLES,
                                     130 + view.n[1] * PLOT_PIXELS / SAMPLES);
    if (ok) {
        write_data(picture.script, &view, &probe->hull);
        write_script(&picture, pattern, &view, colours);
    }
    free(view.eta);
    return sw_picture_end(&picture, ok);
}
