#include "analysis/plot.h"

#include "analysis/chart.h"
#include "base/memory.h"

static size_t count_curves(const sw_plot_request *request)
{
    return request->cuts[SW_X].count + request->cuts[SW_Y].count + request->hull;
}

bool sw_plot_check(const sw_plot_request *request)
{
    const sw_plot_request *r = request;
    if (!r->output)
        return sw_fail("no picture is named; give -o FILE.png, .svg or .pdf");
    if ((r->cuts[SW_X].count > 0) + (r->cuts[SW_Y].count > 0) + r->hull > 1)
        return sw_fail("-x, -y and --hull each make a picture of their own; give one");
    if (r->measured && count_curves(r) == 0)
        return sw_fail("--points go on a cut; add -x, -y or --hull");
    if (!r->measured && sw_table_frame_is_set(&r->frame))
        return sw_fail("the options for a table need --points");
    if (count_curves(r) && r->view.contours)
        return sw_fail("--contours are for the wave pattern, not for a cut");
    if (count_curves(r) && isfinite(r->view.range[r->cuts[SW_X].count ? SW_X : SW_Y][0]))
        return sw_fail(
            "a cut is drawn over the range of the axis that it runs along; give the other");
    return sw_picture_check(r->output);
}

/* The measured curve that goes with a cut. One without a position goes with a lone cut. */
static const sw_curve *marks_for(const sw_curve *line, const sw_curves *measured, bool is_lone)
{
    for (const sw_curve *m = measured->items; m < measured->items + measured->count; m++)
        if (m->along == line->along &&
            (sw_same_position(m->held, line->held) || (is_lone && isnan(m->held))))
            return m;
    return NULL;
}

static bool draw_cuts(const sw_plot_request *r, const sw_probe *probe, const char *title)
{
    const int along = r->cuts[SW_X].count ? SW_Y : SW_X;
    const size_t count = count_curves(r) ? count_curves(r) : 1;
    sw_points *points = SW_NEW(sw_points, count), table = {0};
    sw_curve *lines = SW_NEW(sw_curve, count);
    sw_panel *panels = SW_NEW(sw_panel, count);
    bool ok =
        !r->measured || sw_points_read_path(&table, r->measured, &r->frame, SW_READ_ELEVATIONS);
    const sw_curves measured = sw_curves_of(&table, along);
    bool any_marks = false;
    for (size_t n = 0; ok && n < count; n++) {
        const double held = r->hull ? NAN : count_curves(r) ? r->cuts[1 - along].items[n] : 0;
        ok = (r->hull ? sw_probe_hull(probe, &points[n])
                      : sw_probe_cut(probe, 1 - along, held, &points[n])) &&
             (points[n].count > 0 || sw_fail("a cut finds no free surface"));
        lines[n] = (sw_curve){along, held, points[n].items, points[n].count};
        panels[n] = (sw_panel){&lines[n], marks_for(&lines[n], &measured, count == 1), NAN};
        any_marks |= panels[n].marks != NULL;
    }
    const sw_chart chart = {.title = title,
                            .line_label = "shipwave",
                            .marks_label = r->measured ? sw_base_name(r->measured) : "",
                            .hull = &probe->hull,
                            .range = {r->view.range[along][0], r->view.range[along][1]},
                            .panels = panels,
                            .count = count};
    ok = ok &&
         (any_marks || !r->measured || sw_fail("%s: has no points on these cuts", r->measured)) &&
         sw_chart_draw(&chart, r->output);
    for (size_t n = 0; n < count; n++)
        free(points[n].items);
    free(points);
    free(lines);
    free(panels);
    free(measured.items);
    free(table.items);
    return ok;
}

static bool describe(const sw_case *file, bool is_average, char **title)
{
    double froude = NAN, time = 0, from = 0;
    if (!sw_case_number(file, "froude", &froude) || !sw_case_time(file, &time) ||
        !sw_case_number(file, "average_from", &from))
        return false;
    *title = is_average ? sw_format("Fr %.3g, mean from t = %.3g to %.3g", froude, from, time)
                        : sw_format("Fr %.3g, t = %.4g", froude, time);
    return true;
}

bool sw_plot(const sw_plot_request *request, const sw_case *file)
{
    const bool flat = sw_grid_is_2d(&file->grid);
    if (flat && (request->view.contours || isfinite(request->view.range[SW_Y][0])))
        return sw_fail("a 2-D case is drawn from the side; drop --contours and --y-range");
    sw_probe probe;
    sw_pattern view = request->view;
    char *description = NULL;
    bool ok = sw_probe_create(&probe, file, request->instant) &&
              describe(file, probe.is_average, &description);
    view.title = view.title ? view.title : description;
    ok = ok && (count_curves(request) || flat ? draw_cuts(request, &probe, view.title)
                                              : sw_pattern_draw(&view, &probe, request->output));
    free(description);
    sw_probe_destroy(&probe);
    return ok;
}
