#include "mesh/domain.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/report.h"

/* A wall spans this share of the domain along two axes, or lies this near its side. */
static const double SPANNING = 0.9, ON_SIDE = 1e-4;

/* Names such as "bottom", "side" and "symmetry" may be either's, so they prove nothing. */
static const char *const DOMAIN_WORDS[] = {
    "far",     "farfield",    "inlet",        "outlet",       "inflow",
    "outflow", "atmosphere",  "domain",       "seabed",       "infinity",
    "tank",    "freesurface", "free surface", "free_surface", NULL};
static const char *const HULL_WORDS[] = {"hull", "body", "ship", "boat", "vessel", NULL};

static bool has_word(const char *name, const char *const *words)
{
    for (; *words; words++)
        for (const char *at = name; *at; at++) {
            const size_t length = strlen(*words);
            if (strncasecmp(at, *words, length) == 0 && !islower((unsigned char)at[length]) &&
                (at == name || !isalpha((unsigned char)at[-1])))
                return true;
        }
    return false;
}

static bool names_domain(const sw_group *group)
{
    return has_word(group->name, DOMAIN_WORDS) && !has_word(group->name, HULL_WORDS);
}

static sw_mesh triangles_of(const sw_mesh_file *file, size_t g)
{
    const size_t first = file->groups.items[g].first;
    const size_t end =
        g + 1 < file->groups.count ? file->groups.items[g + 1].first : file->mesh.count;
    return (sw_mesh){file->mesh.items + first, end - first, 0};
}

static bool spans(const sw_bounds *part, const sw_bounds *whole)
{
    int axes = 0;
    for (int a = 0; a < 3; a++)
        axes += part->high.e[a] - part->low.e[a] >= SPANNING * (whole->high.e[a] - whole->low.e[a]);
    return axes >= 2;
}

static bool is_wall(const sw_group *group, const sw_mesh *triangles, const sw_bounds *whole)
{
    const sw_bounds part = sw_mesh_bounds(triangles);
    const double near = ON_SIDE * sw_norm(sw_minus(whole->high, whole->low));
    bool on_side = false;
    for (int a = 0; a < 3; a++)
        on_side |=
            part.high.e[a] < whole->low.e[a] + near || part.low.e[a] > whole->high.e[a] - near;
    return names_domain(group) ||
           (!has_word(group->name, HULL_WORDS) && (on_side || spans(&part, whole)));
}

static bool is_domain(const sw_mesh_file *file, const sw_bounds *whole)
{
    sw_bounds named = sw_bounds_empty();
    size_t kept = file->groups.items[0].first;
    for (size_t g = 0; g < file->groups.count; g++) {
        const sw_mesh triangles = triangles_of(file, g);
        const sw_bounds part = sw_mesh_bounds(&triangles);
        if (triangles.count && names_domain(&file->groups.items[g])) {
            sw_bounds_include(&named, part.low);
            sw_bounds_include(&named, part.high);
        }
        kept += is_wall(&file->groups.items[g], &triangles, whole) ? 0 : triangles.count;
    }
    return kept > 0 && spans(&named, whole);
}

void sw_drop_domain(const char *name, sw_mesh_file *file)
{
    if (file->groups.count == 0)
        return;
    const sw_bounds whole = sw_mesh_bounds(&file->mesh);
    if (!is_domain(file, &whole))
        return;
    char names[160] = "";
    size_t kept = file->groups.items[0].first;
    for (size_t g = 0; g < file->groups.count; g++) {
        const sw_group *group = &file->groups.items[g];
        const sw_mesh triangles = triangles_of(file, g);
        if (!is_wall(group, &triangles, &whole)) {
            memmove(file->mesh.items + kept, triangles.items,
                    triangles.count * sizeof(sw_triangle));
            kept += triangles.count;
        } else if (triangles.count && !strstr(names, group->name)) {
            snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s",
                     names[0] ? ", " : "", group->name);
        }
    }
    sw_note("%s: holds a flow domain; left out the %zu triangles of its walls (%s)", name,
            file->mesh.count - kept, names);
    file->mesh.count = kept;
}
