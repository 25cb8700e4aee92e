/* The rows of the net follow the guides: each keeps its share of the height between two of them. So
 * the keel, the stem and the chines are edges of the net, and are as fair as any waterline. */
#include "offsets/loft.h"

#include <math.h>

#include "base/memory.h"
#include "base/real.h"
#include "offsets/spline.h"

/* Panels along the hull and up it, at least; and across a straight strake, which may twist. The
 * lowest panel is parted again, since a round bottom widens fastest there. */
enum { ALONG = 160, UP = 40, ACROSS_STRAKE = 8, AT_KEEL = 3 };

/* The positions, each interval parted evenly. */
static sw_numbers refined(const sw_numbers *given, size_t least)
{
    sw_numbers all = {0};
    if (given->count < 2)
        return all;
    const size_t parts = (least + given->count - 2) / (given->count - 1);
    for (size_t i = 0; i + 1 < given->count; i++)
        for (size_t part = 0; part < parts; part++)
            SW_APPEND(&all, given->items[i] + (given->items[i + 1] - given->items[i]) *
                                                  (double)part / (double)parts);
    SW_APPEND(&all, given->items[given->count - 1]);
    return all;
}

/* Each row's place among the guides: 1.5 is halfway from the second to the third. Where a hull with
 * no chines is deepest, rows lie on its waterlines; or, if it has none, crowd toward the keel. */
static sw_numbers plan_rows(const sw_sections *sections, size_t guides)
{
    sw_numbers marks = {0};
    SW_APPEND(&marks, 0);
    if (sections->kind == SW_FAIR_SECTIONS && guides == 2) {
        double keel = INFINITY, top = -INFINITY;
        for (size_t s = 0; s < sections->count; s++) {
            keel = fmin(keel, sections->guide[2 * s]);
            top = fmax(top, sections->guide[2 * s + 1]);
        }
        for (size_t k = 0; k < sections->waterlines.count; k++) {
            const double share = (sections->waterlines.items[k] - keel) / (top - keel);
            if (share > 1e-3 && share < 1 - 1e-3)
                SW_APPEND(&marks, share);
        }
        for (int k = 1; sections->waterlines.count == 0 && k < UP; k++)
            SW_APPEND(&marks, pow((double)k / UP, 1.5));
    }
    for (size_t g = 1; g < guides; g++)
        SW_APPEND(&marks, (double)g);
    const bool is_fair = sections->kind == SW_FAIR_SECTIONS;
    const sw_numbers even = refined(&marks, is_fair ? UP : ACROSS_STRAKE * (guides - 1));
    sw_numbers rows = {0};
    for (size_t r = 0; r < even.count; r++) {
        for (int part = 1; is_fair && r == 1 && part < AT_KEEL; part++)
            SW_APPEND(&rows, even.items[1] * pow((double)part / AT_KEEL, 2));
        SW_APPEND(&rows, even.items[r]);
    }
    free(marks.items);
    free(even.items);
    return rows;
}

static double between_guides(const double *values, size_t guides, double row)
{
    const size_t g = (size_t)fmin(row, (double)guides - 2);
    const double share = row - (double)g;
    return share == 1 ? values[g + 1] : values[g] + share * (values[g + 1] - values[g]);
}

/* A section's half-breadths at rising heights: none below its keel, and wall-sided above its top.
 */
static void sample(const sw_section *section, const double *z, size_t rows, double *y)
{
    double *at = SW_NEW(double, 2 * section->count + 1), *value = at + section->count;
    for (size_t k = 0; k < section->count; k++) {
        at[k] = section->items[k].z;
        value[k] = section->items[k].y;
    }
    size_t row = 0;
    while (row < rows && (section->count == 0 || z[row] < at[0]))
        y[row++] = 0;
    for (size_t from = 0, to = 0; row < rows; from = to) {
        while (to + 1 < section->count && (to == from || !section->items[to].is_knuckle))
            to++;
        size_t end = row;
        while (end < rows && (z[end] <= at[to] || to + 1 == section->count))
            end++;
        sw_fair((sw_samples){at + from, value + from, to - from + 1, 1},
                (sw_samples){z + row, y + row, end - row, 1});
        row = end;
    }
    free(at);
}

/* Where a section has no breadth between or beside parts that have, as over a bulb, its waterlines
 * have ended somewhere short of the station. It gets a half-breadth below zero there, by which the
 * widest of them ends two thirds of the way to it, and narrower ones sooner. Over less than a
 * third of its height the stem must be closer. These shares were chosen by trial. */
static void end_waterlines_short(double *y, size_t stations, size_t rows, size_t s)
{
    double *own = y + s * rows;
    for (size_t first = 0, end = 1; first < rows; first = end++) {
        if (own[first] > 0)
            continue;
        while (end < rows && own[end] <= 0)
            end++;
        double widest = 0;
        for (size_t r = first; r < end; r++)
            widest = fmax(widest, fmax(s > 0 ? y[(s - 1) * rows + r] : 0,
                                       s + 1 < stations ? y[(s + 1) * rows + r] : 0));
        widest *= pow(fmin(1, 3 * (double)(end - first) / (double)rows), 2);
        for (size_t r = first; r < end && end - first < rows; r++) {
            const double inside = fmin(first > 0 ? (double)(r - first) : INFINITY,
                                       end < rows ? (double)(end - 1 - r) : INFINITY);
            own[r] = -widest / 2 * fmin(1, 2 * inside / (double)(end - first));
        }
    }
}

/* Fairs each of `count` lines from the stations to the net's x. */
static double *fair_along(const sw_numbers *stations, double *values, size_t count,
                          const sw_numbers *x)
{
    double *result = SW_NEW(double, x->count *count);
    for (size_t k = 0; k < count; k++)
        sw_fair((sw_samples){stations->items, values + k, stations->count, count},
                (sw_samples){x->items, result + k, x->count, count});
    return result;
}

/* The half-breadths at the stations, row by row, and the heights of the guides there. */
static void sample_stations(const sw_sections *sections, const sw_numbers *rows, size_t guides,
                            double *y, double *guide)
{
    double *scratch = SW_NEW(double, rows->count + guides);
    for (size_t s = 0; s < sections->count; s++, y += rows->count, guide += guides) {
        const sw_section *section = &sections->items[s];
        const bool is_fair = sections->kind == SW_FAIR_SECTIONS;
        for (size_t g = 0; g < guides; g++) {
            guide[g] = is_fair ? sections->guide[s * guides + g] : section->items[g].z;
            scratch[g] = is_fair ? 0 : section->items[g].y;
        }
        for (size_t r = 0; r < rows->count; r++)
            if (is_fair)
                scratch[r] = between_guides(guide, guides, rows->items[r]);
            else
                y[r] = between_guides(scratch, guides, rows->items[r]);
        if (is_fair)
            sample(section, scratch, rows->count, y);
    }
    free(scratch);
}

sw_net sw_net_of(const sw_sections *sections)
{
    const bool is_fair = sections->kind == SW_FAIR_SECTIONS;
    const size_t guides = is_fair ? sections->guides : sections->items[0].count;
    const sw_numbers rows = plan_rows(sections, guides);
    sw_numbers stations = {0};
    for (size_t s = 0; s < sections->count; s++)
        SW_APPEND(&stations, sections->items[s].x);
    double *y = SW_NEW(double, stations.count *rows.count),
           *given = SW_NEW(double, stations.count *guides);
    sample_stations(sections, &rows, guides, y, given);
    for (size_t s = 0; is_fair && s < stations.count; s++)
        end_waterlines_short(y, stations.count, rows.count, s);

    sw_net net = {.x = refined(&stations, ALONG), .rows = rows.count};
    net.y = fair_along(&stations, y, rows.count, &net.x);
    net.z = SW_NEW(double, net.x.count *net.rows);
    double *faired = fair_along(&stations, given, guides, &net.x);
    for (size_t i = 0; i < net.x.count; i++) {
        double *guide = faired + i * guides;
        for (size_t g = 1; is_fair && g < guides; g++)
            guide[g] = fmax(guide[g], guide[g - 1]);
        for (size_t r = 0; r < net.rows; r++)
            net.z[i * net.rows + r] = between_guides(guide, guides, rows.items[r]);
    }
    free(faired);
    free(given);
    free(y);
    free(stations.items);
    free(rows.items);
    return net;
}

void sw_net_destroy(sw_net *net)
{
    free(net->x.items);
    free(net->y);
    free(net->z);
}
