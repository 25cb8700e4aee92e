#include "plot/request.h"

#include "base/memory.h"

bool sw_describe_case(const sw_case *file, bool is_average, char **text)
{
    double froude = INFINITY, time = 0, from = 0;
    if (!sw_case_number(file, "froude", &froude) || !sw_case_time(file, &time) ||
        !sw_case_number(file, "average_from", &from))
        return false;
    char *speed = isfinite(froude) && sw_case_has(file, SW_PSI) ? sw_format("Fr %.3g, ", froude)
                                                                : sw_format("%s", "");
    *text = is_average ? sw_format("%smean from t = %.3g to %.3g", speed, from, time)
                       : sw_format("%st = %.4g", speed, time);
    free(speed);
    return true;
}

bool sw_check_ranges(const sw_plot_request *request, const sw_grid *grid)
{
    for (int a = 0; a < 3; a++) {
        const sw_axis *axis = &grid->axis[a];
        const double high = axis->face[axis->n];
        const double low = a == SW_Y && sw_grid_is_half(grid) ? -high : axis->face[0];
        if (request->range[a][0] >= high || request->range[a][1] <= low)
            return sw_fail("--%c-range misses the grid, which spans %g to %g", "xyz"[a], low, high);
    }
    return true;
}
