#include "plot/forces.h"

#include "analysis/resistance.h"
#include "base/memory.h"
#include "plot/chart.h"

static bool draw(const sw_case_loads *l, const char *title, const char *path)
{
    enum { QUANTITIES = 3 };
    const size_t count = l->body.history.count;
    const sw_record *first = l->body.history.items, *last = first + count - 1;
    const bool moved = first->sinkage != last->sinkage;
    sw_point *points = SW_NEW(sw_point, QUANTITIES * count);
    sw_curve curves[QUANTITIES];
    sw_panel panels[QUANTITIES];
    for (size_t q = 0; q < QUANTITIES; q++) {
        for (size_t r = 0; r < count; r++) {
            const sw_load *load = &first[r].load;
            const double values[2][QUANTITIES] = {
                {sw_pressure_coefficient(l, load), load->force.e[SW_Z], load->moment.e[SW_Y]},
                {sw_pressure_coefficient(l, load), first[r].sinkage, first[r].trim}};
            points[q * count + r] = (sw_point){{first[r].time, NAN}, values[moved][q]};
        }
        static const char *const labels[2][QUANTITIES] = {{"cp", "fz", "my"},
                                                          {"cp", "sinkage / L", "trim, degrees"}};
        curves[q] = (sw_curve){SW_X, NAN, points + q * count, count};
        panels[q] =
            (sw_panel){.line = &curves[q], .nrms = NAN, .across = "t", .up = labels[moved][q]};
    }
    const double cp = sw_pressure_coefficient(l, &l->verdict.steady.mean);
    const sw_point span[2] = {{{l->verdict.steady.from, NAN}, cp}, {{last->time, NAN}, cp}};
    const sw_curve mean = {SW_X, NAN, span, 2};
    panels[0].marks = &mean;

    /* The start's push is far larger than the drag, and would flatten the rest. */
    const double from =
        last->time > 4 * l->physics.ramp_time ? 2 * l->physics.ramp_time : -INFINITY;
    const sw_chart chart = {.title = title,
                            .line_label = "",
                            .marks_label = "the mean and its span",
                            .range = {from, INFINITY},
                            .panels = panels,
                            .count = QUANTITIES};
    const bool ok = sw_chart_draw(&chart, path);
    free(points);
    return ok;
}

bool sw_forces_draw(const sw_case *file, const char *title, const char *path)
{
    sw_case_loads l;
    const bool ok = sw_case_loads_read(&l, file) && draw(&l, title, path);
    sw_case_loads_destroy(&l);
    return ok;
}

static bool draw_motions(const sw_case_loads *l, const char *title, const char *path)
{
    static const char *const labels[] = {"heave / L", "pitch, degrees", "roll, degrees",
                                         "wave / L"};
    const sw_seaway seaway = sw_seaway_of(l);
    const size_t count = l->body.history.count;
    sw_point *points = SW_NEW(sw_point, SW_COUNT(labels) * count);
    for (size_t r = 0; r < count; r++) {
        double value[SW_SIGNALS];
        sw_signals_at(&seaway, &l->body.history.items[r], value);
        for (size_t s = 0; s < SW_COUNT(labels); s++)
            points[s * count + r] =
                (sw_point){{l->body.history.items[r].time, NAN},
                           value[s] * (s == SW_PITCH || s == SW_ROLL ? 180 / SW_PI : 1)};
    }
    sw_curve curves[SW_COUNT(labels)];
    sw_panel panels[SW_COUNT(labels)];
    sw_chart chart = {
        .title = title, .line_label = "", .range = {-INFINITY, INFINITY}, .panels = panels};
    for (size_t s = 0; s < SW_COUNT(labels); s++) {
        curves[s] = (sw_curve){SW_X, NAN, points + s * count, count};
        if (s == SW_HEAVE || curves[s].points[0].eta != curves[s].points[count - 1].eta)
            panels[chart.count++] =
                (sw_panel){.line = &curves[s], .nrms = NAN, .across = "t", .up = labels[s]};
    }
    const bool ok = sw_chart_draw(&chart, path);
    free(points);
    return ok;
}

bool sw_motions_draw(const sw_case *file, const char *title, const char *path)
{
    sw_case_loads l;
    const bool ok = sw_case_loads_read(&l, file) && draw_motions(&l, title, path);
    sw_case_loads_destroy(&l);
    return ok;
}
