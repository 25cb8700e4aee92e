#include "analysis/compare.h"

#include "analysis/score.h"
#include "base/memory.h"

/* Of a cell: a grid that has been through single precision is still the same grid. */
static const double SAME_FACE = 1e-3;

static bool check_grids(const sw_case *reference, const sw_case *result)
{
    for (int a = 0; a < 3; a++) {
        const sw_axis *one = &reference->grid.axis[a], *other = &result->grid.axis[a];
        const double slack = SAME_FACE * sw_axis_least_width(one);
        bool same = one->n == other->n;
        for (int i = 0; same && i <= one->n; i++)
            same = fabs(one->face[i] - other->face[i]) <= slack;
        if (!same)
            return sw_fail("%s and %s have different grids along %c; compare cuts from sw-probe",
                           reference->name, result->name, "xyz"[a]);
    }
    return true;
}

static bool score_field(const sw_case *reference, const sw_case *result, sw_field field,
                        sw_score *score)
{
    const sw_grid *grid = &reference->grid;
    const size_t size = sw_box_size(sw_field_plane(field, grid, 0));
    sw_real *expected = SW_NEW(sw_real, size), *found = SW_NEW(sw_real, size);
    sw_tally tally = sw_tally_create();
    bool ok = true;
    for (int k = 0; ok && k < sw_field_extent(field, grid).hi[SW_Z]; k++) {
        ok = sw_case_read(reference, field, sw_field_plane(field, grid, k), expected) &&
             sw_case_read(result, field, sw_field_plane(field, grid, k), found);
        for (size_t p = 0; ok && p < size; p++)
            if (!isnan(expected[p]) && !isnan(found[p]))
                sw_tally_add(&tally, expected[p], found[p]);
    }
    *score = sw_tally_finish(&tally);
    free(expected);
    free(found);
    return ok;
}

bool sw_compare_fields(const sw_case *reference, const sw_case *result, FILE *out, double *worst)
{
    if (!check_grids(reference, result))
        return false;
    sw_score scores[SW_FIELD_COUNT] = {{0}};
    sw_field furthest = SW_FIELD_COUNT;
    for (sw_field f = 0; f < SW_FIELD_COUNT; f++) {
        if (!sw_case_has(reference, f) || !sw_case_has(result, f))
            continue;
        if (!score_field(reference, result, f, &scores[f]))
            return false;
        if (furthest == SW_FIELD_COUNT || scores[f].nrms > scores[furthest].nrms)
            furthest = f;
    }
    if (furthest == SW_FIELD_COUNT)
        return sw_fail("%s and %s have no field in common", reference->name, result->name);

    *worst = scores[furthest].nrms;
    sw_score_print(out, &scores[furthest], "");
    for (sw_field f = 0; f < SW_FIELD_COUNT; f++)
        if (scores[f].points) {
            char *suffix = sw_format("_%s", sw_field_about(f)->name);
            sw_score_print(out, &scores[f], suffix);
            free(suffix);
        }
    return true;
}
