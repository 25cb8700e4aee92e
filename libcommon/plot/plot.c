#include "plot/plot.h"

#include "base/memory.h"
#include "io/warnings.h"
#include "plot/chart.h"
#include "plot/forces.h"
#include "plot/maps.h"
#include "plot/pressure.h"

static size_t count_curves(const sw_plot_request *request)
{
    return request->cuts[SW_X].count + request->cuts[SW_Y].count + request->hull;
}

static bool check(const sw_plot_request *r)
{
    const bool is_slice = r->field || r->plane.axis >= 0;
    if (!r->output)
        return sw_fail("no picture is named; give -o FILE.png, .svg or .pdf");
    if ((r->cuts[SW_X].count > 0) + (r->cuts[SW_Y].count > 0) + r->hull + is_slice + r->forces +
            r->motions + r->pressure + !isnan(r->wake) >
        1)
        return sw_fail("-x, -y, --hull, --forces, --motions, --pressure, --wake and a slice each "
                       "make a picture of their "
                       "own; give one");
    if (r->measured && count_curves(r) == 0)
        return sw_fail("--points go on a cut; add -x, -y or --hull");
    if (!r->measured && sw_table_frame_is_set(&r->frame))
        return sw_fail("the options for a table need --points");
    const bool has_view = r->instant || r->contours || r->case_count > 1 ||
                          isfinite(r->range[SW_X][0]) || isfinite(r->range[SW_Y][0]) ||
                          isfinite(r->range[SW_Z][0]);
    if ((r->forces || r->motions) && (has_view || isfinite(r->limits[0])))
        return sw_fail("--forces and --motions take one case, and no option but --title");
    if (r->pressure && has_view)
        return sw_fail("--pressure takes one case, and no option but --title and --limits");
    if (is_slice && r->instant)
        return sw_fail("a slice is always of the last instant; drop --instant");
    if (count_curves(r) && (r->contours || isfinite(r->limits[0]) || r->case_count > 1))
        return sw_fail(
            "--contours, --limits and several cases are for a pattern or a slice, not a cut");
    if (count_curves(r) &&
        (isfinite(r->range[r->cuts[SW_X].count ? SW_X : SW_Y][0]) || isfinite(r->range[SW_Z][0])))
        return sw_fail("a cut takes only the range of the axis that it runs along");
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
    const size_t count = count_curves(r);
    sw_points *points = SW_NEW(sw_points, count), table = {0};
    sw_curve *lines = SW_NEW(sw_curve, count);
    sw_panel *panels = SW_NEW(sw_panel, count);
    bool ok =
        !r->measured || sw_points_read_path(&table, r->measured, &r->frame, SW_READ_ELEVATIONS);
    const sw_curves measured = sw_curves_of(&table, along);
    bool any_marks = false;
    for (size_t n = 0; ok && n < count; n++) {
        const double held = r->hull ? NAN : r->cuts[1 - along].items[n];
        ok = (r->hull ? sw_probe_hull(probe, &points[n])
                      : sw_probe_cut(probe, 1 - along, held, &points[n])) &&
             (points[n].count > 0 || sw_fail("a cut finds no free surface"));
        lines[n] = (sw_curve){along, held, points[n].items, points[n].count};
        panels[n] = (sw_panel){&lines[n], marks_for(&lines[n], &measured, count == 1), .nrms = NAN};
        any_marks |= panels[n].marks != NULL;
    }
    const sw_chart chart = {.title = title,
                            .line_label = "shipwave",
                            .marks_label = r->measured ? sw_base_name(r->measured) : "",
                            .hull = &probe->hull,
                            .range = {r->range[along][0], r->range[along][1]},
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

static bool draw_curves(const sw_plot_request *request, const sw_case *file)
{
    sw_probe probe = {0};
    char *description = NULL;
    const bool ok = sw_check_ranges(request, &file->grid) &&
                    sw_probe_create(&probe, file, request->instant) &&
                    sw_describe_case(file, probe.is_average, &description) &&
                    draw_cuts(request, &probe, request->title ? request->title : description);
    free(description);
    sw_probe_destroy(&probe);
    return ok;
}

bool sw_plot(const sw_plot_request *request)
{
    if (!check(request))
        return false;
    if (count_curves(request) == 0 && !request->forces && !request->motions && !request->pressure)
        return sw_plot_maps(request);
    sw_case file;
    const bool ok = sw_case_open(&file, request->cases[0], NULL) &&
                    (request->forces     ? sw_forces_draw(&file, request->title, request->output)
                     : request->motions  ? sw_motions_draw(&file, request->title, request->output)
                     : request->pressure ? sw_pressure_draw(&file, request)
                                         : draw_curves(request, &file)) &&
                    sw_warnings_repeat(&file);
    sw_case_close(&file);
    return ok;
}
