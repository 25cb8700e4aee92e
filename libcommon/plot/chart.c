#include "plot/chart.h"

#include "base/memory.h"

enum { MOST_PANELS = 48, MOST_IN_ONE_COLUMN = 3, PANEL_HEIGHT = 300 };

static void write_curve(FILE *script, const char *name, const sw_curve *curve)
{
    fprintf(script, "$%s << END\n", name);
    for (size_t p = 0; p < curve->count; p++) {
        const double abscissa = curve->points[p].at[curve->along];
        if (p > 0 &&
            isnan(sw_curve_at(curve, (abscissa + curve->points[p - 1].at[curve->along]) / 2)))
            fputc('\n', script); /* lifts the pen over a gap */
        fprintf(script, "%.8g %.8g\n", abscissa, curve->points[p].eta);
    }
    fputs("END\n", script);
}

/* Whether the cut passes through the hull. */
static bool write_section(FILE *script, const sw_mesh *hull, const sw_curve *cut)
{
    sw_segments section = {0};
    if (hull && !isnan(cut->held))
        sw_mesh_section(hull, 1 - cut->along, cut->held, &section);
    fputs("$hull << END\n", script);
    for (const sw_segment *s = section.items; s < section.items + section.count; s++)
        fprintf(script, "%.7g %.7g\n%.7g %.7g\n\n", s->end[0].e[cut->along], s->end[0].e[SW_Z],
                s->end[1].e[cut->along], s->end[1].e[SW_Z]);
    fputs("END\n", script);
    free(section.items);
    return section.count > 0;
}

/* The axes fit the curves within the range, and not the hull. */
static void write_ranges(FILE *script, const sw_chart *chart, const sw_panel *panel)
{
    sw_bounds bounds = sw_bounds_empty();
    const sw_curve *curves[2] = {panel->line, panel->marks};
    for (int c = 0; c < 2; c++)
        for (size_t p = 0; curves[c] && p < curves[c]->count; p++) {
            const double abscissa = curves[c]->points[p].at[curves[c]->along];
            if (abscissa >= chart->range[0] && abscissa <= chart->range[1])
                sw_bounds_include(&bounds, (sw_vector){{abscissa, curves[c]->points[p].eta, 0}});
        }
    if (isinf(bounds.low.e[0]))
        bounds = (sw_bounds){0};
    const double low = isfinite(chart->range[0]) ? chart->range[0] : bounds.low.e[0];
    const double high = isfinite(chart->range[1]) ? chart->range[1] : bounds.high.e[0];
    const double side = high > low ? 0.02 * (high - low) : 1;
    const double margin = 0.15 * fmax(bounds.high.e[1] - bounds.low.e[1], 1e-4 * side);
    fprintf(script, "set xrange [%.9g:%.9g]\nset yrange [%.12g:%.12g]\n", low - side, high + side,
            bounds.low.e[1] - margin, bounds.high.e[1] + 2 * margin);
}

static void write_panel(const sw_picture *picture, const sw_chart *chart, const sw_panel *panel)
{
    FILE *script = picture->script;
    const sw_curve *any = panel->marks ? panel->marks : panel->line;
    fputs("set title '", script);
    if (!isnan(any->held))
        fprintf(script, "%c = %g%s", "yx"[any->along], any -> held,
                isnan(panel->nrms) ? "" : ",  ");
    if (!isnan(panel->nrms))
        fprintf(script, "nrms %.3f", panel->nrms);
    fputs("'\nset xlabel ", script);
    sw_picture_text(picture, panel->across        ? panel->across
                             : any->along == SW_X ? "x / L"
                                                  : "y / L");
    fputs("\nset ylabel ", script);
    sw_picture_text(picture, panel->up ? panel->up : "\u03B7 / L");
    fputc('\n', script);
    write_ranges(script, chart, panel);
    if (panel->line)
        write_curve(script, "line", panel->line);
    if (panel->marks)
        write_curve(script, "marks", panel->marks);

    const bool has_section = write_section(script, chart->hull, any);
    fputs("plot 0 notitle linecolor 'gray70'", script);
    if (has_section)
        fputs(", $hull with lines title 'hull' linewidth 2 linecolor 'gray30'", script);
    if (panel->line) {
        fputs(", $line with lines linewidth 2 linecolor '#1f5fa8' title ", script);
        sw_picture_text(picture, chart->line_label);
    }
    if (panel->marks) {
        fputs(", $marks with points pointtype 6 pointsize 0.9 linecolor '#c2410c' title ", script);
        sw_picture_text(picture, chart->marks_label);
    }
    fputs("\nunset key\n", script);
}

bool sw_chart_draw(const sw_chart *chart, const char *path)
{
    if (chart->count > MOST_PANELS)
        return sw_fail("%zu cuts are too many for one picture; draw up to %d", chart->count,
                       MOST_PANELS);
    const int count = (int)chart->count;
    const int columns = count <= MOST_IN_ONE_COLUMN ? 1 : count <= 8 ? 2 : 3;
    const int rows = (count + columns - 1) / columns;
    sw_picture picture;
    const bool ok =
        sw_picture_begin(&picture, path, 700 + 300 * columns, 180 + PANEL_HEIGHT * rows);
    if (ok) {
        fprintf(picture.script,
                "set grid linecolor 'gray85'\nset key top right horizontal\n"
                "set lmargin 12\nset multiplot layout %d,%d title ",
                rows, columns);
        sw_picture_text(&picture, chart->title ? chart->title : "");
        fputc('\n', picture.script);
        for (int p = 0; p < count; p++)
            write_panel(&picture, chart, &chart->panels[p]);
        fputs("unset multiplot\n", picture.script);
    }
    return sw_picture_end(&picture, ok);
}
