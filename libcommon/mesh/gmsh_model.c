#include "mesh/gmsh_model.h"

#include "base/memory.h"

static int by_tag(const void *a, const void *b)
{
    const sw_gmsh_entry *p = a, *q = b;
    return (p->tag > q->tag) - (p->tag < q->tag);
}

static bool sort(sw_gmsh_entries *entries)
{
    if (entries->count)
        qsort(entries->items, entries->count, sizeof *entries->items, by_tag);
    return true;
}

sw_gmsh_entry sw_gmsh_find(const sw_gmsh_entries *entries, double tag)
{
    const sw_gmsh_entry key = {.tag = tag};
    const sw_gmsh_entry *found =
        entries->count ? bsearch(&key, entries->items, entries->count, sizeof key, by_tag) : NULL;
    return found ? *found : key;
}

bool sw_gmsh_read_names(sw_scanner *scanner, sw_gmsh_model *model)
{
    size_t count = 0;
    if (!sw_scan_count(scanner, &count))
        return false;
    for (size_t n = 0; n < count; n++) {
        double dimension = 0;
        sw_gmsh_entry group = {0};
        if (!sw_scan_number(scanner, &dimension) || !sw_scan_number(scanner, &group.tag))
            return false;
        group.name = sw_scan_rest_of_line(scanner);
        if (dimension == 2)
            SW_APPEND(&model->groups, group);
    }
    return sort(&model->groups);
}

/* An unbounded entity's bounds need not be finite, so these are not parsed. */
static bool skip_words(sw_scanner *scanner, size_t count)
{
    for (size_t n = 0; n < count; n++)
        if (sw_scan_word(scanner).length == 0)
            return sw_scan_unexpected(scanner, (sw_word){0}, "its entities do");
    return true;
}

/* A count, and then so many tags, of which the first is wanted. */
static bool read_tags(sw_scanner *scanner, double *first)
{
    size_t count = 0;
    return sw_scan_count(scanner, &count) &&
           (count == 0 || (sw_scan_number(scanner, first) && skip_words(scanner, count - 1)));
}

static bool read_entity(sw_scanner *scanner, int dimension, bool partitioned, sw_gmsh_entry *entity)
{
    double parent_dimension = 0, unused = 0;
    const bool ok = sw_scan_number(scanner, &entity->tag) &&
                    (!partitioned || (sw_scan_number(scanner, &parent_dimension) &&
                                      skip_words(scanner, 1) && read_tags(scanner, &unused))) &&
                    skip_words(scanner, dimension ? 6 : 3) && read_tags(scanner, &entity->group) &&
                    (dimension == 0 || read_tags(scanner, &unused));
    entity->is_inner = parent_dimension == 3;
    return ok;
}

bool sw_gmsh_read_entities(sw_scanner *scanner, sw_gmsh_model *model, bool partitioned)
{
    size_t count[4] = {0}, ghosts = 0;
    if (partitioned && !(skip_words(scanner, 1) && sw_scan_count(scanner, &ghosts) &&
                         skip_words(scanner, 2 * ghosts)))
        return false;
    for (int dimension = 0; dimension < 4; dimension++)
        if (!sw_scan_count(scanner, &count[dimension]))
            return false;
    for (int dimension = 0; dimension < 3; dimension++)
        for (size_t n = 0; n < count[dimension]; n++) {
            sw_gmsh_entry entity = {0};
            if (!read_entity(scanner, dimension, partitioned, &entity))
                return false;
            if (dimension == 2)
                SW_APPEND(&model->surfaces, entity);
        }
    return sort(&model->surfaces);
}
