#include "cut/pockets.h"

#include "base/memory.h"
#include "cut/cut.h"

enum { SOLID = 0 }; /* run 0 stands for no fluid */

void sw_pockets_create(sw_pockets *pockets, const sw_grid *grid)
{
    const size_t cells = (size_t)grid->axis[SW_X].n * (size_t)grid->axis[SW_Y].n;
    *pockets = (sw_pockets){
        .grid = grid, .label = SW_NEW(size_t, cells), .label_below = SW_NEW(size_t, cells)};
    SW_APPEND(&pockets->runs, (sw_fluid_run){0});
}

void sw_pockets_destroy(sw_pockets *pockets)
{
    free(pockets->runs.items);
    free(pockets->label);
    free(pockets->label_below);
    *pockets = (sw_pockets){0};
}

/* Numbers the runs of a layer, the same way in both passes. */
static void label_runs(sw_pockets *pockets, const sw_layer *layer)
{
    const ptrdiff_t nx = pockets->grid->axis[SW_X].n, ny = pockets->grid->axis[SW_Y].n;
    size_t *label = pockets->label_below;
    pockets->label_below = pockets->label;
    pockets->label = label;
    for (ptrdiff_t j = 0, c = 0; j < ny; j++)
        for (ptrdiff_t i = 0; i < nx; i++, c++) {
            const bool continues =
                i > 0 && label[c - 1] != SOLID && layer->face[SW_X][c + j] >= SW_LEAST_AREA;
            label[c] = layer->cell[c] == 0 ? SOLID
                       : continues         ? label[c - 1]
                                           : ++pockets->next_label;
        }
}

static size_t region_of(sw_pockets *pockets, size_t run)
{
    sw_fluid_run *runs = pockets->runs.items;
    while (runs[run].joined_to != run) {
        runs[run].joined_to = runs[runs[run].joined_to].joined_to;
        run = runs[run].joined_to;
    }
    return run;
}

static void join(sw_pockets *pockets, size_t a, size_t b, sw_real area)
{
    if (b != SOLID && area >= SW_LEAST_AREA) {
        const size_t region = region_of(pockets, b);
        pockets->runs.items[region_of(pockets, a)].joined_to = region;
    }
}

void sw_pockets_survey(sw_pockets *pockets, const sw_layer *layer)
{
    const sw_grid *grid = pockets->grid;
    const int nx = grid->axis[SW_X].n, ny = grid->axis[SW_Y].n, k = layer->k;
    label_runs(pockets, layer);
    while (pockets->runs.count <= pockets->next_label) {
        const sw_fluid_run run = {.joined_to = pockets->runs.count};
        SW_APPEND(&pockets->runs, run);
    }
    for (int j = 0; j < ny; j++) {
        const bool at_side =
            !sw_grid_is_2d(grid) && (j == ny - 1 || (j == 0 && !sw_grid_is_half(grid)));
        for (int i = 0; i < nx; i++) {
            const ptrdiff_t c = (ptrdiff_t)j * nx + i;
            const size_t run = pockets->label[c];
            if (run == SOLID)
                continue;
            pockets->runs.items[run].volume += layer->cell[c] * sw_grid_cell_volume(grid, i, j, k);
            pockets->runs.items[run].has_way_out |=
                at_side || i == 0 || i == nx - 1 || k == 0 || k == grid->axis[SW_Z].n - 1;
            if (j > 0)
                join(pockets, run, pockets->label[c - nx], layer->face[SW_Y][c]);
            if (k > 0)
                join(pockets, run, pockets->label_below[c], layer->face[SW_Z][c]);
        }
    }
}

void sw_pockets_decide(sw_pockets *pockets)
{
    sw_fluid_run *runs = pockets->runs.items, *largest = runs;
    for (size_t r = 1; r < pockets->runs.count; r++) {
        sw_fluid_run *region = &runs[region_of(pockets, r)];
        region->has_way_out |= runs[r].has_way_out;
        region->volume += region == &runs[r] ? 0 : runs[r].volume;
        largest = region->volume > largest->volume ? region : largest;
    }
    largest->has_way_out = true;

    double smallest_cell = 1;
    for (int a = 0; a < 3; a++)
        smallest_cell *= sw_axis_least_width(&pockets->grid->axis[a]);
    for (size_t r = 1; r < pockets->runs.count; r++)
        if (runs[r].joined_to == r && !runs[r].has_way_out && runs[r].volume > smallest_cell) {
            pockets->count++;
            pockets->volume += runs[r].volume;
        }
    pockets->next_label = 0;
}

void sw_pockets_seal(sw_pockets *pockets, sw_layer *layer)
{
    const ptrdiff_t nx = pockets->grid->axis[SW_X].n, ny = pockets->grid->axis[SW_Y].n;
    label_runs(pockets, layer);
    for (ptrdiff_t c = 0; c < nx * ny; c++) {
        const size_t run = pockets->label[c],
                     below = layer->k > 0 ? pockets->label_below[c] : SOLID;
        if (below != SOLID && !pockets->runs.items[region_of(pockets, below)].has_way_out)
            layer->face[SW_Z][c] = 0;
        if (run == SOLID || pockets->runs.items[region_of(pockets, run)].has_way_out)
            continue;
        const ptrdiff_t low_face[3] = {c + c / nx, c, c}, step[3] = {1, nx, nx * ny};
        layer->cell[c] = 0;
        for (int a = 0; a < 3; a++)
            layer->face[a][low_face[a]] = layer->face[a][low_face[a] + step[a]] = 0;
    }
}
