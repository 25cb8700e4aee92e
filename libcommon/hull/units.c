#include "hull/units.h"

#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/report.h"

static const double MILLIMETRE = 1e-3;
static const double SHORTEST_MODEL = 0.05, LONGEST_SHIP = 600; /* metres */

static bool is_same(double unit, double other)
{
    return fabs(unit / other - 1) < 1e-6;
}

/* As the options spell it; or NULL if they have no such unit. */
static const char *name_of(double unit)
{
    const sw_unit *known = SW_LENGTH_UNITS;
    while (known->name && !is_same(known->factor, unit))
        known++;
    return known->name;
}

static double longest_side(const sw_bounds *bounds)
{
    const sw_vector extent = sw_minus(bounds->high, bounds->low);
    return fmax(extent.e[SW_X], fmax(extent.e[SW_Y], extent.e[SW_Z]));
}

static bool is_likely(double metres)
{
    return metres >= SHORTEST_MODEL && metres <= LONGEST_SHIP;
}

/* The standard has the flag prevail over the name. But a user who gives the named unit has said
 * which is right, unless only the flag gives a likely size. `length` is in the file's numbers. */
static double flag_or_name(const char *name, sw_cad_units file, double asked, double length)
{
    if (!name_of(file.named) || !name_of(file.stated) || is_same(file.named, file.stated))
        return file.stated;
    const bool only_flag = is_likely(length * file.stated) && !is_likely(length * file.named);
    const bool by_name = is_same(asked, file.named) && !only_flag;
    const double taken = by_name ? file.named : file.stated;
    const char *other = name_of(by_name ? file.stated : file.named);
    char *text = sw_format("%s: its unit flag says %s, but its unit's name says %s; it is taken as "
                           "%.4g %s long",
                           name, name_of(file.stated), name_of(file.named), length, name_of(taken));
    if (only_flag || (by_name && !is_likely(length * file.stated)))
        sw_note("%s", text);
    else
        sw_warn_and_keep("%s; if it is %.4g %s long, give --unit %s", text, length, other, other);
    free(text);
    return taken;
}

/* The option with the largest length in it, which is left in `largest`; or NULL. Zero is the same
 * in any unit. */
static const char *largest_option(const sw_placing *placing, double *largest)
{
    const struct {
        const char *name;
        double length;
    } options[] = {{"waterline", placing->waterline},
                   {"length", placing->length},
                   {"fp", placing->forward_perpendicular},
                   {"mirror", placing->mirror},
                   {"displacement", cbrt(placing->displacement)}};
    const char *name = NULL;
    *largest = 0;
    for (size_t o = 0; o < SW_COUNT(options); o++)
        if (isfinite(options[o].length) && fabs(options[o].length) > *largest) {
            *largest = fabs(options[o].length);
            name = options[o].name;
        }
    return name;
}

/* With no --unit the options are in millimetres, whatever the drawing is in. One that is far too
 * large for the drawing's own unit was meant so. `reach` is the drawing's, in its own numbers. */
static void check_default(const char *name, double drawn_in, const sw_placing *placing,
                          double reach)
{
    const char *unit = name_of(drawn_in);
    if (!isnan(placing->unit) || !unit || is_same(drawn_in, MILLIMETRE))
        return;
    const char *word = strcmp(unit, "in") == 0 ? "inches" : unit;
    double largest = 0;
    const char *option = largest_option(placing, &largest);
    if (option && largest < 2 * reach)
        sw_warn_and_keep(
            "%s is drawn in %s, but --%s is taken in mm; give --unit %s, or --unit mm if this "
            "is meant",
            name, word, option, unit);
    else
        sw_note("%s is drawn in %s, and is converted to mm; --unit %s keeps its own numbers", name,
                word, unit);
}

bool sw_settle_cad_unit(const char *name, sw_cad_units file, const sw_placing *placing,
                        sw_mesh *mesh)
{
    if (!(file.stated > 0))
        return isnan(placing->file_unit) ||
               sw_fail("%s: has several units, or one that is not known, so --file-unit cannot "
                       "replace it; export it again in one unit",
                       name);
    const sw_bounds bounds = sw_mesh_bounds(mesh);
    const double to_numbers = (isnan(placing->unit) ? MILLIMETRE : placing->unit) / file.stated;
    const double length = longest_side(&bounds) * to_numbers;
    const double reach = fmax(sw_norm(bounds.low), sw_norm(bounds.high)) * to_numbers;
    const double drawn_in = isnan(placing->file_unit)
                                ? flag_or_name(name, file, placing->unit, length)
                                : placing->file_unit;
    check_default(name, drawn_in, placing, fmax(length, reach));
    for (sw_triangle *t = mesh->items; t < mesh->items + mesh->count; t++)
        for (int c = 0; c < 3; c++)
            t->corner[c] = sw_times(drawn_in / file.stated, t->corner[c]);
    return true;
}
