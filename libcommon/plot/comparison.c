#include "plot/comparison.h"

#include "base/memory.h"
#include "plot/chart.h"

bool sw_comparison_draw(const sw_comparison *comparison, const char *reference_name,
                        const sw_matched_curve *matches, size_t count)
{
    const sw_comparison *c = comparison;
    sw_panel *panels = SW_NEW(sw_panel, count);
    for (size_t n = 0; n < count; n++)
        panels[n] = (sw_panel){
            .line = matches[n].result, .marks = matches[n].reference, .nrms = matches[n].nrms};
    const sw_chart chart = {.title = c->title,
                            .line_label = "shipwave",
                            .marks_label = c->label ? c->label : sw_base_name(reference_name),
                            .range = {c->range[0], c->range[1]},
                            .panels = panels,
                            .count = count};
    const bool ok = sw_chart_draw(&chart, c->plot);
    free(panels);
    return ok;
}
