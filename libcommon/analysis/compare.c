#include "analysis/compare.h"

#include "analysis/probe.h"
#include "analysis/score.h"
#include "base/memory.h"
#include "base/report.h"
#include "io/path.h"
#include "io/warnings.h"

/* One of the two things compared. A case is probed wherever the other side's table lies. */
typedef struct {
    const char *name;
    bool is_case;
    sw_case file;
    sw_probe probe;
    sw_points points;
    sw_curves curves;
} side;

static bool open_side(side *s, const char *path, const sw_table_frame *frame)
{
    sw_input input;
    bool ok = sw_input_open(&input, path, NULL, SW_MOST_TABLE_BYTES);
    s->name = input.name;
    s->is_case = ok && sw_input_is_netcdf(&input);
    ok = ok && (s->is_case ? sw_case_adopt(&s->file, &input) && sw_warnings_repeat(&s->file)
                           : sw_points_read(&s->points, &input, frame, SW_READ_ELEVATIONS));
    sw_input_close(&input);
    return ok;
}

static void close_side(side *s)
{
    free(s->curves.items);
    free(s->points.items);
    sw_probe_destroy(&s->probe);
    sw_case_close(&s->file);
}

static bool has_position(const side *table)
{
    return !isnan(table->points.items[0].at[0]) && !isnan(table->points.items[0].at[1]);
}

/* Takes from a case the cuts that a table holds; for a table without y, the hull's profile, or
 * the surface of a 2-D case. */
static bool probe_like(side *s, const side *table, bool instant)
{
    if (!sw_probe_create(&s->probe, &s->file, instant))
        return false;
    const sw_curve *first = table->curves.items;
    if (isnan(first->held) && first->along == SW_Y)
        return sw_fail("%s: does not say at which x it lies; add a column x", table->name);
    if (sw_grid_is_2d(&s->file.grid))
        sw_probe_cut(&s->probe, SW_Y, isnan(first->held) ? 0 : first->held, &s->points);
    else if (!isnan(first->held))
        for (size_t c = 0; c < table->curves.count; c++) /* a cut off the grid has no points */
            sw_probe_cut(&s->probe, 1 - first->along, table->curves.items[c].held, &s->points);
    else if (!has_position(table) || s->probe.hull.count)
        return sw_probe_hull(&s->probe, &s->points) ||
               sw_fail_at("%s has no column y, and %s", table->name, s->name);
    return true;
}

/* The result's curve that goes with one of the reference's; NULL if it has none. */
static const sw_curve *counterpart(const sw_curve *curve, const sw_curves *curves)
{
    for (const sw_curve *other = curves->items; other < curves->items + curves->count; other++)
        if (other->along == curve->along &&
            (sw_same_position(other->held, curve->held) ||
             (curves->count == 1 &&
              (isnan(curve->held) || isnan(other->points->at[1 - other->along])))))
            return other;
    return NULL;
}

static double result_at(const side *result, const sw_curve *curve, const sw_point *point)
{
    const sw_curve *other = counterpart(curve, &result->curves);
    const bool placed = !isnan(point->at[0]) && !isnan(point->at[1]);
    if (result->is_case && placed) {
        const double eta = sw_probe_at(&result->probe, point->at[0], point->at[1]);
        /* A path with its own y may be scattered probes, or lie on the hull itself. */
        const bool on_hull =
            isnan(curve->held) && other &&
            sw_probe_near_hull(&result->probe, point->at[0], point->at[1], point->eta);
        if (!on_hull)
            return eta;
    }
    /* Scattered points, probed with --at, are matched one by one. */
    for (size_t p = 0; placed && isnan(curve->held) && !result->is_case && p < result->points.count;
         p++)
        if (sw_same_position(result->points.items[p].at[0], point->at[0]) &&
            sw_same_position(result->points.items[p].at[1], point->at[1]))
            return result->points.items[p].eta;
    return other ? sw_curve_at(other, point->at[curve->along]) : NAN;
}

static sw_score score_curve(const sw_comparison *c, const sw_curve *curve, const side *result,
                            sw_tally *pooled, size_t *outside)
{
    sw_tally tally = sw_tally_create();
    for (const sw_point *p = curve->points; p < curve->points + curve->count; p++) {
        const double at = p->at[curve->along], rounding = 1e-12 * fmax(1, fabs(at));
        if (at < c->range[0] - rounding || at > c->range[1] + rounding)
            continue;
        const double eta = result_at(result, curve, p);
        if (isnan(eta)) {
            ++*outside;
            continue;
        }
        sw_tally_add(&tally, p->eta, eta);
        sw_tally_add(pooled, p->eta, eta);
    }
    return sw_tally_finish(&tally);
}

static bool draw(const sw_comparison *c, const side *reference, const side *result,
                 const sw_score *scores)
{
    sw_matched_curve *matches = SW_NEW(sw_matched_curve, reference->curves.count);
    for (size_t n = 0; n < reference->curves.count; n++) {
        const sw_curve *curve = &reference->curves.items[n];
        matches[n] = (sw_matched_curve){curve, counterpart(curve, &result->curves),
                                        scores[n].points ? scores[n].nrms : NAN};
    }
    const bool ok = c->draw(c, reference->name, matches, reference->curves.count);
    free(matches);
    return ok;
}

static bool explain_no_points(const side *reference, const side *result, size_t outside)
{
    const sw_curve *first = reference->curves.items;
    if (outside == 0)
        return sw_fail("no point of %s lies within --range", reference->name);
    if (!isnan(first->held) && !counterpart(first, &result->curves))
        return sw_fail("%s has no cut at %c = %g, where %s lies; probe there with -%c",
                       result->name, "yx"[first->along], first -> held, reference -> name,
                       "yx"[first->along]);
    if (result->curves.count > 1)
        return sw_fail("%s holds %zu cuts, and %s does not say which it goes with; probe just one",
                       result->name, result->curves.count, reference->name);
    return sw_fail("all %zu points of %s lie outside %s; check its frame and units", outside,
                   reference->name, result->name);
}

static bool compare_curves(const sw_comparison *c, const side *reference, const side *result,
                           FILE *out, double *worst)
{
    const sw_curves *curves = &reference->curves;
    sw_score *scores = SW_NEW(sw_score, curves->count);
    sw_tally tally = sw_tally_create();
    size_t outside = 0;
    for (size_t n = 0; n < curves->count; n++) {
        scores[n] = score_curve(c, &curves->items[n], result, &tally, &outside);
        *worst = fmax(*worst, scores[n].points ? scores[n].nrms : 0);
    }
    const sw_score pooled = sw_tally_finish(&tally);
    const bool ok = (pooled.points > 0 || explain_no_points(reference, result, outside)) &&
                    (!c->plot || draw(c, reference, result, scores));
    if (ok) {
        sw_score_print(out, &pooled, "");
        fprintf(out, "outside %zu\n", outside);
        if (outside)
            sw_warn("%zu of %zu points lie outside the result, and are not scored", outside,
                    outside + pooled.points);
    }
    for (size_t n = 0; ok && curves->count > 1 && n < curves->count; n++) {
        char *suffix = sw_format("_%c=%g", "yx"[curves->items[n].along], curves -> items[n].held);
        if (scores[n].points)
            sw_score_print(out, &scores[n], suffix);
        free(suffix);
    }
    free(scores);
    return ok;
}

static bool compare_sides(const sw_comparison *c, side *reference, side *result, FILE *out,
                          double *worst)
{
    const bool both_cases = reference->is_case && result->is_case;
    if (reference->is_case && sw_table_frame_is_set(&c->frame))
        return sw_fail("the options for a table apply to the reference, which is a case file");
    if (both_cases && (c->plot || isfinite(c->range[0])))
        return sw_fail("two cases are compared field by field, without --range or --plot; compare "
                       "cuts from sw-probe");
    if (c->instant && reference->is_case == result->is_case)
        return sw_fail("--instant applies to a case that is compared with a table; drop it");
    if (both_cases)
        return sw_compare_fields(&reference->file, &result->file, out, worst);

    side *first = reference->is_case ? result : reference,
         *second = reference->is_case ? reference : result;
    first->curves = sw_curves_of(&first->points, SW_X);
    if (second->is_case && !probe_like(second, first, c->instant))
        return false;
    second->curves = sw_curves_of(&second->points, first->curves.items->along);
    if (reference->curves.count == 0)
        return sw_fail("%s has no surface where %s lies", reference->name, result->name);
    return compare_curves(c, reference, result, out, worst);
}

bool sw_compare(const sw_comparison *comparison, FILE *out)
{
    const sw_comparison *c = comparison;
    if (sw_is_standard(c->reference) && sw_is_standard(c->result))
        return sw_fail("the reference and the result cannot both come from standard input");
    if (!c->plot && (c->title || c->label))
        return sw_fail("--title and --label are for --plot; add it, or drop them");

    side reference = {0}, result = {0};
    double worst = 0;
    const bool ok = open_side(&reference, c->reference, &c->frame) &&
                    open_side(&result, c->result, &(sw_table_frame){0}) &&
                    compare_sides(c, &reference, &result, out, &worst);
    close_side(&reference);
    close_side(&result);
    return ok && (!(worst > c->tolerance) ||
                  sw_fall_short("nrms %.4g is outside the tolerance of %g", worst, c->tolerance));
}
